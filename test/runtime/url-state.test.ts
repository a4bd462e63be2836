import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schema, SchemaTransformation, Stream } from "effect"
import { Navigation, Param, Search, UrlState } from "effect-url-state"
import { TestNavigation } from "effect-url-state/testing"
import { Films } from "./films.js"
import { advance, start } from "./support.js"

const at = (url, name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), TestNavigation.layer(url)))

describe("values", () => {
  at("/films", "Back returns to the first page, and Forward to the second", function* () {
    const state = yield* UrlState.make(Films)
    yield* state.update({ page: 2 }, { history: "push" })
    yield* TestNavigation.back
    expect((yield* state.get).page).toBe(1)
    yield* TestNavigation.forward
    expect((yield* state.get).page).toBe(2)
  })

  at("/films", "functions of the values build on writes that have not landed", function* () {
    const state = yield* UrlState.make(Films)
    const next = state.update(({ page }) => ({ page: page + 1 }), { history: "push" })
    yield* Effect.all([next, next, next], { concurrency: "unbounded" })
    expect(yield* TestNavigation.entries).toEqual(["/films", "/films?page=4"])
  })

  at("/films", "state shows what the link holds, not what was assigned", function* () {
    const state = yield* UrlState.make(Films)
    yield* state.update({ from: new Date("2026-03-01T10:30Z") })
    expect((yield* state.get).from).toEqual(new Date("2026-03-01"))
  })

  at("/films?q=a&page=2&utm=1", "reset takes out the named fields, or all of them", function* () {
    const state = yield* UrlState.make(Films)
    yield* state.reset("page")
    expect(yield* TestNavigation.url).toBe("/films?q=a&utm=1")
    yield* state.reset()
    expect(yield* TestNavigation.url).toBe("/films?utm=1")
  })

  at("/?n=1", "states with different Searches on one key see each other", function* () {
    const number = yield* UrlState.make(Search.make({ n: Schema.Int }))
    const text = yield* UrlState.make(Search.make({ text: Schema.String }, { keys: { text: "n" } }))
    yield* start(number.update({ n: 7 }, { debounce: 100 }))
    expect(yield* text.get).toEqual({ text: "7" })
  })

  at("/?q=a&page=4", "a reset caused by a write does not bring its own field's history option", function* () {
    const search = Search.make(Films.fields, { resets: { page: ["q"] } })
    const state = yield* UrlState.make(search, { history: { page: "push" } })
    yield* state.update({ q: "b" })
    expect(yield* TestNavigation.entries).toEqual(["/?q=b"])
  })

  at("/?costly=a,b", "a field whose text is unchanged is neither decoded nor encoded again", function* () {
    let calls = 0
    const counted = SchemaTransformation.transform({
      decode: (text) => (calls++, text.split(",")),
      encode: (items) => (calls++, items.join()),
    })
    const costly = Schema.String.pipe(Schema.decodeTo(Schema.Array(Schema.String), counted))
    const state = yield* UrlState.make(Search.make({ costly, page: Schema.Int }))
    const before = (yield* state.get).costly
    calls = 0
    yield* state.update({ page: 2 })
    yield* TestNavigation.visit("?page=3&costly=a%2Cb")
    expect((yield* state.get).costly).toBe(before)
    expect(calls).toBe(0)
  })

  at("/films", "changes gives the current values and then each change of them", function* () {
    const state = yield* UrlState.make(Films)
    const seen = yield* start(Stream.runCollect(Stream.take(UrlState.changes(state), 3)))
    yield* advance(0)
    yield* state.update({ page: 2 }, { history: "push" })
    yield* TestNavigation.visit("?page=2&foreign=1")
    yield* TestNavigation.visit("?page=3")
    expect((yield* Fiber.join(seen)).map(({ page }) => page)).toEqual([1, 2, 3])
  })
})

describe("a write that changes nothing touches no history", () => {
  for (const [link, patch] of [
    ["/", { page: 1 }],
    ["/", { from: undefined }],
    ["/", {}],
    ["/?page=02", { page: 2 }],
    ["/?q=a%20b", { q: "a b" }],
    ["/?search=a", { q: "a" }],
    ["/?genres[]=a", { genres: ["a"] }],
  ]) {
    at(link, `${JSON.stringify(patch)} on ${link}`, function* () {
      const state = yield* UrlState.make(Films, { history: "push", debounce: 100 })
      expect(yield* state.update(patch)).toBe("unchanged")
      expect(yield* TestNavigation.entries).toEqual([link])
    })
  }

  at("/", "a write and its undoing in one tick", function* () {
    const state = yield* UrlState.make(Films, { history: "push" })
    const outcomes = yield* Effect.all([state.update({ page: 2 }), state.update({ page: 1 })], { concurrency: 2 })
    expect(outcomes).toEqual(["unchanged", "unchanged"])
    expect(yield* TestNavigation.entries).toEqual(["/"])
  })

  at("/?page=abc", "but the value shown for an invalid key mends the link", function* () {
    const state = yield* UrlState.make(Films)
    expect(yield* state.update({ page: 1 })).toBe("committed")
    expect([yield* TestNavigation.url, yield* state.issues]).toEqual(["/", []])
  })
})

