import { type } from "arktype"
import { createUseQueryParams } from "effect-url-state/compat/svelte-query-params"
import { defineAdapter } from "effect-url-state/compat/svelte-query-params/adapter"
import * as v from "valibot"
import { afterEach, expect, test, vi } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"

// Nothing stands in for `$app/*` here: these entries must load without SvelteKit.
const use = (validators, search = "", options = {}) => createUseQueryParams(validators, options)({ search, hash: "" })
const warned = () => vi.spyOn(console, "warn").mockImplementation(() => {})
afterEach(() => vi.restoreAllMocks())

const toArray = (tags) => [tags].flat()
/** A schema as it was before its library had Standard Schema. */
const older = (schema, more) => ({ ...schema, "~standard": undefined, ...more })
const olderValibot = (schema) => older(schema, { _run: schema["~run"] })
const list = v.pipe(v.optional(v.union([v.array(v.string()), v.string()]), []), v.transform(toArray))

test.each([
  ["functions", { n: (text) => Number(text ?? 1), tags: (tags = []) => toArray(tags) }],
  ["Zod and Valibot", { n: z.coerce.number().default(1), tags: list }],
  ["a Valibot object", v.object({ n: v.optional(v.number(), 1), tags: list })],
  ["a Zod 3 object", z3.object({ n: z3.number().default(1), tags: z3.string().array().default([]) })],
  ["an ArkType object", type({ n: "number = 1", tags: ["string[]", "=", () => []] })],
  ["older versions", { n: older(z3.coerce.number().default(1)), tags: olderValibot(list) }],
  ["one function", ({ n = 1, tags = [] }) => ({ n: +n, tags: toArray(tags) })],
])("%s read and write none, one and many values", (_, validators) => {
  expect({ ...use(validators)[0] }).toEqual({ n: 1, tags: [] })
  const [params, helpers] = use(validators, "?n=2&tags=a,b")
  expect({ ...params }).toEqual({ n: 2, tags: ["a,b"] })
  helpers.update({ n: 3, tags: ["a", undefined, "b"] })
  expect([helpers.search, params.n, params.tags]).toEqual(["?n=3&tags=a&tags=b", 3, ["a", "b"]])
  helpers.remove("n")
  params.tags = []
  expect([helpers.search, helpers.raw, { ...params }]).toEqual(["", {}, { n: 1, tags: [] }])
})

test.each([
  [z.string().array().default(["a"]), [], "?k="],
  [v.pipe(v.optional(v.union([v.array(v.string()), v.string()]), ["a"]), v.transform(toArray)), [], "?k="],
  [z.string().nullable().default(null), null, ""],
  [z.number().nullable().default(1), null, "?k=null"],
  [z.bigint(), 2n ** 64n, "?k=18446744073709551616"],
  [z.object({ a: z.number() }), { a: 1 }, '?k={"a":1}'],
  [z.string().transform((text) => JSON.parse(text)), { a: 1 }, '?k={"a":1}'],
  [z.object({ a: z.number() }).array(), [{ a: 1 }], '?k=[{"a":1}]'],
  [z.codec(z.string(), z.number(), { decode: (s) => parseInt(s, 36), encode: (n) => n.toString(36) }), 100, "?k=2s"],
])("what is assigned reads back (%#)", (k, value, search) => {
  const [params, helpers] = use({ k }, "?k=0")
  params.k = value
  expect([params.k, decodeURIComponent(helpers.search)]).toEqual([value, search])
})

test.each([null, "", undefined])("a number cleared with %j goes back to its default", (cleared) => {
  const [params, helpers] = use({ n: z.coerce.number().default(1) }, "?n=2")
  params.n = cleared
  expect([params.n, helpers.search]).toEqual([1, ""])
})

const range = z.object({ min: z.coerce.number().default(0), max: z.coerce.number().default(9) })
const strict = (query) => {
  if (query.min > 9) throw new Error("too high")
  return { min: Number(query.min ?? 0) }
}

test.each([
  [range, { min: NaN }, /min: NaN/],
  [range.refine(({ min, max }) => min <= max), { min: 10 }, /min: 10 is not valid/],
  [{ min: (min) => strict({ min }).min }, { min: 10 }, /min: 10 .*too high/],
  [strict, { min: 10 }, /min: .*too high/],
  [{ min: Number, q: z.string() }, { q: "\ud800" }, /q: .*lone surrogate/],
  [{ min: Number }, { other: Array(10_001).fill("a") }, /other: .*over the limit/],
])("a refused write changes nothing, and says why (%#)", async (validators, patch, message) => {
  const warn = warned()
  const [params, helpers] = use(validators, "?min=2")
  helpers.update({ also: "lost", ...patch })
  expect([params.min, helpers.search]).toEqual([2, "?min=2"])
  await expect.poll(() => warn.mock.calls.join()).toMatch(message)
})

test.each([
  ["a schema", { q: z.string().default("none"), n: z.coerce.number() }],
  ["a function", { q: (text = "none") => text, n: Number }],
  ["one function", ({ q = "none", n }) => ({ q, n: +n })],
])("with %s, a key past a limit falls back alone", (_, validators) => {
  for (const query of [`q=${"a".repeat(140_000)}`, "q=a&".repeat(10_001)])
    expect({ ...use(validators, `?${query}&n=2`)[0] }).toEqual({ q: "none", n: 2 })
})

test("keys such as __proto__ are text like any other", () => {
  const [, helpers] = use({ q: String }, "?__proto__=a&constructor=b")
  expect(Object.entries(helpers.raw)).toEqual([
    ["__proto__", "a"],
    ["constructor", "b"],
  ])
  helpers.set({ q: "a" })
  expect(helpers.search).toBe("?q=a")
})

test("requests share nothing, and the adapter hears of each change at once", () => {
  const save = vi.fn()
  const adapter = defineAdapter({ isBrowser: () => false, browser: {}, server: { save } })
  const hook = createUseQueryParams({ q: z.string().default("") }, { adapter, debounce: 1000 })
  const [[first], [second]] = [hook(new URL("https://a.example/?q=a")), hook(new URL("https://a.example/"))]
  first.q = "b"
  first.q = "b"
  expect([first.q, second.q, save.mock.calls]).toEqual(["b", "", [["?q=b"]]])
})

test.each([
  [() => use(null), /expected a schema/],
  [() => use({ n: 1 }), /n: it is not a schema/],
  [() => use({}, "", { debounce: -1 }), /debounce: -1/],
  [() => createUseQueryParams({})(), /pass the page's URL/],
])("a mistake is named (%#)", (run, message) => {
  expect(run).toThrow(message)
})
