import { type } from "arktype"
import { Schema } from "effect"
import { EncodeError, Param, Search } from "effect-url-state"
import * as v from "valibot"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import * as mini from "zod/mini"
import { z as z3 } from "zod/v3"

const field = (schema) => Search.make({ k: Param.fromStandard(schema) })
const day = new Date("2026-03-01T10:30:00.000Z")

// Each kind of schema as Zod 4, Zod 3, Valibot and ArkType write it.
const kinds = {
  string: [z.string(), z3.string(), v.string(), type("string")],
  number: [z.number(), z3.number(), v.number(), type("number")],
  bigint: [z.bigint(), z3.bigint(), v.bigint(), type("bigint")],
  boolean: [z.boolean(), z3.boolean(), v.boolean(), type("boolean")],
  date: [z.date(), z3.date(), v.date(), type("Date")],
  choice: [z.enum(["a", "12"]), z3.enum(["a", "12"]), v.picklist(["a", "12"]), type("'a' | '12'")],
  size: [z.literal([10, 50]), z3.nativeEnum({ S: 10, L: 50, 10: "S", 50: "L" }), v.picklist([10, 50]), type("10 | 50")],
  nullable: [z.string().nullable(), z3.string().nullable(), v.nullable(v.string()), type("string | null")],
  strings: [z.string().array(), z3.string().array(), v.array(v.string()), type("string[]")],
  integers: [
    z.int().array(),
    z3.number().int().array(),
    v.array(v.pipe(v.number(), v.integer())),
    type("number.integer[]"),
  ],
  tuple: [
    z.tuple([z.string(), z.date()]),
    z3.tuple([z3.string(), z3.date()]),
    v.tuple([v.string(), v.date()]),
    type(["string", "Date"]),
  ],
  object: [
    z.looseObject({ at: z.date(), n: z.number().optional() }),
    z3.object({ at: z3.date(), n: z3.number().optional() }).passthrough(),
    v.looseObject({ at: v.date(), n: v.optional(v.number()) }),
    type({ at: "Date", "n?": "number" }),
  ],
  record: [
    z.record(z.string(), z.date()),
    z3.record(z3.date()),
    v.record(v.string(), v.date()),
    type("Record<string, Date>"),
  ],
  variant: [
    z.union([z.object({ n: z.number() }), z.object({ at: z.date() })]),
    z3.union([z3.object({ n: z3.number() }), z3.object({ at: z3.date() })]),
    v.union([v.object({ n: v.number() }), v.object({ at: v.date() })]),
    type({ n: "number" }).or({ at: "Date" }),
  ],
  both: [
    z.intersection(z.object({ n: z.number() }), z.object({ at: z.date() })),
    z3.intersection(z3.object({ n: z3.number() }), z3.object({ at: z3.date() })),
    v.intersect([v.object({ n: v.number() }), v.object({ at: v.date() })]),
    type({ n: "number" }).and({ at: "Date" }),
  ],
  tree: [
    ((tree) => (tree = z.object({ at: z.date(), in: z.lazy(() => tree.array()) })))(),
    ((tree) => (tree = z3.object({ at: z3.date(), in: z3.lazy(() => tree.array()) })))(),
    ((tree) => (tree = v.object({ at: v.date(), in: v.array(v.lazy(() => tree)) })))(),
    type({ at: "Date", in: "this[]" }),
  ],
  unknown: [z.unknown(), z3.unknown(), v.unknown(), type("unknown")],
  positive: [z.number().min(1), z3.number().min(1), v.pipe(v.number(), v.minValue(1)), type("number >= 1")],
  parsed: [
    z.string().transform(Number),
    z3.string().transform(Number),
    v.pipe(v.string(), v.transform(Number)),
    type("string.numeric.parse"),
  ],
  split: [
    z.preprocess((text) => text.split(","), z.string().array()),
    z3.preprocess((text) => text.split(","), z3.string().array()),
    v.pipe(
      v.unknown(),
      v.transform((text) => text.split(",")),
    ),
    type("unknown").pipe((text) => text.split(",")),
  ],
  doubled: [
    z.number().transform((n) => n * 2),
    z3.number().transform((n) => n * 2),
    v.pipe(
      v.number(),
      v.transform((n) => n * 2),
    ),
    type("number").pipe((n) => n * 2),
  ],
  trimmed: [z.string().trim(), z3.string().trim(), v.pipe(v.string(), v.trim()), type("string.trim")],
}

