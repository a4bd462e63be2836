import { expect } from "@playwright/test"
import { alike, beforeEachDocument, call, corrected, hasOneDebounce, play, start, test } from "./lab.js"

const using = (validators, options = "{}") =>
  `({ createUseQueryParams, browser, sveltekit, z, v, url }) => createUseQueryParams(${validators}, ${options})(url)`
const mixed = (options) =>
  using(
    `{
      page: z.coerce.number().default(1),
      q: z.string().optional(),
      tags: z.union([z.string().array(), z.string()]).default([]).transform((tags) => [tags].flat()),
      any: (value) => value,
      at: z.coerce.date().optional(),
    }`,
    options,
  )

alike("the params and helpers show the link", mixed(), "?x=1&x=2&page=2&tags=a&any=%2C#top", {
  read: [
    (p, h) => [{ ...p }, h.raw, h.all, h.search, h.keys(), h.entries()[0]],
    [
      { page: 2, tags: ["a"], any: "," },
      { x: ["1", "2"], page: "2", tags: "a", any: "," },
      { x: ["1", "2"], page: 2, tags: ["a"], any: "," },
      "?x=1&x=2&page=2&tags=a&any=%2C",
      ["page", "q", "tags", "any", "at"],
      ["page", 2],
    ],
  ],
})

alike(
  "a write adds an entry, keeps other keys and the hash, and shows a default too",
  mixed(),
  "?x=1#top",
  (p) => (p.page = 1),
  { link: "?x=1&page=1#top", added: 1 },
  (p) => (p.tags = ["a,b", "c"]),
  { link: "?x=1&page=1&tags=a,b&tags=c#top", tags: ["a,b", "c"] },
  (p) => (p.tags = []),
  { link: "?x=1&page=1#top", tags: [] },
  (p) => (p.page = "3"),
  { link: "?x=1&page=3#top", page: 3 },
  (p) => (p.any = [1, { a: null }]),
  { link: '?x=1&page=3&any=1&any={"a":null}#top', any: ["1", '{"a":null}'] },
  () => history.go(-2),
  { link: "?x=1&page=1#top", page: 1 },
)

alike(
  "update changes some keys, and set replaces them all",
  mixed(),
  "?x=1&page=2#top",
  (p, h) => h.update({ q: "007", other: true }),
  { link: "?x=1&page=2&q=007&other=true#top", q: "007", added: 1 },
  (p, h) => h.set({ page: 7 }),
  { link: "?page=7#top", q: undefined, added: 2 },
)

alike("replace adds no entry", mixed("{ adapter: browser({ replace: true }) }"), "", (p) => (p.q = "a"), {
  link: "?q=a",
  added: 0,
})

alike("a debounced write shows at once", mixed("{ debounce: 3_600_000 }"), "", (p) => (p.q = "a"), { q: "a", link: "" })

alike("debounced writes are one entry", mixed("{ debounce: 50 }"), "", (p) => ((p.q = "a"), (p.page = 2)), {
  link: "?q=a&page=2",
  added: 1,
})

hasOneDebounce(["theirs", "ours"], mixed("{ debounce: 10_000 }"), "?q=a&page=2")

alike("a value is escaped as URLSearchParams does", mixed(), "", (p) => (p.q = "a,b:c"), { search: "?q=a%2Cb%3Ac" })

for (const side of ["theirs", "ours"]) {
  test(`without the Navigation API, other code's replaceState is seen (${side})`, async ({ page }) => {
    await beforeEachDocument(page, () => Object.defineProperty(window, "navigation", { value: undefined }))
    await start(page, side, ({ createUseQueryParams, watch, url }) => {
      const hook = createUseQueryParams({ q: (text) => text })(url)
      watch(() => void (window.rendered = hook[0].q))
      return hook
    })
    const replace = (p, h) => {
      history.replaceState(history.state, "", "?q=read")
      return [p.q, h.search]
    }
    expect(await call(page, replace)).toEqual(["read", "?q=read"])

    const useAndReplace = async (p, h, { tick }) => {
      history.replaceState(history.state, "", `?q=${p.q}+again`)
      await tick()
      return window.rendered
    }
    expect(await call(page, useAndReplace)).toBe("read again")

    await call(page, () => history.pushState(history.state, "", "?q=unread"))
    await expect.poll(() => page.evaluate(() => window.rendered)).toBe("unread")
  })
}

alike(
  "serialise spells each value and item",
  mixed("{ serialise: (value) => value instanceof Date ? value.toDateString() + ' UTC' : `${value}.0` }"),
  "",
  (p, h) => h.update({ page: 2, tags: ["a", "b"], at: new Date(2001, 8, 9, 12) }),
  { link: "?page=2.0&tags=a.0&tags=b.0&at=Sun+Sep+09+2001+UTC", page: 2, at: new Date("2001-09-09") },
)

alike(
  "after unsubscribe the params stay, and writes still land",
  mixed(),
  "?page=2",
  (p, h) => (h.unsubscribe(), (p.page = 3)),
  { link: "?page=3", page: 3 },
  () => history.back(),
  { link: "?page=2", page: 3 },
)

for (const [kind, validators] of Object.entries({
  "a Zod object": "z.object({ n: z.coerce.number().default(1), q: z.string().optional() })",
  "an object with a transform": "z.object({ n: z.string().default('1') }).transform(({ n }) => ({ n: +n }))",
  "one function": "(query) => ({ n: Number(query.n ?? 1) })",
})) {
  alike(
    `${kind} validates the whole query`,
    using(validators),
    "?n=2&x=1",
    { n: 2, read: [(p, h) => [h.keys(), h.all], [["n"], { n: 2, x: "1" }]] },
    (p) => (p.n = 3),
    { link: "?n=3&x=1", n: 3 },
  )
}

