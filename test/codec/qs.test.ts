import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import * as fc from "fast-check"
import qs from "qs"
import { describe, expect, test } from "vitest"

const Rows = S.Array(S.Struct({ id: S.String, tags: S.Array(S.String), n: S.Int }))
const rows = [
  { id: "a", tags: ["x", "y"], n: 1 },
  { id: "b", tags: ["z"], n: 2 },
]
const Filter = S.Struct({
  city: S.String,
  ids: S.Array(S.Int),
  none: S.Array(S.Int),
  since: S.Date,
  max: S.NullOr(S.Int),
})

describe.each(["indices", "brackets", "repeat", "comma"])("what qs writes with the array format %s", (arrayFormat) => {
  const read = (k, value, encode) => Search.make({ k }).read(qs.stringify({ k: value }, { arrayFormat, encode }))

  test.each([
    ["a list", S.Array(S.Int), [3, 1, 2]],
    ["a tuple", S.Tuple([S.Finite, S.String]), [1.5, "a"]],
    ["a struct", Filter, { city: "São Paulo", ids: [1, 2], none: [], since: new Date(0), max: null }],
    ["a record of lists", S.Record(S.String, S.Array(S.Boolean)), { "a b": [true, false], c: [true] }],
    ["a tuple in a struct", S.Struct({ at: S.Tuple([S.Int, S.Int]) }), { at: [4, 4] }],
    [
      "an order",
      Param.sort(["a", "b"]),
      ["-a", "b"],
      [
        { id: "a", desc: true },
        { id: "b", desc: false },
      ],
    ],
  ])("is read for %s", (_, k, value, expected = value) => {
    for (const encode of [true, false]) expect(read(k, value, encode)).toEqual({ values: { k: expected }, issues: [] })
  })
})

test("a list of structs with lists is read from the formats that tell where an item ends, and else is an issue", () => {
  const read = (arrayFormat) => Search.make({ k: Rows }).read(qs.stringify({ k: rows }, { arrayFormat }))
  for (const format of ["indices", "brackets"]) expect(read(format)).toEqual({ values: { k: rows }, issues: [] })
  for (const format of ["repeat", "comma"]) expect(read(format).issues).toMatchObject([{ reason: "Invalid" }])
})

test("a repeated key is a list of flat structs", () => {
  const k = [
    { id: "a", n: 1 },
    { id: "b", n: 2 },
  ]
  const search = Search.make({ k: S.Array(S.Struct({ id: S.String, n: S.Int })) })
  expect(search.decode(qs.stringify({ k }, { arrayFormat: "repeat" }))).toEqual({ k })
})

test("qs and Param.brackets read each other's links", () => {
  const search = Search.make({ k: Param.brackets(S.Record(S.String, S.Array(S.Struct({ tags: S.Array(S.String) })))) })
  const name = fc.stringMatching(/^[a-z][a-z é&=.%+]{0,5}$/)
  const few = { minLength: 1, maxLength: 3 }
  const item = fc.record({ tags: fc.array(fc.string({ unit: "binary" }), { maxLength: 3 }) })
  const values = fc.dictionary(name, fc.array(item, few), { minKeys: 1, maxKeys: 3 })
  const options = { allowEmptyArrays: true }
  fc.assert(
    fc.property(values, (k) => {
      expect(qs.parse(search.encode({ k }), options)).toEqual({ k })
      expect(search.read(qs.stringify({ k }, options))).toEqual({ values: { k }, issues: [] })
    }),
    { seed: 1 },
  )
})
