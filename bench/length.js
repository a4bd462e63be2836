// The length of a link under each way of spelling one state.
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { table } from "./measure.js"

const View = Schema.Struct({
  zoom: Schema.Tuple([Schema.Finite, Schema.Finite]),
  pins: Schema.Array(Schema.Struct({ id: Schema.Int, label: Schema.String, visible: Schema.Boolean })),
})
const viewOf = (pins) => ({
  zoom: [6.25, 8.5],
  pins: Array.from({ length: pins }, (_, n) => ({
    id: (n * 7919) % 3201,
    label: `Film ${(n * n) % 97}`,
    visible: n % 3 > 0,
  })),
})
const length = (param, pins) => Search.make({ view: param(View) }).encode({ view: viewOf(pins) }).length

table(
  "Characters in the query",
  [0, 3, 30, 300].map((pins) => ({
    pins,
    json: length(Param.json, pins),
    lzString: length(Param.lzString, pins),
    compressed: length(Param.compressed, pins),
  })),
)
