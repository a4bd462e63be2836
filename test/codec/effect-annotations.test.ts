// What the spellings rely on in Effect's schemas, beyond their types.
import { Schema as S, SchemaTransformation } from "effect"
import { Search } from "effect-url-state"
import { describe, expect, test } from "vitest"

test("Effect's annotations are where we look for them", () => {
  const names = ["Date", "DateTimeUtc", "DateTimeZoned", "TimeZone", "Json", "MutableJson"]
  const schemas = [
    ...names.map((name) => [name, S[name]]),
    ["ReadonlySet", S.ReadonlySet(S.Int)],
    ["ReadonlyMap", S.ReadonlyMap(S.Int, S.Int)],
  ]
  for (const [name, { ast }] of schemas) {
    expect(ast.annotations.representation.id).toBe(`effect/schema/${name}`)
    expect(ast.annotations.toCodecJson ?? ast.annotations.toCodec).toBeTypeOf("function")
  }
  expect(S.Date.ast.annotations.toCodecJson([]).transformation).toBe(SchemaTransformation.dateFromString)
  expect(S.isInt().annotations).toMatchObject({
    representation: { id: "effect/schema/isInt" },
    arbitraryConstraint: { number: "integer" },
  })
})

describe.each([{ id: "effect/schema/renamed", payload: null }, undefined])("with the id %j", (representation) => {
  const outcomes = (item, texts) =>
    [item, S.Array(item), S.Struct({ at: item })].flatMap((k) => {
      const search = Search.make({ k })
      const queries = texts.flatMap((text) => [`k=${text}`, `k={"at":"${text}"}`])
      return [
        Search.toJsonSchema(search),
        ...queries.map((query) => [search.canonical(query), search.read(query).issues.length]),
      ]
    })

  test.each(["Date", "DateTimeUtc", "DateTimeZoned", "TimeZone"])("a %s is spelled as before", (name) => {
    const texts = ["2026-02-30", "1", "1-Mar-2026", "2026-03-01,2026-03-02", "2026-03-01T10:30+02:00", "+02:00"]
    expect(outcomes(S[name].annotate({ representation }), texts)).toEqual(outcomes(S[name], texts))
  })

  test("an integer is spelled as before", () => {
    const texts = ["1,2", "25.000", "7"]
    expect(outcomes(S.Number.check(S.isInt({ representation })), texts)).toEqual(outcomes(S.Int, texts))
  })
})

test.each([
  [{ toCodecJson: undefined }, "its schema has no JSON form"],
  [
    { toCodecJson: S.TimeZoneOffset.ast.annotations.toCodecJson },
    "its DateTimeUtc has a JSON form that links do not know",
  ],
])("a type whose JSON form has moved fails with the field's name", (annotations, cause) => {
  const moved = S.DateTimeUtc.annotate(annotations)
  for (const at of [moved, S.Struct({ moved })]) expect(() => Search.make({ at })).toThrow(`Search.make: at: ${cause}`)
})
