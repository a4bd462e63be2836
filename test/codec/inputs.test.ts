import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { JSDOM } from "jsdom"
import { describe, expect, test } from "vitest"
import { make_trackable } from "../../node_modules/@sveltejs/kit/src/utils/url.js"

const Films = Search.make({ q: S.String, page: S.Int })
const values = { q: "a", page: 2 }

describe("a string", () => {
  test.each([
    "films?q=a&page=2",
    "./films?q=a&page=2",
    "../a=b/films?q=a&page=2",
    "films.test/a&b?q=a&page=2#x=1",
    "?q=a&page=2#top",
    "/films??q=a&page=2",
    "??q=a&page=2",
    " https://films.test/?page=2&q=a\u00a0",
    "\ufeff\t?page=2&q=a\r\n",
    " page=2&q=a\n",
  ])("%j is read whole, and so is what href makes of it", (input) => {
    expect(Films.read(input)).toEqual({ values, issues: [] })
    expect(Films.read(Films.href(input, { page: 3 }))).toEqual({ values: { q: "a", page: 3 }, issues: [] })
    expect(Films.decode(Films.href(input, { q: undefined }))).toEqual({ page: 2 })
  })

  test.each(["", "films", "films#top", "#page=9&q=b", "?", "x=1", "mailto:a@b.test", "a&b"])(
    "href(%j) is read",
    (base) => {
      expect(Films.decode(base)).toEqual({})
      expect(Films.decode(Films.href(base, values))).toEqual(values)
    },
  )

  test.each(["why?page=2", "C#"])("the query q=%s is no link", (q) => {
    expect(Films.decode(`q=${q}`)).toEqual({ q })
  })
})

describe("an object", () => {
  const link = "https://films.test/?q=a&page=2"
  const { window } = new JSDOM()
  test.each([
    ["a URL of another realm", new window.URL(link)],
    ["its params", new window.URL(link).searchParams],
    ["one with searchParams", { searchParams: new URL(link).searchParams }],
    ["one with params of another realm", { searchParams: new window.URL(link).searchParams }],
    ["a record with a key of that name", { searchParams: ["x"], q: "a", page: "2" }],
    ["a URL with a doubled ?", new URL("https://films.test/??q=a&page=2")],
  ])("is read: %s", (_, input) => {
    expect(Films.read(input)).toEqual({ values, issues: [] })
  })
})

describe.each([
  ["a load's url", (url) => url],
  ["an object with its searchParams", (url) => ({ searchParams: url.searchParams })],
])("given %s", (name, wrap) => {
  const Row = S.Struct({ id: S.String })
  const Tree = S.Struct({ children: S.Array(S.suspend(() => Tree)) })
  const Shop = Search.prefix(
    Search.make(
      { q: S.String, size: Param.brackets(S.Struct({ w: S.Int, tags: S.Array(S.String) })), rows: S.Array(Row) },
      { aliases: { size: ["dim"] } },
    ),
    "a.",
  )

  /** Whether SvelteKit would run a load again if this key changed or appeared. */
  const dependsOn = (search, query) => {
    const plain = new URL(`https://shop.test/?${query}`)
    const keys = new Set()
    let all = false
    const onUse = () => {
      all = true
    }
    expect(search.read(wrap(make_trackable(plain, onUse, (key) => keys.add(key))))).toEqual(search.read(plain))
    return (key) => all || keys.has(key)
  }

  test.each([
    [
      "a.q=x",
      ["a.q", "a.size", "a.size[w]", "a.dim[w]", "a.size[tags][]", "a.rows[0][id]", "a.rows[][id]", "a.rows[id]"],
    ],
    ["a.rows[0][id]=a&a.rows[1][id]=b&a.rows[7][id]=c", ["a.rows[2][id]", "a.rows[7][id]"]],
    ["a.size[w]=1&a.size[oops]=2", ["a.size[w]", "a.size[oops]"]],
  ])("a load at %s depends on the bracket keys that are there and that may come", (query, keys) => {
    expect(keys.filter(dependsOn(Shop, query))).toEqual(keys)
  })

  test("a load does not depend on other keys", () => {
    expect(dependsOn(Shop, "a.q=x&utm=1")("utm")).toBe(false)
    // Params alone cannot be listed without depending on them all.
    expect(dependsOn(Shop, "a.size[w]=1&utm=1")("utm")).toBe(name !== "a load's url")
  })

  test.each([S.Record(S.String, S.Int), Tree])("a load depends on any key where any may be ours", (k) => {
    expect(dependsOn(Search.make({ k }), "")("k[children][0][anything]")).toBe(true)
  })
})
