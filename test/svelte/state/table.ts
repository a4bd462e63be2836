import { Schema } from "effect"
import { Param, Search } from "effect-url-state"

const Column = Schema.Struct({
  id: Schema.String,
  desc: Schema.optionalKey(Schema.Boolean),
  weight: Schema.optionalKey(Schema.Int),
  nulls: Schema.optionalKey(Schema.String),
})

export const Table = Search.make(
  {
    city: Schema.String,
    colour: Schema.String,
    note: Schema.String,
    limit: Schema.Int,
    size: Schema.Int,
    open: Schema.Boolean,
    tags: Schema.Array(Schema.String),
    ids: Schema.Array(Schema.String),
    sort: Schema.Array(Column).pipe(Param.withDefault([])),
    page: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
  },
  { resets: { page: ["city", "colour", "size", "open", "tags", "ids", "sort"] } },
)