describe("clean", () => {
  const search = Search.make(
    { ...Films.fields, from: Param.oneOf(Param.UtcDate, Param.UnixSeconds) },
    { aliases: { q: ["search"] } },
  )
  for (const [link, cleaned] of [
    ["/?page=abc&utm=a%20b#top", "/?utm=a%20b#top"],
    ["/?search=old&page=2", "/?q=old&page=2"],
    ["/?from=1704067200", "/?from=2024-01-01"],
    ["/?q=a&q=b", "/?q=a"],
    ["/?page=2&q=a", "/?page=2&q=a"],
  ]) {
    at(link, `replaces ${link} with ${cleaned}`, function* () {
      const state = yield* UrlState.make(search, { clean: true, history: "push", debounce: 500 })
      yield* state.flush
      expect(yield* TestNavigation.entries).toEqual([cleaned])
    })
  }
})

describe("mistakes", () => {
  at("/?q=a", "an invalid patch names its field and changes nothing", function* () {
    const state = yield* UrlState.make(Films)
    for (const patch of [{ page: 0 }, { pgae: 2 }]) {
      const error = yield* Effect.flip(state.update({ q: "b", ...patch }))
      expect(error).toMatchObject({ _tag: "EncodeError", field: Object.keys(patch)[0] })
    }
    expect((yield* state.get).q).toBe("a")
  })

  const Packed = Search.packed(Search.make({ a: Schema.String, b: Schema.String }, { limits: { maxBytes: 20 } }), {
    key: "s",
  })
  const long = "x".repeat(12)

  at("/", "fields that fit alone but not together in their packed key are refused", function* () {
    const state = yield* UrlState.make(Packed)
    yield* state.update({ a: long })
    expect(yield* Effect.flip(state.update({ b: long }))).toMatchObject({ _tag: "EncodeError", reason: "TooLarge" })
    expect(yield* state.get).toEqual({ a: long, b: undefined })
  })

  at(`/?${Packed.encode({ a: long })}`, "a write fails if the one that made room for it is cancelled", function* () {
    const [one, two] = yield* Effect.all([UrlState.make(Packed, { debounce: 100 }), UrlState.make(Packed)])
    yield* start(one.reset("a"))
    const write = yield* start(Effect.flip(two.update({ b: long }, { debounce: 100 })))
    yield* one.cancel
    yield* advance(100)
    expect([(yield* Fiber.join(write)).reason, yield* two.get]).toEqual(["TooLarge", { a: long, b: undefined }])
  })

  it.each([
    [{ debounce: { qq: 1 } }, 'debounce: "qq" is not a field'],
    [{ debounce: -1 }, "debounce: -1 is not a delay"],
    [{ history: { q: "pish" } }, 'history: "pish" is not "replace" or "push"'],
  ])("the options %j fail at once", (options, message) => {
    expect(() => Effect.runSync(Effect.provide(UrlState.make(Films, options), Navigation.layerMemory()))).toThrow(
      message,
    )
  })
})

describe("layers", () => {
  it.effect("each build of one layer has its own link and queue", () =>
    Effect.gen(function* () {
      const layer = Navigation.layerMemory("https://example.test/films?page=2#top")
      const request = (q) =>
        Effect.gen(function* () {
          yield* (yield* UrlState.make(Films)).update({ q })
          return yield* (yield* Navigation).url
        }).pipe(Effect.provide(layer))
      const links = yield* Effect.all([request("a"), request("b")], { concurrency: 2 })
      expect(links).toEqual(["/films?page=2&q=a#top", "/films?page=2&q=b#top"])
    }),
  )

  at("https://example.test//other.test/", "a path that starts with // never becomes a host", function* () {
    yield* (yield* UrlState.make(Films)).update({ page: 2 })
    expect(new URL(yield* TestNavigation.url, "https://example.test").href).toBe(
      "https://example.test//other.test/?page=2",
    )
  })

  at("/a", "TestNavigation keeps its entries as a browser does", function* () {
    yield* TestNavigation.back
    for (const link of ["b", "?x=a b", "?x=a b", "#top"]) yield* TestNavigation.visit(link)
    expect(yield* TestNavigation.entries).toEqual(["/a", "/b", "/b?x=a%20b", "/b?x=a%20b#top"])
    yield* TestNavigation.back
    yield* TestNavigation.back
    yield* TestNavigation.visit("/c")
    yield* TestNavigation.forward
    expect([yield* TestNavigation.url, yield* TestNavigation.entries]).toEqual(["/c", ["/a", "/b", "/c"]])
  })
})
