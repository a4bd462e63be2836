import { Layer, Effect, Option, Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { useUrlState } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { box } from "effect-url-state/toolbelt"
import { flushSync } from "svelte"
import { describe, expect, onTestFinished, test } from "vitest"
import { Films } from "../../runtime/films.js"

const open = (search, link = "/", options = {}, inside = (_params, _url) => {}) => {
  const navigation = TestNavigation.make(link)
  let params, url
  const stop = $effect.root(() => {
    ;[params, url] = useUrlState(search, { navigation: navigation.layer, ...options })
    inside(params, url)
  })
  flushSync()
  onTestFinished(stop)
  const settled = async () => (await url.flush(), decodeURIComponent(navigation.url))
  return { params, url, navigation, stop, link: settled }
}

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
