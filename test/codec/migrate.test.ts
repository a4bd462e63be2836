import { expect, it } from "@effect/vitest"
import { Effect, Schema as S } from "effect"
import { Param, Search, UrlState } from "effect-url-state"
import { checkRoundTrip, TestNavigation } from "effect-url-state/testing"
import { describe, test } from "vitest"

const price = S.Int.check(S.isLessThan(1000))
const pair = (separator) => Param.delimited(S.Tuple([S.Int, S.Int]), { separator })
const Today = Search.make({ q: S.String, min: price, max: price })
const Old = Search.make({ range: pair("-") })
const split = ({ range }) => ({ min: range?.[0], max: range?.[1] })
const Prices = Search.migrate(Today, Old, split)
const issuesOf = (search, query) => search.read(query).issues.map(({ field, key }) => `${field} under ${key}`)

describe("reading", () => {
  test.each([
    ["range=10-50", { min: 10, max: 50 }, []],
    ["range=10-50&max=60", { min: 10, max: 60 }, []],
    ["q=a&amp;range=10-50", { q: "a", min: 10, max: 50 }, []],
    ["range=&min=1", { min: 1 }, []],
    ["range=10-50&max=x", { min: 10 }, ["max under max"]],
    ["range=cheap&max=60", { max: 60 }, ["range under range"]],
    ["range=10-5000", { min: 10 }, ["max under range"]],
    ["range=10-5000&max=60", { min: 10, max: 60 }, []],
  ])("%s", (query, values, issues) => {
    expect([Prices.decode(query), issuesOf(Prices, query)]).toEqual([values, issues])
  })

  test.each([
    [() => JSON.parse("{"), 'range: "10-50" made its migration throw: SyntaxError'],
    [() => undefined, 'range: "10-50" was converted to undefined, which is not an object of values.'],
    [async () => ({ min: 1 }), "which is not an object of values."],
    [() => ({ least: 1 }), 'range: "10-50" was converted to "least", which is not a field.'],
    [() => ({ min: "1" }), 'range: "10-50" was converted to a value that is refused. min: "1" is not'],
  ])("a faulty convert is an issue: %#", (convert, message) => {
    const { values, issues } = Search.migrate(Today, Old, convert).read("q=a&range=10-50")
    expect([values, issues.map((issue) => issue.message)]).toEqual([{ q: "a" }, [expect.stringContaining(message)]])
  })

  test("a link without old keys never reaches convert, so old defaults do not leak", () => {
    const search = Search.migrate(Today, Search.make({ range: pair("-").pipe(Param.withDefault([0, 9])) }), split)
    expect(search.decode("q=a")).toEqual({ q: "a" })
  })

  test("converted values meet the checks across fields, and count for a required one", () => {
    const fields = S.Struct({ min: S.Int.pipe(Param.required), max: S.Int })
    const search = Search.migrate(Search.make(fields.check(S.makeFilter(({ min, max }) => min <= max))), Old, split)
    expect(search.read("range=1-2").issues).toEqual([])
    expect(search.read("range=2-1")).toMatchObject({ values: { min: undefined }, issues: [{}, {}] })
  })

  test("a value that converts to the default still counts for the field", () => {
    const search = Search.migrate(Search.make({ min: S.Int.pipe(Param.withDefault(10)), max: S.Int }), Old, split)
    expect([search.decode("range=10-50"), search.canonical("range=10-50")]).toEqual([{ min: 10, max: 50 }, "max=50"])
  })

  test("bracket keys can be the old ones, or today's", () => {
    const Nested = Search.make({ price: Param.brackets(S.Struct({ min: S.Int, max: S.Int })) })
    const flattened = Search.migrate(Today, Nested, ({ price }) => ({ ...price }))
    expect(flattened.href("/?price[min]=1&price[max]=2", { min: undefined })).toBe("/?max=2")
    const nested = Search.migrate(Nested, Old, (old) => ({ price: split(old) }))
    expect(decodeURI(nested.canonical("range=1-2"))).toBe("price[min]=1&price[max]=2")
  })

  test("a load asks SvelteKit for the old keys too", () => {
    const url = new URL("https://example.test/?range=10-50")
    const asked = []
    const tracked = new URLSearchParams(url.search)
    for (const method of ["get", "getAll", "has"]) {
      tracked[method] = (key) => (asked.push(key), URLSearchParams.prototype[method].call(tracked, key))
    }
    Object.defineProperty(url, "searchParams", { value: tracked })
    expect(Prices.decode(url)).toEqual({ min: 10, max: 50 })
    expect(asked).toContain("range")
  })
})

