import { expect } from "@playwright/test"
import LZString from "lz-string"
import { alike, call, corrected, hasOneDebounce, play, shows, start, test } from "./lab.js"

const builtIn = (options = {}) => `({ useSearchParams, createSearchParamsSchema }) =>
  useSearchParams(window.schema = createSearchParamsSchema({
    q: { type: "string", default: "" },
    page: { type: "number", default: 1 },
    on: { type: "boolean", default: false },
    tags: { type: "array", default: ["new"], arrayType: "" },
    view: { type: "object", default: { zoom: 1 } },
    at: { type: "date", default: new Date(0), dateFormat: "date" },
    note: { type: "string" },
  }), ${JSON.stringify(options)})`
const defaults = 'q=&page=1&on=false&tags=["new"]&view={"zoom":1}&at=1970-01-01'
const using = (schema, options = {}) =>
  `({ useSearchParams, z, v, type, Schema, Param }) => useSearchParams(${schema}, ${JSON.stringify(options)})`

alike(
  "an empty link gives the defaults, and an assignment adds an entry",
  builtIn(),
  "?x=1",
  { q: "", page: 1, on: false, tags: ["new"], view: { zoom: 1 }, at: new Date(0), note: null },
  (p) => (p.q = "a b"),
  { link: "?x=1&q=a+b", q: "a b", added: 1 },
)

alike(
  "update changes several fields in one entry, and ignores other names",
  builtIn(),
  "?x=1",
  (p) => p.update({ page: 2, on: true, tags: ["a,b"], view: { zoom: 2 }, at: new Date(1e12), other: 1 }),
  { link: '?x=1&page=2&on=true&tags=["a,b"]&view={"zoom":2}&at=2001-09-09', at: new Date("2001-09-09"), added: 1 },
  (p) => p.update({ page: 1, on: false, tags: [], view: { zoom: 1 }, at: new Date(0) }),
  { link: "?x=1&tags=[]", page: 1, tags: [], added: 2 },
  () => history.back(),
  { page: 2, tags: ["a,b"] },
)

alike(
  "text is coerced, and an invalid write changes nothing",
  builtIn({ pushHistory: false }),
  "",
  (p) => (p.page = "5"),
  { link: "?page=5", page: 5 },
  (p) => ((p.page = "x"), p.update({ q: "lost", page: "x" }), (p.note = "n")),
  { link: "?page=5&note=n", page: 5, q: "", added: 0 },
  (p) => (p.note = undefined),
  { link: "?page=5", note: null },
)

alike("invalid values fall back and leave the link", builtIn(), "?x=1&page=abc&q=007&view=3", {
  link: "?x=1&q=007",
  page: 1,
  q: "007",
  view: { zoom: 1 },
  added: 0,
})

alike(
  "reset empties the link, or shows the defaults",
  builtIn(),
  "?page=2",
  (p) => p.reset(),
  { link: "", page: 1, added: 0 },
  (p) => p.reset(true),
  { link: `?${defaults}`, added: 1 },
)

alike(
  "showDefaults fills the link in and keeps it so",
  builtIn({ showDefaults: true }),
  "?q=a",
  { link: `?${defaults.replace("=", "=a")}`, added: 0 },
  (p) => (p.q = ""),
  { link: `?${defaults}`, added: 1 },
  (p) => p.reset(false),
  { link: "" },
)

alike(
  "a debounced write shows at once and waits for the link",
  builtIn({ debounce: 3_600_000 }),
  "",
  (p) => (p.q = "a"),
  { q: "a", link: "" },
)

alike("debounced writes are one entry", builtIn({ debounce: 50 }), "", (p) => ((p.q = "a"), (p.q = "ab")), {
  link: "?q=ab",
  added: 1,
})

hasOneDebounce(["theirs", "ours"], builtIn({ debounce: 10_000 }), "?q=a&page=2")

alike("a value is escaped as URLSearchParams does", builtIn(), "", (p) => (p.q = "a,b:c/d@e."), {
  search: "?q=a%2Cb%3Ac%2Fd%40e.",
})

for (const make of ["resource", "resourcePre"]) {
  alike(
    `${make} comes from the same import and follows a field`,
    `(tools) => {
      const params = (${builtIn()})(tools)
      return [tools.${make}(() => params.page, async (page) => page * 10), params]
    }`,
    "?page=2",
    { current: 20, loading: false },
    (_, p) => (p.page = 3),
    { current: 30 },
  )
}

alike(
  "without updateURL the values stay in memory",
  builtIn({ updateURL: false, compress: true }),
  "?page=2",
  { page: 1 },
  (p) => (p.page = 3),
  { page: 3, link: "?page=2" },
  (p) => p.reset(),
  { page: 1, link: "?page=2", added: 0 },
)

