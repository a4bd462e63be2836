import { Effect, Schema as S } from "effect"
import { DecodeError, EncodeError, Param, Search } from "effect-url-state"
import { describe, expect, test } from "vitest"

const fields = {
  q: S.String.pipe(Param.withDefault("")),
  page: S.Int.pipe(Param.withDefault(1)),
  tags: S.Array(S.String).pipe(Param.withDefault([])),
  film: Param.Base36,
}
const Films = Search.make(fields, { aliases: { q: ["search", "s"] }, resets: { page: ["q", "tags"], film: ["page"] } })
const defaults = { q: "", page: 1, tags: [], film: undefined }

describe("reading", () => {
  const link = "https://films.test/a?q=x+y&tags=a&tags=b#page=2"
  test.each(
    [
      link,
      "/a?q=x+y&tags=a&tags=b#page=2",
      "?q=x+y&tags=a&tags=b",
      "q=x y&tags=a&tags=b",
      "app://a?q=x+y&ta\r\ngs=a&tags=b \n",
      new URL(link),
      new URL(link).searchParams,
      new Request(link),
      { q: "x y", tags: ["a", "b"], page: undefined },
    ].map((input) => [input]),
  )("%o gives the same values", (input) => {
    expect(Films.decode(input)).toEqual({ ...defaults, q: "x y", tags: ["a", "b"] })
  })

  test.each([
    ["s=a", "a"],
    ["s=a&search=b", "b"],
    ["search=b&q=", ""],
  ])("an alias yields to the key and to earlier aliases: %s", (query, q) => {
    expect(Films.read(query)).toEqual({ values: { ...defaults, q }, issues: [] })
  })

  test("decodeEffect fails with every issue", () => {
    const error = Effect.runSync(Effect.flip(Films.decodeEffect("page=x&film=!&q=a")))
    expect(error).toBeInstanceOf(DecodeError)
    expect(error.issues.map(({ field }) => field)).toEqual(["page", "film"])
    expect(Effect.runSync(Films.decodeEffect(""))).toEqual(Films.defaults)
  })

  test("schema is strict in both directions", () => {
    expect(S.decodeSync(Films.schema)("page=2")).toEqual({ ...defaults, page: 2 })
    expect(S.encodeSync(Films.schema)({ ...defaults, page: 2 })).toBe("page=2")
    expect(() => S.decodeSync(Films.schema)("page=x")).toThrow("page: ")
    expect(() => S.encodeSync(Films.schema)({ ...defaults, page: 0.5 })).toThrow("page: ")
  })

  test.each(["__proto__", "constructor", "toString"])("%s is an ordinary name and key", (name) => {
    const search = Search.make({ [name]: S.String })
    expect(Object.entries(search.decode(`${name}=a`))).toEqual([[name, "a"]])
    expect(Object.entries(search.decode(""))).toEqual([[name, undefined]])
    expect([search.encode({}), search.encode({ [name]: "a" }), search.href("/", {})]).toEqual(["", `${name}=a`, "/"])
  })
})

