import { Schema } from "effect"
import { Param, Search } from "effect-url-state"

export const Films = Search.make(
  {
    q: Schema.String.pipe(Param.withDefault("")),
    page: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
    sort: Schema.Literals(["rating", "year"]).pipe(Param.withDefault("rating")),
    genres: Schema.Array(Schema.String).pipe(Param.withDefault([])),
    from: Param.UtcDate,
    film: Param.Base36,
  },
  { resets: { page: ["q", "genres", "from"] } },
)