describe("writing", () => {
  test.each([
    ["/?range=10-50", { min: undefined }, "/?max=50"],
    ["/?utm=a%20b&range=10-50#top", { q: "a" }, "/?utm=a%20b&min=10&max=50&q=a#top"],
    ["/?range=10-50&max=60", { min: 20 }, "/?max=60&min=20"],
    ["/?range=10-50", { min: undefined, max: undefined }, "/"],
    ["/?range=cheap", { min: 1 }, "/?min=1"],
    ["/?range=10-50", {}, "/?range=10-50"],
  ])("%s with %o", (link, patch, result) => expect(Prices.href(link, patch)).toBe(result))

  test("canonical gives today's keys", () => expect(Prices.canonical("max=60&range=10-50")).toBe("min=10&max=60"))

  test("every state survives its link", () => checkRoundTrip(Prices, { seed: 1, numRuns: 50 }))

  it.effect("clean and update rewrite an old link", () =>
    Effect.gen(function* () {
      const state = yield* UrlState.make(Prices)
      expect(yield* state.update({ min: undefined })).toBe("committed")
      expect(yield* TestNavigation.url).toBe("/?max=50")
      yield* TestNavigation.visit("/?range=1-2&utm=a")
      yield* UrlState.make(Prices, { clean: true })
      yield* state.flush
      expect(yield* TestNavigation.url).toBe("/?utm=a&min=1&max=2")
    }).pipe(Effect.provide(TestNavigation.layer("/?range=10-50"))),
  )
})

describe("a key that both definitions have", () => {
  const Whole = Search.make({ q: S.String, range: pair("-") }, { aliases: { q: ["search"] } })
  const Shared = Search.migrate(Today, Whole, (old) => ({ q: old.q, ...split(old) }))
  const Sorted = Search.migrate(
    Search.make({ sort: Param.sort(["year", "title"]) }),
    Search.make({ sort: S.Literals(["newest", "title", "best"]) }),
    ({ sort }) => ({ sort: [{ id: sort === "newest" ? "year" : sort, desc: true }] }),
  )

  test("stays where it is", () => expect(Shared.href("/?q=a&range=1-2", { min: 0 })).toBe("/?q=a&min=0&max=2"))

  test("loses the aliases that only the old one has", () => {
    expect(Shared.href("/?search=a", { min: 0 })).toBe("/?q=a&min=0")
    expect(Shared.href("/?search=a&q=b", { min: 0 })).toBe("/?q=b&min=0")
    expect(Shared.href("/?search=a&q=b", { q: undefined })).toBe("/")
  })

  test("is today's, unless only the old one can read it", () => {
    expect(["sort=title", "sort=newest"].map(Sorted.canonical)).toEqual(["sort=title", "sort=-year"])
    expect(Sorted.read("sort=newest").issues).toEqual([])
    expect(Sorted.read("sort=x").issues).toMatchObject([{ message: expect.stringContaining('"year", "title"') }])
  })

  it.effect("does not keep its issue once it has left the link", () =>
    Effect.gen(function* () {
      const state = yield* UrlState.make(Sorted)
      expect(yield* state.issues).toHaveLength(1)
      yield* TestNavigation.visit("/?utm=a")
      expect(yield* state.issues).toEqual([])
    }).pipe(Effect.provide(TestNavigation.layer("/?sort=best"))),
  )
})

describe("a chain", () => {
  const Oldest = Search.make({ under: S.Int })
  const flat = Search.migrate(Prices, Oldest, ({ under }) => ({ min: 0, max: under }))
  const middle = Search.migrate(Old, Oldest, ({ under }) => ({ range: [0, under] }))
  const nested = Search.migrate(Today, middle, split)

  test.each([flat, nested])("reads every version, and the newest wins: %#", (search) => {
    const links = ["under=5", "under=5&range=1-2", "under=5&max=7"]
    expect(links.map(search.canonical)).toEqual(["min=0&max=5", "min=1&max=2", "min=0&max=7"])
    expect(search.href("/?under=5", { min: undefined })).toBe("/?max=5")
    expect(issuesOf(search, "under=x")).toEqual(["under under under"])
  })

  test("may spell one key in two ways", () => {
    const search = Search.migrate(Prices, Search.make({ range: pair(":") }), split)
    expect(search.read("range=1:2")).toEqual({ values: { min: 1, max: 2 }, issues: [] })
    expect(search.read("range=x").issues).toHaveLength(1)
  })

  test("may come back to a key", () => {
    const first = Search.migrate(Old, Search.make({ min: S.Int }), ({ min }) => ({ range: [min, 999] }))
    const search = Search.migrate(Today, first, split)
    expect(["min=3", "min=3&range=1-2"].map(search.canonical)).toEqual(["min=3", "min=3&max=2"])
  })
})

