import Ajv from "ajv/dist/2020.js"
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import * as v from "valibot"
import { expect, test } from "vitest"
import { z } from "zod"

const compile = (search, options) =>
  new Ajv({ formats: { date: /^\d{4}-\d\d-\d\d$/, "date-time": /T/ }, ...options }).compile(Search.toJsonSchema(search))

test.each([
  [Schema.String.annotate({ description: "Words" }), { type: "string", description: "Words" }],
  [Schema.optional(Schema.Number), { type: "number" }],
  [
    Schema.Finite.pipe(Param.withDefault(1)).check(Schema.isLessThan(9)),
    { type: "number", exclusiveMaximum: 9, default: 1 },
  ],
  [Schema.Literals(["a", "b"]).pipe(Param.withDefault("a")), { type: "string", enum: ["a", "b"], default: "a" }],
  [
    Schema.Array(Schema.Boolean).pipe(Param.withDefault([])),
    { type: "array", items: { type: "boolean" }, default: [] },
  ],
  [Schema.Date, { type: "string", format: "date-time" }],
  [Param.UtcDate.pipe(Param.withDefault(new Date(0))), { type: "string", format: "date", default: "1970-01-01" }],
  [Param.Base36.pipe(Param.withDefault(36)).annotate({ title: "Id" }), { type: "string", title: "Id", default: "10" }],
  [Param.Flag, { type: "boolean", default: false }],
  [Schema.Number.pipe(Param.withDefault(Infinity)), { type: "number" }],
  [Param.fromStandard(z.number().min(1).default(2)), { type: "number", minimum: 1, default: 2 }],
  [Param.fromStandard(v.optional(v.date())), { type: "string", format: "date-time" }],
])("a field is described as the link holds it (%#)", (k, expected) => {
  expect(Search.toJsonSchema(Search.make({ k })).properties).toEqual({ k: expected })
})

const Films = Search.make(
  {
    query: Schema.String.pipe(Param.required),
    page: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
    step: Param.Index.pipe(Param.withDefault(0)),
    years: Schema.Array(Schema.Int),
    from: Param.oneOf(Param.UtcDate, Param.UnixSeconds),
  },
  { keys: { query: "q" } },
)

test("Ajv coerces a written link, fills in the defaults, and leaves what decodes the same", () => {
  const values = { query: "007", page: 1, step: 0, years: [1984], from: new Date(0) }
  const params = Object.fromEntries(new URLSearchParams(Films.encode(values)))
  expect(compile(Films, { coerceTypes: "array", useDefaults: true })(params)).toBe(true)
  expect(params).toEqual({ q: "007", page: 1, step: 1, years: [1984], from: "1970-01-01" })
})

test.each([
  [{ query: "a" }, "required"],
  [{ q: "a", page: 0 }, "exclusiveMinimum"],
  [{ q: "a", page: null }, "type"],
  [{ q: "a", years: [1.5] }, "type"],
])("Ajv refuses %j", (params, keyword) => {
  const validate = compile(Films)
  expect(validate(params)).toBe(false)
  expect(validate.errors[0].keyword).toBe(keyword)
})

test("a recursive schema and a class resolve through definitions", () => {
  const Tree = Schema.Struct({ n: Schema.Finite, in: Schema.optional(Schema.Array(Schema.suspend(() => Tree))) })
  class Pin extends Schema.Class("Pin")({ x: Schema.Finite }) {}
  const validate = compile(Search.make({ tree: Tree, pin: Pin }))
  expect(validate({ tree: { n: 1, in: [{ n: 2 }] }, pin: { x: 1 } })).toBe(true)
  expect(validate({ tree: { n: 1, in: [{ n: "2" }] } })).toBe(false)
  expect(validate({ pin: {} })).toBe(false)
})

test("prefixed and packed keys are the ones described", () => {
  expect(Search.toJsonSchema(Search.prefix(Films, "a.")).required).toEqual(["a.q"])
  const packed = Search.toJsonSchema(Search.packed(Films, { key: "s" }))
  expect([packed.properties.s, packed.required]).toEqual([{ type: "string" }, undefined])
})

test("a default keeps its escaped keys, which Node 24's JSON.parse can mix up", () => {
  // The engine guesses a key from the one before it, so that one must be new to this process.
  for (const key of ["\\", "\n"]) {
    const value = { unseen: 1, [key]: 1 }
    const k = Schema.Record(Schema.String, Schema.Int).pipe(Param.withDefault(value))
    expect(Search.toJsonSchema(Search.make({ k })).properties.k.default).toEqual(value)
  }
})
