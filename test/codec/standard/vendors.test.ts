// What `Param.fromStandard` relies on in each library. When an upgrade fails a test here, links would have changed.
import { type } from "arktype"
import { rootKinds, nodeImplementationsByKind } from "arktype/schema/internal"
import { Param, Search } from "effect-url-state"
import { readFileSync } from "node:fs"
import * as v from "valibot"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import * as mini from "zod/mini"
import { z as z3 } from "zod/v3"
import { queryValidators } from "../../../src/codec/internal.js"

const field = (schema) => Search.make({ films: Param.fromStandard(schema) })
const day = new Date("2026-03-01T10:30:00.000Z")
const iso = day.toISOString()
const Size = { 0: "Small", 1: "Large", Small: 0, Large: 1 }

/** Each row is a schema, its texts and their value. A string and a date come out otherwise if their type is guessed. */
const expectSpellings = (rows) => {
  for (const [schema, texts, value] of rows) {
    const search = field(schema)
    expect(search.read({ films: texts })).toEqual({ values: { films: value }, issues: [] })
    expect(new URLSearchParams(search.encode({ films: value })).getAll("films")).toEqual(texts)
  }
}

const expectCommasAndDefault = (integers, defaulted) => {
  expect(field(integers).decode("films=1,2").films).toEqual([1, 2])
  expect(field(defaulted).defaults.films).toBe(7)
}

/** Of the kinds that a library has, those that are refused as unknown, rather than spelled or short of a part. */
const unknownAmong = (kinds, withKind) => {
  expect(kinds.length).toBeGreaterThan(5)
  return kinds.filter((kind) => {
    try {
      field(withKind(kind))
      return false
    } catch (error) {
      return error.message.includes("unknown kind")
    }
  })
}

const like = (original, changes) => Object.create(original, Object.getOwnPropertyDescriptors(changes))
const renamed = (object, name) => {
  const { [name]: value, ...rest } = object
  return { ...rest, moved: value }
}

const zodWith = (schema, change) => like(schema, { _zod: like(schema._zod, { def: change(schema._zod.def) }) })
const zod3With = (schema, change) => like(schema, { _def: change(schema._def) })
const arkWith = (schema, change) => ({
  "~standard": schema["~standard"],
  assert: schema.assert,
  internal: like(schema.internal, change(schema.internal)),
})

const zodRows = (z) => [
  [z.string().optional().nullable().readonly(), ["12"], "12"],
  [z.lazy(() => z.date().catch(new Date(0))), [iso], day],
  [z.literal("12"), ["12"], "12"],
  [z.nativeEnum(Size).array(), ["1", "0"], [1, 0]],
  [z.string().pipe(z.string()).brand("id"), ["12"], "12"],
  [z.preprocess((text) => text.split("|"), z.string().array().length(1)), ["12"], ["12"]],
  [z.union([z.date(), z.boolean()]), [iso], day],
  [z.tuple([z.string()]).rest(z.date()), [`["1","${iso}"]`], ["1", day]],
  [z.set(z.date()), [iso], new Set([day])],
  [z.map(z.date(), z.bigint()), [`[["${iso}","1"]]`], new Map([[day, 1n]])],
  [z.record(z.string(), z.date()), [`{"a":"${iso}"}`], { a: day }],
  [z.object({ n: z.bigint() }).catchall(z.date()), [`{"n":"1","a":"${iso}"}`], { n: 1n, a: day }],
  [z.object({ a: z.date() }).and(z.object({ n: z.bigint() })), [`{"a":"${iso}","n":"1"}`], { a: day, n: 1n }],
]

