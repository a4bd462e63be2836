import { it } from "@effect/vitest"
import { Effect, Schema as S } from "effect"
import { Param, Search, UrlState } from "effect-url-state"
import { TestNavigation } from "effect-url-state/testing"
import { inflateRawSync } from "node:zlib"
import { describe, expect, test } from "vitest"

const int = (value) => S.Int.pipe(Param.withDefault(value))
const Films = Search.make({ q: S.String, page: int(1) }, { aliases: { q: ["search"] }, resets: { page: ["q"] } })
const range = (check, fields = { min: int(0), max: int(10) }) =>
  Search.make(S.Struct({ ...fields, q: S.String }).check(S.makeFilter(check)))
const Range = range(({ min, max }) => min <= max || { path: ["min"], issue: "min is above max" })

describe("a cross-field check", () => {
  test.each([
    ["passes", Range, "min=2&max=3&q=a", { min: 2, max: 3, q: "a" }, []],
    ["makes the field that it names fall back", Range, "min=5&max=3&q=a", { min: 0, max: 3, q: "a" }, ["min"]],
    ["makes all fall back if that is not enough", Range, "max=-1", { min: 0, max: 10 }, ["max"]],
    [
      "makes all fall back if it names none",
      range(({ min, max }) => min <= max),
      "min=11&q=a",
      { min: 0, max: 10 },
      ["min", "q"],
    ],
    [
      "is skipped while a field that it reads is absent",
      range(({ min, max }) => min <= max, { min: S.Int, max: S.Int }),
      "min=5",
      { min: 5 },
      [],
    ],
    [
      "holds after merge and prefix",
      Search.merge(Search.prefix(Range, "r."), Search.pick(Films, ["page"])),
      "r.min=11",
      { min: 0, max: 10, page: 1 },
      ["min"],
    ],
    ["holds among picked fields", Search.pick(Range, ["min", "max"]), "min=11", { min: 0, max: 10 }, ["min"]],
    ["is dropped with a field that it reads", Search.pick(Range, ["min"]), "min=11", { min: 11 }, []],
  ])("%s", (_, search, query, values, failed) => {
    expect(search.decode(query)).toEqual(values)
    expect(search.read(query).issues.map(({ field }) => field)).toEqual(failed)
  })

  test("refuses a write that would break it", () => {
    expect(() => Range.encode({ min: 11 })).toThrow("min: 11 is not valid: min is above max")
    expect(() => Range.href("/?min=5", { max: 3 })).toThrow("max: 3 is not valid: min is above max")
    expect(Range.href("/?min=5", { min: 1, max: 3 })).toBe("/?min=1&max=3")
  })

  test("that the link already breaks does not block other writes", () => {
    expect(Range.href("/?min=11", { q: "a" })).toBe("/?min=11&q=a")
  })
})

test("merge keeps each side's aliases, resets and limits", () => {
  const both = Search.merge(Films, Search.make({ note: S.String }, { limits: { maxLength: 2 } }))
  expect(both.href("/?search=a&page=2", { q: "long", note: "ok" })).toBe("/?q=long&note=ok")
  expect(both.read("note=long").issues).toMatchObject([{ reason: "TooLarge" }])
})

describe("merge", () => {
  const [Text, Sort, Paging] = [{ q: S.String }, { sort: S.String }, { page: int(1) }].map((part) => Search.make(part))

  test("takes any number of parts, and resets that cross them", () => {
    const all = Search.merge(Text, Sort, Search.prefix(Paging, "t."), { resets: { page: ["q"] } })
    expect([{ q: "a" }, { sort: "a" }].map((patch) => all.href("/?t.page=2", patch))).toEqual([
      "/?q=a",
      "/?t.page=2&sort=a",
    ])
    expect(Search.merge(Text).encode({ q: "a" })).toBe("q=a")
  })

  test("adds its resets to those of the parts", () => {
    const all = Search.merge(Films, Sort, { resets: { page: ["sort"] } })
    expect([{ q: "a" }, { sort: "a" }].map((patch) => all.href("/?page=2", patch))).toEqual(["/?q=a", "/?sort=a"])
  })

  test("can be the callback of reduce", () => {
    expect(Object.keys([Text, Sort, Paging].reduce(Search.merge).fields)).toEqual(["q", "sort", "page"])
  })

  test.each([
    ['both have a field named "q"', () => Search.merge(Text, Sort, Films)],
    ['resets: "size" is not a field', () => Search.merge(Text, Paging, { resets: { page: ["size"] } })],
    ["Pass the fields to Search.make first", () => Search.merge(Text, { page: int(1) })],
    ["Pass the fields to Search.make first", () => Search.merge(Text, undefined)],
  ])("says: %s", (message, mistake) => expect(mistake).toThrow(message))
})

it.effect("a state tells a bracket key from a text that looks like one", () =>
  Effect.gen(function* () {
    const state = yield* UrlState.make(Search.make({ k: S.Struct({ w: S.Int }) }))
    expect(yield* state.get).toEqual({ k: { w: 3 } })
    yield* TestNavigation.visit("/?k=%26[w]=3")
    expect(yield* state.get).toEqual({ k: undefined })
  }).pipe(Effect.provide(TestNavigation.layer("/?k[w]=3"))),
)

test("pick treats the other fields as foreign", () => {
  const picked = Search.pick(Films, ["q"])
  expect(picked.read("search=a&page=x")).toEqual({ values: { q: "a" }, issues: [] })
  expect(picked.href("/?page=2", { q: "a" })).toBe("/?page=2&q=a")
})

test("prefix changes keys and aliases, not names", () => {
  const left = Search.prefix(Films, "left.")
  expect(left.decode("q=no&left.search=a")).toEqual({ q: "a", page: 1 })
  expect(left.read("left.page=x").issues).toMatchObject([{ field: "page", key: "left.page" }])
  expect(left.href("/?page=2&left.page=3", { q: "a" })).toBe("/?page=2&left.q=a")
})

describe("packed", () => {
  const Packed = Search.packed(Films, { key: "s" })
  const blob = Packed.encode({ q: "a b", page: 2 })

  test("holds the plain query, deflated", () => {
    expect(inflateRawSync(Buffer.from(new URLSearchParams(blob).get("s"), "base64url")).toString()).toBe("q=a+b&page=2")
  })
  test("leaves its key out for the defaults", () => {
    expect([Packed.encode({ page: 1 }), Packed.href(`/?x&${blob}`, { q: undefined })]).toEqual(["", "/?x"])
  })
  test("lets plain keys win, until they are written", () => {
    expect(Packed.decode(`${blob}&page=5`)).toEqual({ q: "a b", page: 5 })
    expect(Packed.href(`/?${blob}&page=5`, { page: 2 })).toBe(`/?${blob}`)
    expect(Packed.canonical("page=2&search=a+b")).toBe(blob)
  })
  test("reports a corrupt key under its name, and still reads plain keys", () => {
    expect(Packed.read("s=!&page=5")).toMatchObject({ values: { page: 5 }, issues: [{ field: "s", key: "s" }] })
  })
  test("can be prefixed, and merged with plain fields", () => {
    const both = Search.merge(Search.prefix(Packed, "a."), Search.make({ tab: S.Int }))
    const query = both.encode({ q: "x", tab: 2 })
    expect([...new URLSearchParams(query).keys()].sort()).toEqual(["a.s", "tab"])
    expect(both.decode(query)).toEqual({ q: "x", page: 1, tab: 2 })
  })
})
