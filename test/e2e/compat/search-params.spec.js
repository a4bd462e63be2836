import { expect } from "@playwright/test"
import { alike, call, corrected, hasOneDebounce, open, play, rendered, start, test } from "./lab.js"

const using = (fields, options = {}) =>
  `({ queryParameters, ssp }) => queryParameters(${fields}, ${JSON.stringify(options)})`
const all = (options) =>
  using(
    `{ q: true, s: ssp.string(), n: ssp.number(), on: ssp.boolean(), view: ssp.object(), tags: ssp.array(), z: ssp.lz() }`,
    options,
  )
const withDefaults = (options) => using(`{ page: ssp.number(1), view: ssp.object({ zoom: 1 }) }`, options)
const json = (p) => JSON.parse(JSON.stringify(p))

alike("an absent key is null, declared or not", all(), "?other=1", {
  link: "?other=1",
  read: [
    (p) => [p.other, p.missing, JSON.parse(JSON.stringify(p))],
    ["1", null, { q: null, s: null, n: null, on: false, view: null, tags: null, z: null, other: "1" }],
  ],
})

alike(
  "the helpers read what is empty, repeated or malformed",
  all(),
  "?q=&s=&n=12px&n=3&on=0&view={&tags=[1&z=corrupt&other=",
  { q: null, s: "", n: 12, on: true, view: null, tags: null, z: null, other: null },
  (p, { goto }) => goto("?n=&on=false&on=true&q=a&q=b"),
  { n: null, on: false, q: "a" },
)

const values = { q: "a,b: é&", s: "", n: -1.5, on: true, view: { a: [null] }, tags: ["x/y"], z: { text: "a b" } }
const written =
  "?n=-1.5&on=true&q=a%2Cb%3A+%C3%A9%26&s=&tags=%5B%22x%2Fy%22%5D&view=%7B%22a%22%3A%5Bnull%5D%7D&z=N4IgLgpgHmIFwgIYAIBGIC%2BQ"

alike(
  "writes in one turn are one entry, and the same link byte for byte",
  `(tools) => [(${all()})(tools), ${JSON.stringify(values)}]`,
  "",
  (p, values) => void Object.assign(p, values),
  { search: written, added: 1, ...values },
)

alike("that link opens", all(), written, values)

alike(
  "with no fields any key is written, sorted, and removed by null, and the hash stays",
  using("undefined"),
  "?z=1&b=2&b=1#top",
  (p) => (p.a = 5),
  { link: "?a=5&b=2&b=1&z=1#top", a: "5", added: 1 },
  (p) => (p.b = null),
  { link: "?a=5&z=1#top", b: null, read: [json, { a: "5", z: "1" }] },
)

alike(
  "without sort and pushHistory, a write keeps the order, the entry and the scroll position",
  all({ sort: false, pushHistory: false }),
  "?x=1",
  (p) => {
    scrollTo(0, 500)
    p.q = "a"
  },
  { link: "?x=1&q=a", added: 0, read: [() => scrollY, 500] },
)

alike("a debounced write shows at once", all({ debounceHistory: 3_600_000 }), "", (p) => (p.q = "a"), {
  q: "a",
  link: "",
})

alike(
  "a change inside a value is a write",
  all(),
  '?tags=["a"]&view={"zoom":1}',
  (p) => p.tags.push("b"),
  { link: '?tags=["a","b"]&view={"zoom":1}' },
  (p) => (p.view.zoom = 2),
  { link: '?tags=["a","b"]&view={"zoom":2}', view: { zoom: 2 } },
)

alike(
  "defaults go into a link that lacks them",
  withDefaults(),
  "?x=1",
  { link: '?page=1&view={"zoom":1}&x=1', page: 1, view: { zoom: 1 } },
  (p) => (p.view.zoom = 2),
  { link: '?page=1&view={"zoom":2}&x=1' },
  (p, { goto }) => goto("?page=3"),
  { link: '?page=3&view={"zoom":1}', view: { zoom: 1 } },
  (p) => (p.page = null),
  { link: '?page=1&view={"zoom":1}', page: 1 },
)