describe("with the combinators", () => {
  const pack = (search, key = "s") => Search.packed(search, { key })
  const Tabs = Search.make({ tab: S.Int })
  const oldBlob = pack(Search.merge(Old, Search.make({ q: S.String }))).encode({ q: "a", range: [10, 50] })

  test("toJsonSchema has only today's keys", () => {
    expect(Object.keys(Search.toJsonSchema(Prices).properties)).toEqual(["q", "min", "max"])
  })

  test("prefix moves the old keys too", () => {
    expect(Search.prefix(Prices, "a.").href("/?range=1-2&a.range=3-4", { min: 0 })).toBe("/?range=1-2&a.min=0&a.max=4")
  })

  test("pick keeps the values of the fields that it leaves out", () => {
    const picked = Search.prefix(Search.pick(Prices, ["min"]), "a.")
    expect(picked.read("a.range=10-50")).toEqual({ values: { min: 10 }, issues: [] })
    expect(picked.href("/?a.range=10-50", { min: undefined })).toBe("/?a.max=50")
    expect(picked.href("/?a.range=10-50&a.max=60", { min: 1 })).toBe("/?a.max=60&a.min=1")
  })

  test("pick has no issue for an old key that feeds only other fields", () => {
    expect(["q", "min"].map((name) => issuesOf(Search.pick(Prices, [name]), "range=x").length)).toEqual([0, 1])
  })

  test("pick of a packed one sees the fields that it leaves out", () => {
    const packed = pack(Prices)
    const link = Search.pick(packed, ["min"]).href(`/?${packed.encode({ max: 60 })}&range=10-50`, { min: 1 })
    expect(pack(Today).decode(link)).toEqual({ min: 1, max: 60 })
    expect(link).toMatch(/^\/\?s=[\w-]+$/)
  })

  test("two picks can be merged again", () => {
    const search = Search.merge(Search.pick(Prices, ["min"]), Search.pick(Prices, ["max"]))
    expect(search.href("/?range=10-50", { min: 1 })).toBe("/?min=1&max=50")
    expect(search.read("range=x").issues).toHaveLength(1)
  })

  test.each([
    ["first", Search.merge(Prices, pack(Tabs), { resets: { tab: ["min"] } })],
    ["last", Search.merge(pack(Tabs), Prices, { resets: { tab: ["min"] } })],
  ])("merge takes it %s, beside a packed part", (_, search) => {
    const tab = pack(Tabs).encode({ tab: 2 })
    expect(search.read(`${tab}&range=10-50`)).toEqual({ values: { tab: 2, min: 10, max: 50 }, issues: [] })
    expect(search.href(`/?${tab}&range=10-50`, { min: 1 })).toBe("/?min=1&max=50")
    checkRoundTrip(search, { seed: 1, numRuns: 20 })
  })

  test("merge refuses a part that needs an old key", () => {
    expect(() => Search.merge(Prices, Search.make({ range: S.String }))).toThrow('migrates from the key "range"')
  })

  test.each([
    ["packed after migrating", pack(Prices)],
    ["packed on both sides", Search.migrate(pack(Today), pack(Old), split)],
  ])("%s opens old blobs and old plain keys", (_, search) => {
    for (const query of [oldBlob, "q=a&range=10-50"]) {
      expect(search.read(query)).toEqual({ values: { q: "a", min: 10, max: 50 }, issues: [] })
      expect(pack(Today).decode(search.href(`/?${query}`, { min: undefined }))).toEqual({ q: "a", max: 50 })
      expect(search.decode(search.href(`/?${query}`, { min: undefined })).min).toBeUndefined()
    }
    expect(issuesOf(search, "s=!&range=10-50")).toEqual(["s under s"])
  })

  test("a blob that cannot be packed again within its limit is an issue", () => {
    const blob = pack(Search.make({ q: S.String, n: Param.Flag })).encode({ q: "abcdefghij", n: true })
    const tight = Search.make(Today.fields, { limits: { maxLength: blob.length - 2 } })
    const search = Search.migrate(tight, Search.make({ n: Param.Flag }), () => ({ min: 1 }))
    expect(Search.packed(search, { key: "s", checksum: true }).read(blob)).toMatchObject({
      values: { q: "abcdefghij" },
      issues: [{ key: "s", reason: "TooLarge" }],
    })
  })

  test("a packed definition can give way to a plain one", () => {
    const search = Search.migrate(Today, pack(Today), (old) => old)
    const blob = pack(Today).encode({ q: "a", min: 1 })
    expect(search.href(`/?${blob}&q=b`, { max: 2 })).toBe("/?q=b&min=1&max=2")
    expect(issuesOf(search, "s=!&q=a")).toEqual(["s under s"])
    expect(search.href("/?s=!&q=a", { max: 2 })).toBe("/?q=a&max=2")
  })
})