for (const noScroll of [false, true]) {
  alike(`noScroll: ${noScroll}`, builtIn({ noScroll }), "", (p) => (scrollTo(0, 500), (p.page = 2)), {
    link: "?page=2",
    read: [() => scrollY, noScroll ? 500 : 0],
  })
}

for (const [vendor, schema] of Object.entries({
  Zod: `z.object({ page: z.number().default(1), sort: z.enum(["new", "old"]).default("new"), tags: z.string().array().default([]) })`,
  Valibot: `v.object({ page: v.optional(v.fallback(v.number(), 1), 1), sort: v.optional(v.picklist(["new", "old"]), "new"), tags: v.optional(v.array(v.string()), []) })`,
  ArkType: `type({ page: "number = 1", sort: '"new" | "old" = "new"', tags: ["string[]", "=", () => []] })`,
  Effect: `Schema.toStandardSchemaV1(Schema.Struct({ page: Schema.Finite.pipe(Param.withDefault(1)), sort: Schema.Literals(["new", "old"]).pipe(Param.withDefault("new")), tags: Schema.Array(Schema.String).pipe(Param.withDefault([])) }))`,
})) {
  alike(
    `a schema from ${vendor} gives defaults, values and links`,
    using(schema),
    "?sort=old&tags=a,b",
    { page: 1, sort: "old", tags: ["a", "b"] },
    (p) => p.update({ page: 2, sort: "new", tags: ["c"] }),
    { link: '?tags=["c"]&page=2', page: 2, sort: "new" },
  )
}

const codecs = `z.object({
  at: z.codec(z.coerce.number(), z.date(), { decode: (n) => new Date(n * 1000), encode: (d) => Math.floor(d / 1000) }).default(new Date(0)),
  day: z.codec(z.string(), z.date(), { decode: (s) => new Date(s), encode: (d) => d.toISOString().slice(0, 10) }).default(new Date(5)),
  id: z.codec(z.string(), z.number(), { decode: (s) => parseInt(s, 36), encode: (n) => n.toString(36) }).default(0),
  born: z.date().default(new Date(0)),
  seen: z.date().default(new Date(0)),
})`
alike(
  "Zod codecs and dateFormats go both ways",
  using(codecs, { dateFormats: { born: "date" } }),
  "?at=7&id=a0",
  { at: new Date(7000), id: 360, day: new Date(5) },
  (p) => p.update({ at: new Date(9000), id: 100, day: new Date(864e5), born: new Date(864e5), seen: new Date(1) }),
  { link: "?at=9&id=2s&day=1970-01-02&born=1970-01-02&seen=1970-01-01T00:00:00.001Z", id: 100, day: new Date(864e5) },
)

alike(
  "an object's transform adds to what is read",
  using("z.object({ n: z.number().default(0) }).transform(({ n }) => ({ n, twice: n * 2 }))"),
  "?n=5",
  { twice: 10 },
  (p) => (p.n = 3),
  { link: "?n=3", n: 3, twice: 6 },
)

test("both write the same compressed link, and each opens the other's", async ({ context }) => {
  const program = builtIn({ compress: true, compressedParamName: "s" })
  const values = { q: "é & ü", page: 2, tags: ["a,b"], view: { zoom: 3 }, at: new Date("2001-09-09"), note: "n" }
  const links = []
  for (const [writer, reader] of [
    ["ours", "theirs"],
    ["theirs", "ours"],
  ]) {
    const [first, second] = [await context.newPage(), await context.newPage()]
    await start(first, writer, program, "?page=2")
    await call(first, (p) => p.update({ q: "é & ü", tags: ["a,b"], view: { zoom: 3 }, at: new Date(1e12), note: "n" }))
    await expect(first).toHaveURL(/\?s=[^&]+$/)
    links.push(new URL(first.url()).search)
    await start(second, reader, program, links.at(-1))
    await play(second, [values, (p) => p.reset(), { link: "", page: 1 }])
  }
  expect(links[0]).toBe(links[1])
})

const range = using(
  "z.object({ min: z.number().default(0), max: z.number().default(9) }).refine((r) => r.min <= r.max)",
)
const optional = using(
  "z.object({ q: z.string().default(''), id: z.string().optional(), n: z.string().nullable().default('a') })",
)

