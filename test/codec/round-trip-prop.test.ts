import { describe, expect, it } from "@effect/vitest"
import { Arbitrary, Effect, Exit, Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { everyParam } from "./every-param.js"

it("every Param has a row", () => {
  expect(new Set(everyParam.map(([name]) => name.split(" ")[0]))).toEqual(new Set(Object.keys(Param)))
})

const inMarch = S.isBetweenDate({ minimum: new Date("2026-03-01"), maximum: new Date("2026-03-31") })
const nested = [
  ["UtcDate with bounds", Param.UtcDate.check(inMarch)],
  ["LocalDate in a list", Param.delimited(S.Array(Param.LocalDate))],
  ["UtcDate in oneOf", Param.oneOf(Param.UtcDate, Param.UnixSeconds)],
]

describe.each([...everyParam, ...nested])("Param.%s", (_, schema) => {
  const search = Search.make({ v: schema })
  const isWritable = (values) => Exit.isSuccess(Effect.runSyncExit(search.encodeEffect(values)))
  const all = Arbitrary.schema(S.Struct(search.fields))

  it.prop(
    "survives its link under it.prop",
    [Arbitrary.filter(all, isWritable)],
    ([values]) => {
      expect(search.read(new URL(`https://example.test/?${search.encode(values)}`))).toEqual({ values, issues: [] })
    },
    { arbitrary: { seed: 1 } },
  )
})
