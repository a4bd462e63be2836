import { Layer, Effect, Option, Schema, SchemaTransformation } from "effect"
import { Param, Search } from "effect-url-state"
import { TestNavigation } from "effect-url-state/testing"
import { box } from "effect-url-state/toolbelt"
import { flushSync } from "svelte"
import { describe, expect, test } from "vitest"
import { Films } from "../../runtime/films.js"
import { open } from "./open.svelte.js"

describe("assignment", () => {
  test("params holds only the fields, whatever their names", async () => {
    const names = ["update", "constructor", "__proto__"]
    const { params, link } = open(Search.make(Object.fromEntries(names.map((name) => [name, Schema.String]))))
    for (const name of names) params[name] = "x"
    expect(Object.keys(params)).toEqual(names)
    expect(await link()).toBe("/?update=x&constructor=x&__proto__=x")
  })

  test("undefined is the default, and so is null unless the field takes it", async () => {
    const number = Schema.Int.pipe(Param.withDefault(1))
    const search = Search.make({ a: number, b: number, c: Schema.NullOr(Schema.Int) })
    const { params, link } = open(search, "/?a=2&b=2&c=2")
    Object.assign(params, { a: undefined, b: null, c: null })
    expect([{ ...params }, await link()]).toEqual([{ a: 1, b: 1, c: null }, "/?c=null"])
  })

  test("a refused one leaves the state, and shows in issues until the next", async () => {
    const { params, url } = open(Films, "/?page=2")
    params.page = 1.5
    expect(params.page).toBe(2)
    expect(url.issues).toMatchObject([{ field: "page", reason: "Invalid", message: expect.stringContaining("1.5") }])
    await expect(url.update({ page: -1 })).rejects.toMatchObject({ _tag: "EncodeError" })
    params.page = 2
    expect(url.issues).toEqual([])
  })

  test("wakes only the readers of the field that changed", () => {
    const runs = { q: 0, genres: 0, issues: 0 }
    const { params } = open(Films, "/?genres=a&from=bad", {}, (params, url) => {
      $effect(() => void (params.q, runs.q++))
      $effect(() => void (params.genres, runs.genres++))
      $effect(() => void (url.issues, runs.issues++))
    })
    params.q = "x"
    flushSync()
    expect(runs).toEqual({ q: 2, genres: 1, issues: 1 })
  })

  test("inside an effect subscribes that effect to nothing", async () => {
    let runs = 0
    const { params, link } = open(Films, "/", {}, (params, url) => {
      $effect(() => {
        runs++
        params.page = 2
        url.update(({ q }) => ({ q: `${q}a` }))
      })
    })
    params.page = 3
    expect([await link(), runs]).toEqual(["/?page=3&q=a", 1])
  })
})

describe("nested writes", () => {
  class View extends Schema.Class("View")({ zoom: Schema.Int }) {}
  const search = Search.make({
    ids: Schema.Array(Schema.Int).check(Schema.isUnique()),
    deep: Schema.Struct({
      rows: Schema.Array(Schema.Struct({ n: Schema.Int, tag: Schema.optionalKey(Schema.String) })),
    }),
    set: Schema.ReadonlySet(Schema.String),
    map: Schema.ReadonlyMap(Schema.String, Schema.Array(Schema.Int)),
    day: Param.UtcDate,
    view: View,
  })

  test.each([
    ["ids=1&ids=2&ids=3", (p) => p.ids.reverse(), "ids=3&ids=2&ids=1"],
    ["ids=1&ids=2&ids=3", (p) => p.ids.push(p.ids.shift()), "ids=2&ids=3&ids=1"],
    ["ids=1&ids=2", (p) => (p.ids.length = 0), "ids="],
    ["ids=1", (p) => p.ids.push(1), "ids=1"],
    ["ids=1", ({ ids }) => (ids.push(2), ids.push(2), ids.push(ids.length + 1)), "ids=1&ids=2&ids=3"],
    [
      'deep={"rows":[{"n":1,"tag":"a"}]}',
      (p) => (p.deep.rows[0].n++, delete p.deep.rows[0].tag),
      'deep={"rows":[{"n":2}]}',
    ],
    ["set=a", (p) => p.set.add("b").delete("a"), "set=b"],
    ['map=[["a",[1]]]', (p) => (p.map.get("a").push(2), p.map.set("b", [])), 'map=[["a",[1,2]],["b",[]]]'],
    ["day=2026-03-01", (p) => p.day.setUTCDate(9), "day=2026-03-09"],
    ['view={"zoom":1}', ({ view }) => (view.zoom++, view.zoom++), 'view={"zoom":3}'],
  ])("%s, then %s", async (query, change, expected) => {
    const { params, link } = open(search, `/?${query}`)
    change(params)
    expect(await link()).toBe(`/?${expected}`)
    expect($state.snapshot(params.ids)).toEqual(search.decode(expected).ids)
  })

  test("a value that was read earlier is not changed by a later assignment", () => {
    const { params } = open(search, "/?ids=1")
    const before = params.ids
    expect(params.ids).toBe(before)
    params.ids = [...params.ids, 2]
    expect([...before]).toEqual([1])
  })

  test("items keep their identity, and a write through one finds it wherever it has moved", async () => {
    const { params, url, link } = open(search, '/?deep={"rows":[{"n":1},{"n":2},{"n":3}]}')
    const [a, b, c] = params.deep.rows
    const places = () => [a, b, c].map((row) => params.deep.rows.indexOf(row))
    a.n = 4
    expect(places()).toEqual([0, 1, 2])
    params.deep.rows.sort((x, y) => x.n - y.n)
    expect(places()).toEqual([2, 0, 1])
    const [moved] = params.deep.rows.splice(0, 1)
    moved.tag = "moved"
    params.deep.rows.push(moved)
    expect(places()).toEqual([1, 2, 0])
    url.update(({ deep }) => ({ deep: { rows: deep.rows.slice(1) } }))
    expect(places()).toEqual([0, 1, -1])
    c.n = 9
    a.n = 1.5
    b.n++
    expect([a.n, await link()]).toEqual([4, '/?deep={"rows":[{"n":4},{"n":3,"tag":"moved"}]}'])
  })

  test("a value that was kept across a navigation still writes, on top of the new one", async () => {
    const { params, navigation, link } = open(search, "/?ids=1&day=2026-03-01")
    const { ids, day } = params
    navigation.visit("?ids=5&day=2027-03-01")
    ids.push(6)
    day.setUTCDate(2)
    expect(await link()).toBe("/?ids=5&ids=6&day=2027-03-02")
  })

  test("a change inside a value reaches what was derived from it", () => {
    let seen
    const { params } = open(search, "/?ids=1&day=2026-03-01&set=a", {}, (params) => {
      const { ids, day, set } = $derived(params)
      $effect(() => void (seen = [ids.join(), day.getUTCDate(), set.size]))
    })
    for (const [change, expected] of [
      [() => params.ids.push(2), ["1,2", 1, 1]],
      [() => params.day.setUTCDate(9), ["1,2", 9, 1]],
      [() => params.set.add("b"), ["1,2", 9, 2]],
    ]) {
      change()
      flushSync()
      expect(seen).toEqual(expected)
    }
  })

  test("dates stay real dates, and immutable values stay as they are", () => {
    const { params } = open(
      Search.make({ day: Param.UtcDate, n: Schema.OptionFromOptional(Schema.Int) }),
      "/?day=2026-03-01&n=1",
    )
    expect([structuredClone(params.day), params.n]).toEqual([new Date("2026-03-01"), Option.some(1)])
  })
})