for (const [name, program, query, actions, theirs, ours] of [
  ["repeated keys are a list", builtIn(), "?tags=a&tags=b", [], { tags: ["new"] }, { tags: ["a", "b"] }],
  ["one item is a list", builtIn(), "?tags=a", [], { tags: ["new"] }, { tags: ["a"] }],
  ["q={} stays a string", builtIn(), "?q={}", [], { q: "[object Object]" }, { q: "{}" }],
  ["q=true stays a string", optional, "?q=true", [], { q: "" }, { q: "true" }],
  ["a number is never guessed", builtIn(), "?page=0x10", [], { page: 16 }, { page: 1 }],
  ["an optional field is read", optional, "?id=a", [], { id: undefined }, { id: "a" }],
  ["a base 36 id of digits is read", using(codecs), "?id=10", [], { id: 0 }, { id: 36 }],
  ["null is read", optional, "?n=null", [], { n: "null" }, { n: null }],
  ["null is not 0", builtIn(), "?page=2", [(p) => (p.page = null)], { link: "?page=0" }, { link: "" }],
  ["ArkType reads a number", using(`type({ n: "number = 1", q: "string" })`), "?n=12", [], { n: undefined }, { n: 12 }],
  ["a check across fields holds for a link", range, "?min=5&max=1", [], { min: 5, max: 1 }, { min: 0, max: 9 }],
  [
    "reset keeps other keys and the hash",
    builtIn(),
    "?x=1&page=2#a",
    [(p) => p.reset()],
    { link: "" },
    { link: "?x=1#a" },
  ],
  [
    "nested writes reach the link",
    builtIn(),
    "",
    [(p) => (p.tags.push("a"), (p.view.zoom = 2), (p.page = 2))],
    { link: "?page=2" },
    { link: '?tags=["new","a"]&view={"zoom":2}&page=2' },
  ],
  [
    "toURLSearchParams writes a date as the link does",
    using("z.object({ at: z.date().default(new Date(0)) })"),
    "",
    [],
    { read: [(p) => p.toURLSearchParams().get("at"), '"1970-01-01T00:00:00.000Z"'] },
    { read: [(p) => p.toURLSearchParams().get("at"), "1970-01-01T00:00:00.000Z"] },
  ],
]) {
  corrected(name, program, query, actions, { theirs, ours })
}

test("a required field with no default causes no navigation", async ({ page }) => {
  await start(
    page,
    "ours",
    using("z.object({ id: z.number(), q: z.string().default('') })", { showDefaults: true }),
    "?id=x",
  )
  await shows(page, { link: "?q=", id: undefined })
  await call(page, () => navigation.addEventListener("navigate", () => (window.count = (window.count ?? 0) + 1)))
  await play(page, [
    (p) => (p.q = "a"),
    { link: "?q=a" },
    (p) => (p.id = 1),
    { link: "?q=a&id=1", read: [() => window.count, 2] },
  ])
})

test("an invalid value that arrives later leaves the link too, and a router that refuses is asked once", async ({
  page,
}) => {
  await start(page, "ours", ({ useSearchParams, beforeNavigate, z }) => {
    window.refused = 0
    beforeNavigate(({ to, cancel }) => to?.url.search === "?keep=1" && (window.refused++, cancel()))
    return useSearchParams(z.object({ page: z.number().default(1), q: z.string().default("") }))
  })
  await play(page, [
    (p, { goto }) => goto("?page=x&q=a"),
    { link: "?q=a", added: 1 },
    (p, { goto }) => goto("?page=x&keep=1"),
    { read: [() => window.refused, 1] },
    (p) => (p.q = "b"),
    { q: "b", page: 1, read: [() => [location.search.includes("q=b"), window.refused], [true, 1]] },
  ])
})

test("a refused write names the field in a warning, and later writes still land", async ({ page }) => {
  const said = await start(page, "ours", builtIn({ compress: true }))
  await call(page, (p) => (p.page = "x"))
  await expect.poll(() => said.join()).toMatch(/page: "x" .*number/)
  await call(page, (p) => p.tags.push(NaN))
  await expect.poll(() => said.join()).toMatch(/tags: /)
  await call(
    page,
    (p) => (p.q = Array.from({ length: 100_000 }, (_, n) => String.fromCharCode(256 + ((n * n) % 50021))).join("")),
  )
  await expect.poll(() => said.join()).toMatch(/_data: .*over the limit/)
  await play(page, [(p) => (p.page = 2), { page: 2, q: "", added: 1 }])
})

test("cleanup drops a debounced write, and the fields can be spread", async ({ page }) => {
  await start(page, "ours", using("z.object({ q: z.string().default('') })", { debounce: 3_600_000 }))
  await play(page, [(p) => (p.q = "a"), { q: "a" }, (p) => p.cleanup(), { read: [(p) => ({ ...p }), { q: "" }] }])
})

for (const side of ["theirs", "ours"]) {
  test(`compressed data that is no JSON gives the defaults and a console error (${side})`, async ({ page }) => {
    const logged = page.waitForEvent("console", (message) => message.type() === "error")
    await start(page, side, builtIn({ compress: true }), `?_data=${LZString.compressToEncodedURIComponent("{page: 2")}`)
    await shows(page, { page: 1 })
    expect((await logged).text()).toMatch(/SyntaxError/)
  })
}