alike(
  "without showDefaults they stay out until they are assigned",
  withDefaults({ showDefaults: false }),
  "",
  { page: 1, view: { zoom: 1 } },
  (p) => (p.page = 2),
  { link: "?page=2", added: 1 },
  (p) => (p.page = 1),
  { link: "?page=1" },
)

alike("an absent boolean is false, whatever its default", using("{ on: ssp.boolean(true) }"), "", {
  on: false,
  link: "",
})

alike(
  "custom functions spell a key, and undefined removes it",
  using(`{ id: { encode: (n) => n ? n.toString(36) : undefined, decode: (text) => text && parseInt(text, 36) } }`),
  "?id=10",
  { id: 36 },
  (p) => (p.id = 100),
  { link: "?id=2s", id: 100 },
  (p) => (p.id = 0),
  { link: "", id: null },
)

alike(
  "equalityFn keeps the value that readers have, and the link still changes",
  using("{ film: ssp.object()((a, b) => a?.id === b?.id) }"),
  '?film={"id":1,"seen":1}',
  { film: { id: 1, seen: 1 } },
  (p) => (p.film = { id: 1, seen: 2 }),
  { link: '?film={"id":1,"seen":2}', film: { id: 1, seen: 1 } },
  (p) => (p.film = { id: 2 }),
  { link: '?film={"id":2}', film: { id: 2 } },
)

test("a write wakes only the readers of its own key, once", async ({ page }) => {
  const program = ({ queryParameters, ssp, watch }) => {
    const params = queryParameters({ q: true, view: ssp.object() })
    window.seen = []
    watch(() => void window.seen.push(params.view.zoom))
    return params
  }
  await start(page, "ours", program, '?view={"zoom":1}')
  await play(page, [(p) => (p.q = "a"), { link: '?q=a&view={"zoom":1}' }, (p) => (p.view = { zoom: 2 })])
  await play(page, [{ link: '?q=a&view={"zoom":2}', read: [() => window.seen, [1, 2]] }])
})

hasOneDebounce(["ours"], using("{ q: true }", { debounceHistory: 10_000 }), "?page=2&q=a")

const inTwoTurns = async (p) => {
  p.q = "a"
  await new Promise((resolve) => setTimeout(resolve))
  p.n = 1
}
const throwing = using("{ view: { encode: JSON.stringify, decode: JSON.parse } }")
const readView = (p) => {
  try {
    return p.view
  } catch {
    return "throws"
  }
}

for (const [name, program, query, actions, theirs, ours] of [
  [
    "showing the defaults adds no entry",
    withDefaults(),
    "",
    [{ link: '?page=1&view={"zoom":1}' }],
    { added: 1 },
    { added: 0 },
  ],
  [
    "debounced writes to two keys both land",
    all({ debounceHistory: 500 }),
    "",
    [inTwoTurns],
    { link: "?n=1" },
    { link: "?n=1&q=a", added: 1 },
  ],
  [
    "Back undoes all the writes of one turn",
    all(),
    "",
    [(p) => void Object.assign(p, { q: "a", n: 1 }), { link: "?n=1&q=a" }, () => history.back()],
    { link: "", q: "a", n: null },
    { link: "", q: null, n: null },
  ],
  [
    "a deep change is a write",
    all(),
    '?view={"a":{"b":1}}',
    [(p) => Object.assign(p.view.a, { b: 2 }), (p) => (p.q = "a")],
    { link: '?q=a&view={"a":{"b":1}}' },
    { link: '?q=a&view={"a":{"b":2}}' },
  ],
  [
    "the keys can be listed",
    using("{ q: true }"),
    "?x=1",
    [],
    { read: [(p) => ({ ...p }), {}] },
    { read: [(p) => ({ ...p }), { q: null, x: "1" }] },
  ],
  [
    "delete removes a key",
    all(),
    "?q=a",
    [(p) => delete p.q, (p) => (p.n = 1)],
    { link: "?n=1&q=a" },
    { link: "?n=1" },
  ],
  [
    "other keys keep their bytes",
    all(),
    "?x=%E9&y",
    [(p) => (p.n = 1)],
    { search: "?n=1&x=%EF%BF%BD&y=" },
    { search: "?n=1&x=%E9&y" },
  ],
  [
    "a decode that throws gives null",
    throwing,
    "?view={",
    [],
    { read: [readView, "throws"] },
    { read: [readView, null] },
  ],
  [
    "a pending value is the one that the link will give",
    all({ debounceHistory: 3_600_000 }),
    "",
    [(p) => (p.n = "5")],
    { n: "5" },
    { n: 5 },
  ],
]) {
  corrected(name, program, query, actions, { theirs, ours })
}

