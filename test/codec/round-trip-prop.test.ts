import { describe, expect, it } from "@effect/vitest"
import { Arbitrary, Effect, Exit, Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { everyParam } from "./every-param.js"

const truncated = (truncate) => Arbitrary.map(Arbitrary.schema(S.Date), (date) => new Date(truncate(new Date(date))))
const ownValues = {
  UtcDate: truncated((date) => date.setUTCHours(0, 0, 0, 0)),
  LocalDate: truncated((date) => date.setHours(0, 0, 0, 0)),
  UnixSeconds: truncated((date) => date.setUTCMilliseconds(0)),
}

it("every Param has a row", () => {
  expect(new Set(everyParam.map(([name]) => name.split(" ")[0]))).toEqual(new Set(Object.keys(Param)))
})

describe.each(everyParam)("Param.%s", (name, schema) => {
  const search = Search.make({ v: schema })
  const isWritable = (values) => Exit.isSuccess(Effect.runSyncExit(search.encodeEffect(values)))
  const all = ownValues[name] ? Arbitrary.all({ v: ownValues[name] }) : Arbitrary.schema(S.Struct(search.fields))

  it.prop(
    "survives its link under it.prop",
    [Arbitrary.filter(all, isWritable)],
    ([values]) => {
      expect(search.read(new URL(`https://example.test/?${search.encode(values)}`))).toEqual({ values, issues: [] })
    },
    { arbitrary: { seed: 1 } },
  )
})
