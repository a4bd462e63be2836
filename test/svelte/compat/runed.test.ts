import { type } from "arktype"
import { Schema } from "effect"
import { Param } from "effect-url-state"
import * as ours from "effect-url-state/compat/runed"
import LZString from "lz-string"
import * as theirs from "runed/kit"
import * as v from "valibot"
import { expect, test, vi } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"
import { runedSchema } from "../../../src/codec/compat/runed/search.js"

// The hook is tested in a real app. What a load uses never touches the router.
vi.mock("$app/state", () => ({}))
vi.mock("$app/navigation", () => ({}))
vi.mock("$app/env", () => ({}))

const config = {
  q: { type: "string", default: "" },
  page: { type: "number", default: 1 },
  on: { type: "boolean", default: false },
  tags: { type: "array", default: [], arrayType: "" },
  ids: { type: "array", arrayType: 0 },
  at: { type: "date", default: new Date(5), dateFormat: "date" },
  view: { type: "object", default: {} },
}
const builtIn = ours.createSearchParamsSchema(config)
const open = (query, schema = builtIn, options = undefined, library = ours) => {
  const { data, searchParams } = library.validateSearchParams(new URL(`https://a.example/?${query}`), schema, options)
  return { data, query: searchParams.toString() }
}
const packed = (value) => encodeURIComponent(LZString.compressToEncodedURIComponent(JSON.stringify(value)))
const at = new Date("2024-03-05T14:30:00.000Z")

test.each([
  [""],
  ["q=h%C3%A9llo+w%C3%B6rld&page=42&on=true&other=1"],
  ['tags=["a,b","c"]&ids=[1,2]&view={"min":1,"k":"x+y"}'],
  ["tags=a,b&q=007"],
  ["at=2024-03-05T14%3A30%3A00.000Z"],
  ["at=2024-03-05T14:30:00.000Z", { dateFormats: { at: "date" } }],
  ["at=2024-03-05"],
  ["page=abc&view=3&q=kept"],
  [`_data=${packed({ q: "a b", page: 2, tags: ["x", "y,z"] })}`],
  [`s=${packed({ q: "a" })}`, { compressedParamName: "s" }],
  ["_data=corrupt"],
])("validateSearchParams agrees with runed on ?%s", (query, options) => {
  expect(open(query, builtIn, options)).toEqual(open(query, theirs.createSearchParamsSchema(config), options, theirs))
})

const vendors = {
  "the built-in schema": builtIn,
  "runed's own schema": theirs.createSearchParamsSchema(config),
  Zod: z.object({
    q: z.string().default(""),
    page: z.number().default(1),
    tags: z.string().array().default([]),
    at: z.date().optional(),
  }),
  "Zod 3": z3.object({
    q: z3.string().default(""),
    page: z3.number().default(1),
    tags: z3.string().array().default([]),
    at: z3.date().optional(),
  }),
  Valibot: v.object({
    q: v.exactOptional(v.string(), ""),
    page: v.optional(v.fallback(v.number(), 1), 1),
    tags: v.optional(v.array(v.string()), []),
    at: v.optional(v.date()),
  }),
  ArkType: type({ q: "string = ''", page: "number = 1", tags: ["string[]", "=", () => []], "at?": "Date" }),
  Effect: Schema.toStandardSchemaV1(
    Schema.Struct({
      q: Schema.String.pipe(Param.withDefault("")),
      page: Schema.Finite.pipe(Param.withDefault(1)),
      tags: Schema.Array(Schema.String).pipe(Param.withDefault([])),
      at: Schema.optional(Schema.Date),
    }),
  ),
}

test.each(Object.keys(vendors))("with %s, no link is misread", (vendor) => {
  for (const [query, data] of [
    ["", { q: "", page: 1, tags: [] }],
    ["tags=a&tags=b,c&page=12", { tags: ["a", "b,c"], page: 12 }],
    ["tags=a,b", { tags: ["a", "b"] }],
    ["tags=", { tags: [] }],
    ['tags=["a","b&page=1,5', { tags: [], page: 1 }],
    ["q=true", { q: "true" }],
    ["q={}", { q: "{}" }],
    ["q=[1]", { q: "[1]" }],
    [`at="${at.toISOString()}"`, { at }],
    [`_data=${packed({ q: "12", tags: ["y,z"], at })}`, { q: "12", tags: ["y,z"], at }],
    [`_data=${packed({ q: "a", page: "x", ids: null, at: null })}`, { q: "a", page: 1 }],
    [`page=3&_data=${packed({ q: "a", page: 2 })}`, { q: "a", page: 3 }],
  ]) {
    expect(open(query, vendors[vendor]).data, query).toMatchObject(data)
  }
})