describe.each(["Zod 4", "Zod 3", "Valibot", "ArkType"].map((name, index) => [name, index]))("%s", (_, vendor) => {
  const of = (kind) => field(kinds[kind][vendor])
  const iso = "2026-03-01T10:30:00.000Z"

  test.each([
    ["string", ["007"], "007"],
    ["string", ["true"], "true"],
    ["string", ["{}"], "{}"],
    ["string", [""], ""],
    ["number", ["12"], 12],
    ["bigint", ["9007199254740993"], 9007199254740993n],
    ["boolean", ["false"], false],
    ["date", [iso], day],
    ["choice", ["12"], "12"],
    ["size", ["50"], 50],
    ["nullable", ["null"], null],
    ["nullable", ['"null"'], "null"],
    ["strings", ["a,b", "1"], ["a,b", "1"]],
    ["strings", [""], []],
    ["tuple", [`["a","${iso}"]`], ["a", day]],
    ["object", [`{"at":"${iso}","other":[1]}`], { at: day, other: [1] }],
    ["record", [`{"a":"${iso}"}`], { a: day }],
    ["variant", [`{"at":"${iso}"}`], { at: day }],
    ["tree", [`{"at":"${iso}","in":[{"at":"${iso}","in":[]}]}`], { at: day, in: [{ at: day, in: [] }] }],
    ["unknown", ["007"], "007"],
    ["unknown", ['{"a":1}'], { a: 1 }],
    ["parsed", ["12"], 12],
    ["split", ["a,b"], ["a", "b"]],
  ])("a %s field spelled %j is read and written", (kind, texts, value) => {
    expect(of(kind).read({ k: texts })).toEqual({ values: { k: value }, issues: [] })
    expect(new URLSearchParams(of(kind).encode({ k: value })).getAll("k")).toEqual(texts)
  })

  test.each([
    ["boolean", "k=on", true],
    ["integers", "k=1,2", [1, 2]],
    ["both", `k={"n":1,"at":"2026-03-01"}`, { n: 1, at: new Date("2026-03-01") }],
    ["doubled", "k=2", 4],
  ])("a %s field also reads %s", (kind, query, value) => {
    expect(of(kind).read(query)).toEqual({ values: { k: value }, issues: [] })
  })

  test.each([
    ["number", "k=0x10", /^k: "0x10" is not a number/],
    ["date", "k=2026-02-30", /not a day of the calendar/],
    ["object", 'k={"at":"2026-02-30"}', /not a day of the calendar/],
    ["choice", "k=b", /is not one of/],
    ["positive", "k=0", /^k: "0" is not valid: [^"]*1/],
  ])("a %s field has an issue for %s", (kind, query, message) => {
    const { values, issues } = of(kind).read(query)
    expect(values.k).toBeUndefined()
    expect(issues.map((issue) => issue.message)).toEqual([expect.stringMatching(message)])
  })

  test.each([
    ["positive", 0, /^k: 0 is not valid/],
    ["number", "12", /^k: "12"/],
    ["doubled", 4, /would read back as 8/],
    ["split", ["a,b"], /^k: /],
  ])("a %s field refuses to write %j", (kind, value, message) => {
    expect(() => of(kind).encode({ k: value })).toThrow(EncodeError)
    expect(() => of(kind).encode({ k: value })).toThrow(message)
  })

  test("a schema that tidies its input writes the tidy value", () => {
    expect(of("trimmed").encode({ k: " a " })).toBe("k=a")
  })

  test("a property that is undefined is left out", () => {
    expect(of("object").encode({ k: { at: day, n: undefined } })).toBe(of("object").encode({ k: { at: day } }))
  })
})

test.each([
  ["default", z.number().default(1)],
  ["prefault", z.number().prefault(1)],
  ["catch", z.number().catch(1)],
  ["coercion's default", z.coerce.number().default(1)],
  ["Zod Mini default", mini._default(mini.number(), 1)],
  ["Zod 3 default", z3.number().default(1)],
  ["optional", v.optional(v.number(), 1)],
  ["fallback", v.fallback(v.number(), 1)],
  ["optional fallback", v.optional(v.fallback(v.number(), 1), 1)],
  ["morph", type("number | undefined").pipe((n) => n ?? 1)],
  ["Effect default", Schema.toStandardSchemaV1(Schema.Finite.pipe(Param.withDefault(1)))],
])("a validator's %s is the field's default", (_, schema) => {
  const search = field(schema)
  expect([search.defaults.k, search.decode("k=12").k, search.decode("k=").k]).toEqual([1, 12, 1])
  expect(search.read("k=12abc")).toMatchObject({ values: { k: 1 }, issues: [{ reason: "Invalid" }] })
  expect([search.encode({ k: 1 }), search.encode({ k: 2 })]).toEqual(["", "k=2"])
})

test.each([z.coerce.string(), z.coerce.boolean(), z3.coerce.string()])(
  "a coercion invents no default (%#)",
  (schema) => {
    expect(field(schema).defaults.k).toBeUndefined()
  },
)

const unix = z.codec(z.coerce.number(), z.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => Math.floor(date.getTime() / 1000),
})
const base36 = mini.codec(mini.string(), mini.number(), {
  decode: (text) => parseInt(text, 36),
  encode: (id) => id.toString(36),
})

test.each([
  [unix, new Date("2024-01-01"), "k=1704067200"],
  [unix.default(day), new Date("2024-01-01"), "k=1704067200"],
  [base36, 100, "k=2s"],
  [z.array(unix), [new Date(1000), new Date(2000)], "k=1&k=2"],
  [z.object({ id: base36 }), { id: 100 }, "k=%7B%22id%22:%222s%22%7D"],
  [z.stringbool(), false, "k=false"],
  [z.set(z.number()), new Set([1, 2]), "k=1&k=2"],
  [v.map(v.string(), v.number()), new Map([["a", 1]]), "k=%5B%5B%22a%22,1%5D%5D"],
  [z.url().transform((text) => new URL(text)), new URL("https://a.example/b"), "k=https://a.example/b"],
  [z.iso.date().transform((text) => new Date(text)), new Date("2026-03-01"), "k=2026-03-01"],
])("codecs, transforms and collections go both ways (%#)", (schema, value, query) => {
  expect(field(schema).encode({ k: value })).toBe(query)
  expect(field(schema).decode(query).k).toEqual(value)
})

test("another vendor is spelled by its JSON Schema, and without one is given the text", () => {
  const { validate, jsonSchema } = z.array(z.int()).default([1])["~standard"]
  const described = field({ "~standard": { version: 1, vendor: "other", validate, jsonSchema } })
  expect([described.decode("k=2,3").k, described.defaults.k]).toEqual([[2, 3], [1]])
  const opaque = field({ "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }) } })
  expect([opaque.decode("k=12").k, opaque.decode("k=1&k=2").k]).toEqual(["12", ["1", "2"]])
})

test.each([z.string().refine(async () => true), v.pipeAsync(v.string(), v.checkAsync(Promise.reject.bind(Promise)))])(
  "an asynchronous validator says so on reading and writing (%#)",
  (schema) => {
    expect(field(schema).read("k=a").issues[0].message).toMatch(/^k: .*asynchronous/)
    expect(() => field(schema).encode({ k: "a" })).toThrow(/^k: .*asynchronous/)
  },
)

test("a validator that throws is not taken for an asynchronous one", () => {
  const search = field(z.string().transform((text) => JSON.parse(text)))
  expect(search.read("k={").issues[0].message).toMatch(/made its schema throw: SyntaxError/)
})

test.each([
  [z.symbol(), /k: its schema takes a symbol/],
  [v.object({ upload: v.file() }), /k: its schema takes a file/],
  [v.optionalAsync(v.string(), "a"), /k: .*asynchronous/],
  [{ parse() {} }, /k: .*not a Standard Schema/],
])("a schema that cannot be a field fails in Search.make, which names it (%#)", (schema, message) => {
  expect(() => field(schema)).toThrow(message)
})

test("the result is a Schema like any other", () => {
  const even = Param.fromStandard(z.int().multipleOf(2))
  const search = Search.make({
    n: even.check(Schema.isLessThan(10)).pipe(Param.withDefault(2)),
    id: even.pipe(Param.required),
    list: Schema.Array(even),
    joined: Param.delimited(Param.fromStandard(z.array(z.string()))),
    blob: Param.compressed(Param.fromStandard(z.object({ at: z.date() }))),
    inside: Schema.Struct({ zoom: Param.fromStandard(v.optional(v.number(), 3)) }),
  })
  const values = { n: 4, id: 6, list: [0, 2], joined: ["a", "b"], blob: { at: day }, inside: { zoom: 1 } }
  expect(search.read(search.encode(values))).toEqual({ values, issues: [] })
  const { values: fallen, issues } = search.read("n=12&list=1&inside={}")
  expect(fallen).toMatchObject({ n: 2, inside: { zoom: 3 } })
  expect(issues.map(({ field }) => field)).toEqual(["n", "id", "list"])
})

test("limits hold for a foreign schema", () => {
  const search = Search.make({ k: Param.fromStandard(z.unknown().array()) }, { limits: { maxDepth: 3 } })
  expect(search.read("k=[[[[1]]]]").issues[0].reason).toBe("TooLarge")
})