alike(
  "a custom adapter reads and saves the link",
  ({ createUseQueryParams, defineAdapter }) => {
    const link = { search: "?q=a", hash: "#h" }
    const save = (search, hash) => void (window.saved = Object.assign(link, { search, hash }))
    const adapter = defineAdapter({ isBrowser: () => true, browser: { read: () => link, save }, server: {} })
    return createUseQueryParams({ q: (text) => text }, { adapter })(link)
  },
  "",
  { q: "a" },
  (p) => (p.q = "b"),
  { q: "b", link: "", read: [() => window.saved, { search: "?q=b", hash: "#h" }] },
)

alike(
  "windowObj stands in for the window",
  ({ createUseQueryParams }) => {
    const windowObj = (window.other = Object.assign(new EventTarget(), { location: new URL("https://a.example/?q=a") }))
    const pushState = (_state, _title, link) => (windowObj.location.href = new URL(link, windowObj.location))
    windowObj.history = { pushState, replaceState() {} }
    return createUseQueryParams({ q: (text) => text }, { windowObj })(windowObj.location)
  },
  "",
  (p) => (p.q = "b"),
  { link: "", read: [() => window.other.location.search, "?q=b"] },
  () => ((window.other.location.search = "?q=c"), window.other.dispatchEvent(new Event("popstate"))),
  { q: "c" },
)

// An invalid link makes the published hook throw, on creation or on the next read.
const throws = (p) => {
  try {
    return !p || !Object.entries(p)
  } catch {
    return true
  }
}
const broken = { read: [throws, true] }

for (const [name, program, query, actions, theirs, ours] of [
  [
    "undefined is never written",
    mixed(),
    "?q=a",
    [(p) => (p.q = undefined)],
    { link: "?q=undefined" },
    { link: "", q: undefined },
  ],
  [
    "a removed key leaves the link",
    mixed(),
    "?q=a&x=1",
    [(p, h) => h.remove("q")],
    { link: "?q=a&x=1" },
    { link: "?x=1", q: undefined },
  ],
  ["a bad key falls back alone", mixed(), "?page=abc&q=a", [], broken, { page: 1, q: "a" }],
  [
    "an invalid write changes nothing",
    mixed(),
    "",
    [(p) => ((p.page = "x"), (p.q = "a"))],
    { link: "?page=x&q=a" },
    { link: "?q=a" },
  ],
  ["a number is never guessed", mixed(), "?page=0x10", [], { page: 16 }, { page: 1 }],
  [
    "a date reads back",
    mixed(),
    "",
    [(p) => (p.at = new Date(0))],
    broken,
    { at: new Date(0), link: '?at="1970-01-01T00:00:00.000Z"' },
  ],
  ["a plain number schema reads", using("{ n: z.number() }"), "?n=2", [], broken, { n: 2 }],
  ["one item is a list", using("{ tags: z.string().array() }"), "?tags=a", [], broken, { tags: ["a"] }],
  ["Valibot 1 is known", using("{ q: v.string(), n: z.coerce.number() }"), "?q=a&n=1", [], broken, { q: "a", n: 1 }],
  ["false is false", using("{ on: z.coerce.boolean() }"), "?on=false", [], { on: true }, { on: false }],
  [
    "a nested write reaches the link",
    mixed(),
    "",
    [(p) => (p.tags.push("a"), (p.q = "b"))],
    { link: "?q=b" },
    { link: "?tags=a&q=b" },
  ],
]) {
  corrected(name, program, query, actions, { theirs, ours })
}

for (const replace of [false, true]) {
  test(`the sveltekit adapter with replace: ${replace} keeps the scroll position and follows links`, async ({
    page,
  }) => {
    await start(page, "ours", mixed(`{ adapter: sveltekit({ replace: ${replace} }) }`), "#top")
    await play(page, [
      (p) => (scrollTo(0, 500), (p.q = "a")),
      { link: "?q=a#top", added: +!replace, read: [() => scrollY, 500] },
      (p, h, { goto }) => goto("?page=4"),
      { page: 4, q: undefined },
    ])
  })
}

test("an adapter that saves late and returns nothing is called once", async ({ page }) => {
  await start(page, "ours", ({ createUseQueryParams, url }) => {
    const save = (search) => void setTimeout(() => history.pushState(history.state, "", search), 150)
    const adapter = { isBrowser: () => true, browser: { read: () => location, save }, server: {} }
    return createUseQueryParams({ q: (text) => text }, { adapter })(url)
  })
  await play(page, [(p) => (p.q = "a"), { link: "?q=a" }, (p) => (p.q = "b"), { link: "?q=b", q: "b", added: 2 }])
})

test("a hook made outside any component follows the link", async ({ page }) => {
  await start(page, "ours", () => ({}), "?q=a")
  await call(
    page,
    (_, { createUseQueryParams }) => void (window.lab.made = createUseQueryParams({ q: String })(location)),
  )
  await play(page, [{ q: "a" }, (p) => (p.q = "b"), { link: "?q=b" }, () => history.back(), { q: "a" }])
})

test("a write wakes only the readers of its own field, and a refusal is a warning", async ({ page }) => {
  const said = await start(page, "ours", ({ createUseQueryParams, watch, z, url }) => {
    const hook = createUseQueryParams({ q: z.string().optional(), n: z.number().default(1) })(url)
    window.seen = []
    watch(() => void window.seen.push(hook[0].n))
    return hook
  })
  await play(page, [
    (p) => (p.q = "a"),
    { link: "?q=a" },
    (p) => ((p.n = NaN), (p.n = 2)),
    { read: [() => window.seen, [1, 2]] },
  ])
  await expect.poll(() => said.join()).toMatch(/n: NaN/)
})
