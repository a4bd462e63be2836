import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { expect, test } from "vitest"

const Positive = S.Int.check(S.isGreaterThan(0))
const BadDefault = Positive.pipe(Param.withDefault(0))
const Opaque = S.instanceOf(WeakMap)

test.each([
  ["a default that fails its schema", BadDefault, /its default .*greater than 0/],
  [
    "a default that fails a later check",
    S.Int.pipe(Param.withDefault(0)).check(S.isGreaterThan(0)),
    /its default .*greater than 0/,
  ],
  ["a default of the wrong type", S.Int.pipe(Param.withDefault("1")), /its default /],
  ["a bad default in a struct", S.Struct({ zoom: BadDefault }), /default .*greater than 0/],
  ["a bad default under json", Param.json(S.Struct({ zoom: BadDefault })), /default .*greater than 0/],
  ["a bad default that json wraps", Param.json(BadDefault), /default .*greater than 0/],
  ["a type with no JSON form", Opaque, /no JSON form/],
  ["one in a list", S.Array(Opaque), /no JSON form/],
  ["one in a struct", S.Struct({ a: S.Option(Opaque) }), /no JSON form/],
  ["one under json", Param.json(Opaque), /no JSON form/],
  ["one under compressed in a struct", S.Struct({ a: Param.compressed(S.Struct({ b: Opaque })) }), /no JSON form/],
  ["delimited without an array", Param.delimited(S.String), /takes a Schema.Array/],
  ["something that is no Schema", { parse: Number }, /not an Effect Schema/],
])("%s fails in Search.make, which names the field", (_, schema, cause) => {
  // Twice, since a failure must not leave a half-made spelling behind.
  for (const name of ["view", "again"]) {
    const make = () => Search.make({ [name]: schema })
    expect(make).toThrow(cause)
    expect(make).toThrow(`Search.make: ${name}: `)
  }
})

const fields = { q: S.String, page: S.Int }
const Films = Search.make(fields)
const Range = S.Struct({ min: S.Int.pipe(Param.withDefault(9)), max: S.Int.pipe(Param.withDefault(1)) })

test.each([
  ['"q" and "page" both have the key "q"', () => Search.make(fields, { keys: { page: "q" } })],
  ['"q" and "page" both have the key "page"', () => Search.make(fields, { aliases: { q: ["page"] } })],
  ["q: its key is empty", () => Search.make(fields, { keys: { q: "" } })],
  ['keys: "query" is not a field', () => Search.make(fields, { keys: { query: "s" } })],
  ['aliases: "query" is not a field', () => Search.make(fields, { aliases: { query: ["s"] } })],
  ['resets: "pgae" is not a field', () => Search.make(fields, { resets: { pgae: ["q"] } })],
  ['resets: "query" is not a field', () => Search.make(fields, { resets: { page: ["query"] } })],
  ['limits: "items" is not one of maxLength', () => Search.make(fields, { limits: { items: 5 } })],
  ["maxItems is not a positive number", () => Search.make(fields, { limits: { maxItems: 0 } })],
  ["not a plain Schema.Struct", () => Search.make(S.String)],
  ["min: its default", () => Search.make(Range.check(S.makeFilter(({ min, max }) => min <= max)))],
  ['both have a field named "q"', () => Search.merge(Films, Search.make({ q: S.Int }))],
  [
    '"q" and "text" both have the key "q"',
    () => Search.merge(Films, Search.make({ text: S.String }, { keys: { text: "q" } })),
  ],
  ['Search.pick: "sort" is not a field', () => Search.pick(Films, ["sort"])],
  ['both have the key "q"', () => Search.packed(Films, { key: "q" })],
  ["Pass the fields to Search.make", () => Search.prefix(fields, "a.")],
  ["37 is not a base", () => Param.radix(37)],
  ['"%" cannot separate items', () => Param.delimited(S.Array(S.Int), { separator: "%" })],
])("a mistake is named at once: %s", (message, define) => {
  expect(define).toThrow(message)
})

test("an input that is nothing says what an input is", () => {
  expect(() => Search.make({}).decode(undefined)).toThrow("undefined is not a link, a query or an object")
})

test("a single literal is named, not listed", () => {
  const { issues } = Search.make({ k: S.NullOr(S.Int) }).read("k=x")
  expect(issues[0].message).toBe('k: "x" is not null, and is not a number.')
})