describe("all that is read from a library is still in its place", () => {
  test("Zod 4", () => {
    const halved = mini.codec(mini.number(), mini.number(), { decode: (n) => n / 2, encode: (n) => n * 2 })
    expectSpellings([
      ...zodRows(z),
      [z.templateLiteral([z.int()]).prefault("1").nonoptional(), ["12"], "12"],
      [z.enum({ Small: 0, other: "Small" }), ["Small"], "Small"],
      [halved, ["8"], 4],
    ])
    expectCommasAndDefault(z.int().array(), z.number().default(7))
    expectCommasAndDefault(mini.array(mini.number().check(mini.int())), mini.catch(mini.number(), 7))

    const declared = /interface \$ZodTypeDef \{\s*type: (.*);/.exec(
      readFileSync("node_modules/zod/v4/core/schemas.d.ts", "utf8"),
    )
    const kinds = declared[1].split(" | ").map((name) => JSON.parse(name))
    expect(unknownAmong(kinds, (type) => zodWith(z.string(), () => ({ type })))).toEqual([])
  })

  test("Zod 3", () => {
    expectSpellings([
      ...zodRows(z3),
      [z3.enum(["12"]).refine(Boolean), ["12"], "12"],
      [z3.discriminatedUnion("n", [z3.object({ n: z3.literal(1n) })]), ['{"n":"1"}'], { n: 1n }],
    ])
    expectCommasAndDefault(z3.number().int().array(), z3.number().default(7))
    const kinds = Object.values(z3.ZodFirstPartyTypeKind)
    expect(unknownAmong(kinds, (typeName) => zod3With(z3.string(), () => ({ typeName })))).toEqual([])
  })

  test("Valibot", () => {
    const wrappers = [v.optional, v.exactOptional, v.undefinedable, v.nullable, v.nullish]
    const unwrappers = [v.nonOptional, v.nonNullable, v.nonNullish]
    const pair = [v.string(), v.date()]
    const entries = { a: v.date() }
    expectSpellings([
      ...[...wrappers, ...unwrappers].map((wrap) => [wrap(v.string()), ["12"], "12"]),
      ...[v.literal("12"), v.picklist(["12"]), v.enum({ A: "12" })].map((schema) => [schema, ["12"], "12"]),
      ...[v.tuple(pair), v.strictTuple(pair), v.looseTuple(pair), v.tupleWithRest([v.string()], v.date())].map(
        (schema) => [schema, [`["1","${iso}"]`], ["1", day]],
      ),
      ...[
        v.object(entries),
        v.strictObject(entries),
        v.looseObject(entries),
        v.objectWithRest({}, v.date()),
        v.record(v.string(), v.date()),
        v.intersect([v.object(entries), v.object({})]),
        v.variant("a", [v.object(entries)]),
      ].map((schema) => [schema, [`{"a":"${iso}"}`], { a: day }]),
      [v.lazy(() => v.union([v.date(), v.boolean()])), [iso], day],
      [v.set(v.date()), [iso], new Set([day])],
      [v.map(v.date(), v.bigint()), [`[["${iso}","1"]]`], new Map([[day, 1n]])],
      [v.pipe(v.string(), v.description("a number"), v.transform(Number)), ["12"], 12],
    ])
    expectCommasAndDefault(v.array(v.pipe(v.number(), v.integer())), v.fallback(v.number(), 7))

    const source = readFileSync("node_modules/valibot/dist/index.mjs", "utf8")
    const kinds = Array.from(source.matchAll(/kind: "schema",\s*type: "(\w+)"/g), ([, kind]) => kind)
    expect(unknownAmong(kinds, (type) => ({ ...v.string(), type }))).toEqual([])
  })

  test("ArkType", () => {
    expectSpellings([
      [type("'12' | Date | boolean"), [iso], day],
      [type("'12'"), ["12"], "12"],
      [type("string > 1").narrow(Boolean), ["12"], "12"],
      [type("string.numeric.parse"), ["12"], 12],
      [type(["string", "bigint = 2n", "Date?"]), [`["1","3","${iso}"]`], ["1", 3n, day]],
      [type(["...", "bigint[]", "Date"]), [`["1","${iso}"]`], [1n, day]],
      [type("Record<string, Date>"), [`{"a":"${iso}"}`], { a: day }],
      [type({ a: "Date", "in?": "this" }), [`{"a":"${iso}","in":{"a":"${iso}"}}`], { a: day, in: { a: day } }],
    ])
    expectCommasAndDefault(
      type("number.integer[]"),
      type("number | undefined").pipe((n) => n ?? 7),
    )
    expect(unknownAmong(rootKinds, (kind) => arkWith(type("string"), () => ({ kind })))).toEqual([])

    // Every part that ArkType may give a node, here without a value.
    const filled = (kind, node) => {
      const blanks = Object.keys(nodeImplementationsByKind[kind].keys).map((name) => [name, undefined])
      return { inner: { ...Object.fromEntries(blanks), ...node.inner } }
    }
    const list = arkWith(type("Date[]"), (node) => {
      const { structure } = node.inner
      const sequence = filled("sequence", structure.inner.sequence)
      return filled("intersection", { inner: { structure: filled("structure", { inner: { sequence } }) } })
    })
    const parsed = arkWith(type("string.numeric.parse"), (node) => filled("morph", node))
    expectSpellings([
      [list, [iso], [day]],
      [parsed, ["12"], 12],
    ])
  })
})

const text = z.string()
test.each([
  ["Zod", 'is of the unknown kind "text"', zodWith(text, () => ({ type: "text" }))],
  ["Zod", 'is of the unknown kind "toString"', z.object({ a: z.array(zodWith(text, () => ({ type: "toString" }))) })],
  ["Zod", "does not say what kind it is", zodWith(text, (def) => renamed(def, "type"))],
  ["Zod", 'of the kind "array" has no "element"', zodWith(text.array(), (def) => renamed(def, "element"))],
  ["Zod", 'has no "_zod.run"', like(text, { _zod: { def: text.def } })],
  ["Zod", "is built in an unknown way", { "~standard": text["~standard"], safeParse: text.safeParse }],
  ["Zod", 'is of the unknown kind "ZodText"', zod3With(z3.string(), () => ({ typeName: "ZodText" }))],
  ["Zod", "is built in an unknown way", zod3With(z3.string(), (def) => renamed(def, "typeName"))],
  ["Zod", 'of the kind "ZodNumber" has no "checks"', zod3With(z3.number(), (def) => renamed(def, "checks"))],
  [
    "Zod",
    'is of the unknown kind "map"',
    zod3With(z3.any().refine(Boolean), (def) => ({ ...def, effect: { type: "map" } })),
  ],
  ["Valibot", 'is of the unknown kind "text"', v.array({ ...v.string(), type: "text" })],
  ["Valibot", 'of the kind "object" has no "entries"', renamed(v.object({}), "entries")],
  ["Valibot", 'is of the unknown kind "mapping"', v.pipe(v.string(), { ...v.trim(), kind: "mapping" })],
  ["Valibot", "is built in an unknown way", renamed(v.string(), "kind")],
  ["ArkType", 'is of the unknown kind "basis"', arkWith(type("string"), () => ({ kind: "basis" }))],
  ["ArkType", 'is of the unknown kind "text"', arkWith(type("string"), () => ({ domain: "text" }))],
  [
    "ArkType",
    'has the unknown part "moved"',
    arkWith(type("Date[]"), ({ inner }) => ({ inner: renamed(inner, "structure") })),
  ],
  ["ArkType", "is built in an unknown way", arkWith(type("string"), () => ({ inner: undefined }))],
])("Search.make names the field whose %s schema %s", (library, what, schema) => {
  expect(() => field(schema)).toThrow(`films: its ${library} schema ${what}, so its spelling in a link is unknown.`)
})

test.each([
  ["Zod", zodWith(z.object({ q: text }), (def) => ({ ...def, type: "struct" }))],
  ["Zod", zodWith(z.object({ q: text }), (def) => renamed(def, "shape"))],
  ["Zod", zod3With(z3.object({ q: z3.string() }), (def) => ({ ...def, typeName: "ZodStruct" }))],
  ["Zod", zod3With(z3.object({ q: z3.string() }), (def) => renamed(def, "typeName"))],
  ["Valibot", renamed(v.object({ q: v.string() }), "entries")],
  ["ArkType", arkWith(type({ q: "string" }), ({ inner }) => ({ inner: renamed(inner, "structure") }))],
])("a drop-in entry does not guess at the keys of an unknown %s object (%#)", (library, schema) => {
  expect(() => queryValidators(schema, undefined)).toThrow(`the params: its ${library} schema`)
})

test.each([
  z.custom(),
  z.never(),
  z.nan(),
  z3.custom(),
  z3.nan(),
  v.custom(Boolean),
  v.instance(Array),
  type("object"),
])("a known kind that says nothing of its type is still a field (%#)", (schema) => {
  expect(field(schema).decode("").films).toBeUndefined()
})

test("a wrapper that only passes on a library's ~standard is spelled as another vendor's schema", () => {
  expectSpellings([
    [{ "~standard": z.int().array()["~standard"] }, ["1", "2"], [1, 2]],
    [{ "~standard": v.string()["~standard"] }, ["12"], "12"],
  ])
})

test("a rejection is known to another copy of the package, and no other fault is taken for one", async () => {
  const load = () => {
    vi.resetModules()
    return import("../../../src/codec/standard/validate.js")
  }
  const ours = await load()
  const theirs = await load()
  expect(theirs.Rejection).not.toBe(ours.Rejection)
  expect(theirs.validate(z.number(), "a")).toBeInstanceOf(ours.Rejection)
  expect(theirs.validate(z.string().transform(JSON.parse), "{")).not.toBeInstanceOf(ours.Rejection)
})