describe("url", () => {
  test("pending and error follow the writes, and an ignored failure is not an unhandled rejection", async () => {
    const { params, url, navigation } = open(Films)
    navigation.failNext()
    url.update({ page: 2 })
    expect([url.pending, params.page]).toEqual([true, 2])
    await expect.poll(() => url.error?._tag).toBe("NavigationError")
    expect([url.pending, params.page]).toEqual([false, 1])
    expect([await url.update({ page: 3 }), url.error]).toEqual(["committed", undefined])
  })

  test("cancel and reset", async () => {
    const { params, url, link } = open(Films, "/?q=a&page=2", { debounce: "1 minute" })
    params.q = "b"
    expect([await url.cancel(), params.q]).toEqual(["cancelled", "a"])
    url.reset("page")
    expect(await link()).toBe("/?q=a")
  })

  test("href builds on writes that have not landed", () => {
    const { params, url } = open(Films, "/films?utm=1#top", { debounce: 100 })
    params.q = "a"
    expect(url.href({ page: 2 })).toBe("/films?utm=1&q=a&page=2#top")
  })

  test("link gives an href, or a disabled link for a patch that is refused", () => {
    const { url } = open(Films, "/films?q=a")
    expect([url.link({ page: 2 }), url.link({ page: 0 })]).toStrictEqual([
      { href: "/films?q=a&page=2" },
      { "aria-disabled": "true" },
    ])
    expect(() => url.href({ page: 0 })).toThrow("page")
    expect(() => url.link({ pgae: 2 })).toThrow("pgae")
  })

  test("isDefault goes by the value, not by the link's text", () => {
    const { params, url } = open(Films, "/?page=1&from=bad&utm=1")
    expect(url.isDefault).toBe(true)
    params.genres.push("a")
    expect([url.isDefault, url.fields.genres.isDefault, url.fields.q.isDefault]).toEqual([false, false, true])
    params.genres.pop()
    expect(url.isDefault).toBe(true)
  })

  test("a write does not encode the value that it replaces", () => {
    const encoded = []
    const encode = (n) => (encoded.push(n), `n${n}`)
    const transformation = SchemaTransformation.transform({ decode: (text) => +text.slice(1), encode })
    const { params } = open(
      Search.make({ n: Schema.String.pipe(Schema.decodeTo(Schema.Int, transformation)) }),
      "/?n=n1",
    )
    params.n = 2
    expect(encoded).toEqual([2])
  })

  test("a field is a writable box", async () => {
    const { url, navigation, link } = open(Films)
    const page = box.from(url.fields.page)
    page.current++
    expect([box.isWritableBox(page), await link()]).toEqual([true, "/?page=2"])
    navigation.visit("?page=7")
    expect(page.current).toBe(7)
  })

  test("unmounting does not cancel a write, and the layer is closed once that has landed", async () => {
    const navigation = TestNavigation.make("/")
    let closed = 0
    const layer = Layer.merge(
      navigation.layer,
      Layer.effectDiscard(Effect.addFinalizer(() => Effect.sync(() => closed++))),
    )
    const { url, stop } = open(Films, "/", { navigation: layer })
    const write = url.update({ q: "a" }, { debounce: 20 })
    stop()
    expect([await write, navigation.url]).toEqual(["committed", "/?q=a"])
    await expect.poll(() => closed).toBe(1)
    expect([await url.update({ q: "late" }), navigation.url]).toEqual(["committed", "/?q=late"])
    await expect.poll(() => closed).toBe(2)
  })
})