describe("writing", () => {
  test("encode keeps the declared order, and ignores what is not a field", () => {
    expect(Films.encode({ film: 35, other: 1, page: 1, q: "a" })).toBe("q=a&film=z")
  })

  test("showDefaults writes the defaults that it is given", () => {
    const search = Search.make(fields, { showDefaults: true })
    expect([search.encode({ page: 1 }), search.canonical("")]).toEqual(["page=1", "q=&page=1&tags="])
  })

  test.each(["a b", "é=&#", "/path", "https://a", "k[]", "?", "amp;k", "end."])("the key %j reads back", (key) => {
    const search = Search.make({ k: S.Int }, { keys: { k: key } })
    expect(search.decode(search.encode({ k: 1 }))).toEqual({ k: 1 })
  })

  test("encodeEffect fails with an EncodeError", () => {
    const error = Effect.runSync(Effect.flip(Films.encodeEffect({ page: 0.5 })))
    expect(error).toBeInstanceOf(EncodeError)
    expect(error).toMatchObject({ field: "page", reason: "Invalid", message: expect.stringMatching(/^page: 0.5 /) })
  })

  test.each([
    ["changes a field in place", "/f?a=%7e&film=1&&b#c?d", { film: 35 }, "/f?a=%7e&film=z&&b#c?d"],
    ["appends", "https://a.test/f#c", { film: 35 }, "https://a.test/f?film=z#c"],
    ["takes a URL", new URL("https://a.test/?x"), { film: 35 }, "https://a.test/?x&film=z"],
    ["takes a relative path", "f", { film: 35 }, "f?film=z"],
    ["takes a query", "x=1", { film: 35 }, "x=1&film=z"],
    ["removes", "/f?film=z", { film: undefined }, "/f"],
    ["keeps a bare ? where there is no path", "?film=z", { film: undefined }, "?"],
    ["drops other spellings", "/?tags[]=a&x&amp;tags[1]=b&s=c&search=d", { tags: ["e"], q: "f" }, "/?tags=e&x&q=f"],
    ["leaves an invalid field that it was not given", "/?page=x", { film: 1 }, "/?page=x&film=1"],
    ["resets, in a chain", "/?page=3&film=z", { q: "a" }, "/?q=a"],
    ["does not reset what the patch sets", "/?page=3", { q: "a", page: 3 }, "/?page=3&q=a"],
    ["does not reset for another spelling of the same value", "/?s=a&page=3", { q: "a" }, "/?q=a&page=3"],
  ])("href %s", (_, base, patch, expected) => {
    expect(Films.href(base, patch)).toBe(expected)
  })

  test("href refuses what is not a field", () => {
    expect(() => Films.href("/", { pgae: 2 })).toThrow("pgae: 2 is for a field that does not exist.")
  })

  test("canonical is one query for each state", () => {
    expect(Films.canonical("/f?utm=1&film=0Z&tags[0]=a&page=x&s=b%20c")).toBe("q=b+c&tags=a&film=z")
    const { canonical } = Search.make({ a: S.Record(S.String, S.Int), b: S.ReadonlySet(S.ReadonlySet(S.Int)) })
    expect(canonical('a={"y":1,"x":2}&b=[[3,1],[2]]')).toBe(canonical('a={"x":2,"y":1}&b=[[2],[1,3]]'))
  })
})

describe("under SvelteKit", () => {
  // Own properties that report their use, as on the URL that a load is given.
  const track = (link) => {
    const [url, plain, asked] = [new URL(link), new URL(link), new Set()]
    const report = (what, result) => (asked.add(what), result)
    const get = (params, member) =>
      ["get", "getAll", "has"].includes(member)
        ? (key) => report(key, params[member](key))
        : report("*", params[member])
    Object.defineProperty(url, "searchParams", { value: new Proxy(plain.searchParams, { get }) })
    for (const name of ["href", "pathname", "search", "toString", "toJSON"]) {
      Object.defineProperty(url, name, { get: () => report("*", plain[name]) })
    }
    return { url, asked }
  }

  test("a load depends on every spelling of its own keys, and on nothing else", () => {
    const link = "https://a.test/?q=%E9&tags[0]=a&tags[1]=b&utm=1"
    const { url, asked } = track(link)
    expect(Films.read(url)).toEqual(Films.read(link))
    expect([...asked]).toEqual(expect.arrayContaining(["q", "amp;q", "s", "page", "tags[]", "tags[1]", "tags[2]"]))
    expect([asked.has("*"), asked.has("utm")]).toEqual([false, false])
  })

  test("a picked or packed Search narrows and widens that", () => {
    const { url, asked } = track("https://a.test/?q=a")
    Search.packed(Search.pick(Films, ["film"]), { key: "z" }).decode(url)
    expect([...asked]).toEqual(["film", "amp;film", "z", "amp;z"])
  })
})