const length = (text) => text.length
test.each([
  ["Zod", z.object({ k: z.string().transform(length).default(0) })],
  [
    "a list",
    z.object({
      k: z
        .string()
        .transform((text) => text.split("b"))
        .default([]),
    }),
  ],
  [
    "a date",
    z.object({
      k: z
        .string()
        .transform((text) => new Date(text.length))
        .default(at),
    }),
  ],
  ["Valibot", v.object({ k: v.pipe(v.optional(v.string(), ""), v.transform(length)) })],
  ["ArkType", type({ k: type("string").pipe(length).default("") })],
  ["the object", z.object({ k: z.string().default("") }).transform(({ k }) => ({ k, n: k.length, in: { k } }))],
])("a one-way transform of %s is in searchParams as runed has it", (_, schema) => {
  for (const query of ["k=abc", ""]) expect(open(query, schema)).toEqual(open(query, schema, undefined, theirs))
})

test.each([
  ["no JSON", LZString.compressToEncodedURIComponent("{page: 2"), 1],
  ["not compressed", "invalid%%%", 0],
  ["empty", "", 0],
])("compressed data that is %s is logged as runed logs it", (_, text, times) => {
  for (const library of [theirs, ours]) {
    using error = vi.spyOn(console, "error").mockImplementation(() => {})
    expect(open(`_data=${text}`, builtIn, undefined, library).data.page).toBe(1)
    expect(error.mock.calls.map(([words]) => words)).toEqual(Array(times).fill("Failed to parse decompressed data"))
  }
})

test("a stand-in for a URL is asked for the schema's keys only", () => {
  const get = vi.fn((key) => (key === "page" ? "2" : null))
  const { data } = ours.validateSearchParams({ searchParams: { get } }, z.object({ page: z.number().default(1) }))
  expect([data, get.mock.calls.flat()]).toEqual([{ page: 2 }, ["_data", "page"]])
})

test("the sample in arrayType says what a plain list holds", () => {
  expect(open("ids=1,2&tags=1,2").data).toMatchObject({ ids: [1, 2], tags: ["1", "2"] })
})

const ordered = ({ min, max }) => min <= max
test.each([
  z.object({ min: z.number().default(0), max: z.number().default(9) }).refine(ordered),
  z3.object({ min: z3.number().default(0), max: z3.number().default(9) }).refine(ordered),
  v.pipe(v.object({ min: v.optional(v.number(), 0), max: v.optional(v.number(), 9) }), v.check(ordered)),
  type({ min: "number = 0", max: "number = 9" }).narrow(ordered),
])("an object's own check holds (%#)", (schema) => {
  expect([open("min=2&max=3", schema).data, open("min=5&max=3", schema).data]).toEqual([
    { min: 2, max: 3 },
    { min: 0, max: 9 },
  ])
})

test("a missing required field does not take the others with it", () => {
  const schema = z.object({ id: z.number(), q: z.string() }).refine(({ id }) => id > 0)
  expect(open("q=a", schema)).toEqual({ data: { q: "a" }, query: "q=a" })
})

test.each([
  ["a long text", `q=${"a".repeat(140_000)}`],
  ["a long list", `tags=${"a,".repeat(10_001)}a`],
  ["a long JSON list", `tags=[${"1,".repeat(10_000)}1]`],
  ["deep JSON", `view=${'{"a":'.repeat(70)}1${"}".repeat(70)}`],
  ["a compressed bomb", `_data=${packed({ view: { a: "a".repeat(4_300_000) } })}`],
  ["compressed data that is no object", `_data=${packed([1])}`],
])("%s falls back alone", (_, query) => {
  expect(open(`${query}&page=2`)).toEqual(open("page=2"))
})

test("a default is never shared between requests", () => {
  open("").data.tags.push("mine")
  expect(open("").data.tags).toEqual([])
})

test.each([{ page: "3", on: "true", q: 5, other: 1 }, null, { page: "x", on: 2, tags: "a", at: "soon", view: [] }])(
  "the built-in schema validates %j as runed's does",
  (input) => {
    const [mine, real] = [builtIn, vendors["runed's own schema"]].map((schema) => schema["~standard"].validate(input))
    expect(mine).toStrictEqual(real)
  },
)

test.each([
  [() => open("", {}), /expected a Standard Schema/],
  [() => open("", z.string()), /no keys/],
  [() => open("", v.objectAsync({ q: v.string() })), /asynchronous/],
  [() => open("", z.object({ upload: z.file() })), /upload: its schema takes a file/],
  [() => open("", builtIn, { dateFormats: { at: "day" } }), /dateFormats: at: "day"/],
  [() => ours.createSearchParamsSchema({ n: { type: "int" } }), /n: the type "int"/],
])("a mistake in a definition is named (%#)", (run, message) => {
  expect(run).toThrow(message)
})

test("a compressed link keeps an object's escaped keys, which Node 24's JSON.parse can mix up", () => {
  const schema = ours.createSearchParamsSchema({ view: config.view })
  // Only the hook writes `_data`, and it needs a browser. This is the Search that it writes with.
  const search = runedSchema(schema).search({ showDefaults: false, dateFormats: undefined, packedKey: "_data" })
  // The engine guesses a key from the one before it, so that one must be new to this process.
  for (const key of ["\\", "\n"]) {
    const view = { unseen: 1, [key]: 1 }
    const url = new URL(`https://films.test/?${search.encode({ view })}`)
    expect(ours.validateSearchParams(url, schema).data).toEqual({ view })
  }
})