for (const side of ["theirs", "ours"]) {
  const path = `/search-params/${side}`

  test(`each request renders from its own link (${side})`, async ({ request }) => {
    const outputs = await Promise.all(["?q=a&page=2&other=b", ""].map((query) => rendered(request, path + query)))
    expect(outputs).toEqual(["a:2:b", ":1:"])
  })

  test(`bound inputs keep the focus and reach the link (${side})`, async ({ page }) => {
    await open(page, path)
    await expect(page).toHaveURL(/page=1/)
    await page.locator("[name=title]").fill("b")
    await expect(page).toHaveURL(/%22b%22/)
    await page.locator("[name=q]").fill("a")
    await expect(page).toHaveURL(`${path}?page=1&q=a&view=%7B%22title%22%3A%22b%22%7D`)
    await expect(page.locator("[name=q]")).toBeFocused()
  })
}

test("a prerendered page has the defaults, and then the link's values", async ({ page, request }) => {
  expect(await rendered(request, "/search-params/still?page=2")).toBe("1:")
  await open(page, "/search-params/still?page=2&other=a")
  await expect(page.locator("output")).toHaveText("2:a")
})

test("a reader of an undeclared key follows it", async ({ page }) => {
  await start(page, "ours", ({ queryParameters, watch }) => {
    const params = queryParameters()
    window.seen = []
    watch(() => void window.seen.push(params.q))
    return params
  })
  await play(page, [(p) => (p.q = "a"), { link: "?q=a" }, (p) => (p.other = "b"), { link: "?other=b&q=a" }])
  await play(page, [(p) => (p.q = null), { read: [() => window.seen, [null, "a", null]] }])
})

test("what is refused changes nothing, and a warning names the key", async ({ page }) => {
  const said = await start(page, "ours", all(), `?q=a&tags=${"[".repeat(2000)}${"]".repeat(2000)}`)
  await play(page, [{ tags: null }, (p) => (p.tags = null), { link: "?q=a" }])
  await call(
    page,
    (p) => void Object.assign(p, { view: { big: 1n }, q: "a".repeat(140_000), z: "a".repeat(4_200_000) }),
  )
  for (const message of [/tags: .*64 levels/, /view: .*BigInt/, /q: .*over the limit/, /z: .*over the limit/]) {
    await expect.poll(() => said.join("\n")).toMatch(message)
  }
  await play(page, [(p) => (p.n = 1), { link: "?n=1&q=a" }])
})

test("a router that refuses the defaults is asked once", async ({ page }) => {
  await start(page, "ours", ({ queryParameters, ssp, beforeNavigate }) => {
    window.refused = 0
    beforeNavigate(({ to, cancel }) => {
      if (to?.url.search !== "?page=1") return
      window.refused++
      cancel()
    })
    return queryParameters({ page: ssp.number(1) })
  })
  await play(page, [{ read: [() => window.refused, 1] }, (p) => (p.page = 2)])
  await play(page, [{ link: "?page=2", read: [() => window.refused, 1] }])
})

test("a mistake in a declaration is named", async ({ page }) => {
  const said = await start(page, "ours", using("{ page: ssp.number }"))
  await expect.poll(() => said.join()).toMatch(/page: expected true/)
})
