import { Effect, Option, Schema as S } from "effect"
import { Param, Search, UrlState } from "effect-url-state"
import { checkRoundTrip, TestNavigation } from "effect-url-state/testing"
import { describe, expect, test } from "vitest"
import { reads, rejects, writes } from "./table.js"

const Size = S.Struct({ w: S.Int, h: S.Int })
const Tagged = S.Struct({ tags: S.Array(S.String) })
const Texts = S.Record(S.String, S.String)
const Rows = S.Array(S.Struct({ id: S.String, n: S.optionalKey(S.Int) }))
const Tree = S.Struct({ name: S.String, children: S.Array(S.suspend(() => Tree)) })
const Range = S.Tuple([S.UndefinedOr(S.Int), S.UndefinedOr(S.Int)])
class Pin extends S.Class("Pin")({ day: Param.UtcDate }) {}

const escaped = (query) => query.replaceAll("[", "%5B").replaceAll("]", "%5D")

describe("a struct or record", () => {
  reads(Size, [
    ["k[w]=3&k[h]=4", { w: 3, h: 4 }],
    ["k%5Bh%5D=4&x=1&amp;k%5bw%5d=+３", { w: 3, h: 4 }],
    ["k=&k[w]=3&k[w]=03&k[h]=4", { w: 3, h: 4 }],
    ["k[w]=&k[h]=", undefined],
    ["kk[w]=3", undefined],
  ])
  rejects(Size, [
    ["k[w]=3&k[h]=four", 'k: "k[w]=3&k[h]=four" has "four" in [h], which is not a number.'],
    ["k[w]=3", "lacks [h]"],
    ["k[w]=3&k[h]=4&k[d]=5", "has [d], which is not one of [w], [h]"],
    ["k[w]=3&k[w]=5&k[h]=4", "is more than one value"],
    ["k[w]=25.000&k[h]=4", "thousands"],
    ["k[w][x]=3&k[h]=4", "takes a single value"],
    ["k[]=3", "has [], which is not"],
    ["k[w=3", "outside its brackets"],
    ["k[w].x[0]=3", "outside its brackets"],
    ["k%5Bcaf%E9%5D=3", "not UTF-8"],
  ])
  reads(Texts, [
    ["k[city]=Oslo&k[zip]=007&k[x]=", { city: "Oslo", zip: "007", x: "" }],
    ["k[a%3Db%26c]=1&k[a[b]]=2&k[0]=3", { "a=b&c": "1", "a[b]": "2", 0: "3" }],
    ["k[__proto__]=a&k[constructor]=b", JSON.parse('{"__proto__":"a","constructor":"b"}')],
  ])
  reads(S.Record(S.String, Texts), [["k[__proto__][x]=a", JSON.parse('{"__proto__":{"x":"a"}}')]])
  reads(S.Record(S.Int, S.Boolean), [["k[7]=on", { 7: true }]])
  rejects(S.Record(S.Int, S.Boolean), [["k[7]=on&k[x]=on", "has [x], which is not a key that it takes"]])
  reads(S.Record(S.String, S.Unknown), [["k[a]=1&k[b][]=x&k[c][d]=null", { a: "1", b: ["x"], c: { d: "null" } }]])
  rejects(Size.check(S.makeFilter(({ w, h }) => w > h || "is upright")), [["k[w]=3&k[h]=4", "is upright"]])
})

describe("each leaf is read as a field of its schema is", () => {
  const Filter = S.Struct({
    id: S.optionalKey(Param.Base36),
    from: S.optional(Param.UtcDate),
    on: Param.Flag,
    page: S.Int.pipe(Param.withDefault(1)),
    ids: S.Array(S.Int),
  })
  reads(Filter, [
    [
      "k[id]=Z&k[from]=1-Mar-2026&k[on]&k[ids]=1,2",
      { id: 35, from: new Date("2026-03-01"), on: true, page: 1, ids: [1, 2] },
    ],
    ["k[from]=&k[page]=2&k[on]=0&k[on]=1", { on: true, page: 2, ids: [] }],
  ])
  reads(S.Struct({ a: S.NullOr(S.Int), b: S.NullOr(S.Int) }), [["k[a]=&k[b]=null", { a: null, b: null }]])
  reads(S.Struct({ size: Size }), [['k[size]={"w":3,"h":4}', { size: { w: 3, h: 4 } }]])
})

describe("a tuple or nested list", () => {
  reads(
    S.Tuple([S.Int, S.Int]),
    ["k[1]=5&k[0]=1", "k[]=1&k[]=5", "k=1&k=5", "k=1,5"].map((query) => [query, [1, 5]]),
  )
  rejects(S.Tuple([S.Int, S.Int]), [
    ["k[0]=1&k[1]=5&k[999999999]=7", "past its 2 items"],
    ["k[1]=1&k[2]=5", "past its 2 items"],
    ["k=1,000", "thousands"],
    ["k=[1,5", "cut short"],
  ])
  reads(Range, [["k[1]=5", [undefined, 5]]])
  reads(Tagged, [
    ["k[tags][]=a&k[tags][]=b", { tags: ["a", "b"] }],
    ["k[tags][]=&k[tags][]=a", { tags: ["a"] }],
    ["k[tags][]=", { tags: [] }],
    ["k[tags][0]=", { tags: [""] }],
  ])
  reads(Rows, [
    ["k[10][id]=b&k[2][id]=a", [{ id: "a" }, { id: "b" }]],
    ["k[4294967294][id]=a", [{ id: "a" }]],
    ["k[][id]=a&k[][n]=1&k[][id]=b", [{ id: "a", n: 1 }, { id: "b" }]],
  ])
  rejects(Rows, [
    ["k[0][id]=a&k[x][id]=b", "mixes indexes"],
    ["k[0][id]=a&k[1][n]=x", "has [1], which"],
  ])
  reads(S.Array(S.Array(S.Int)), [["k[0][]=1&k[0][]=2&k[1][0]=3", [[1, 2], [3]]]])
  rejects(S.Array(S.Array(S.Int)), [
    ["k[][]=1&k[][]=2", "does not tell where a list ends"],
    ["k=1&k=2", "is not valid"],
  ])
})

describe("a flat list", () => {
  reads(S.Array(S.String), [
    ["k[]=&k[]=x", ["x"]],
    ["k[]=", []],
    ["k[]=x&k[]=", ["x", ""]],
    ["k[0]=", [""]],
    ["k[0]=&k[1]=x", ["", "x"]],
    ["k[0]=a&k[]=b", ["a", "b"]],
  ])
  rejects(S.Array(S.String), [["k[0][id]=a", "takes a single value"]])
  reads(Param.delimited(S.Array(S.String)), [["k[]=x,y&k[]=z", ["x,y", "z"]]])
})

describe("every wrapper keeps them", () => {
  const size = [["k[w]=3&k[h]=4", { w: 3, h: 4 }]]
  for (const wrap of [S.NullOr, S.optional, Param.json, Param.compressed, Param.withDefault({ w: 0, h: 0 })]) {
    reads(wrap(Size), size)
  }
  reads(S.Union([S.String, Tagged, Size]), size)
  reads(Param.oneOf(Param.compressed(Size), Size), size)
  reads(Pin, [["k[day]=2026-03-01", new Pin({ day: new Date("2026-03-01") })]])
  reads(S.Option(S.Int), [["k[_tag]=Some&k[value]=1", Option.some(1)]])
  reads(S.ReadonlyMap(S.String, S.Int), [["k[0][0]=a&k[0][1]=1", new Map([["a", 1]])]])
  reads(Tree, [["k[name]=a&k[children][0][name]=b", { name: "a", children: [{ name: "b", children: [] }] }]])
})

describe("in a Search", () => {
  const Shop = Search.make({ size: Size, page: S.Int }, { aliases: { size: ["dim"] } })
  const size = { w: 3, h: 4 }

  test("an issue has the text under each key", () => {
    expect(Shop.read("size[w]=3&size[h]=a+b").issues).toMatchObject([{ key: "size", raw: ["3", "a b"] }])
  })

  test("the key itself wins over its brackets, and says so", () => {
    const { values, issues } = Shop.read('size[w]=9&size={"w":3,"h":4}')
    expect([values.size, issues.map(({ reason }) => reason)]).toEqual([size, ["Repeated"]])
  })

  test("a write to the field drops them, and a write to another leaves them", () => {
    const link = "/a?size[w]=3&page[size]=9&dim%5Bx%5D=1&size[h]=4"
    expect(Shop.href(link, { size: undefined })).toBe("/a?page[size]=9")
    expect(Shop.href(link, { page: 2 })).toBe(`${link}&page=2`)
  })

  test("they are read under an alias and a prefix, and beside a packed key", () => {
    const Packed = Search.packed(Shop, { key: "s" })
    expect(Shop.decode("dim[w]=3&dim[h]=4").size).toEqual(size)
    expect(Search.prefix(Shop, "a.").decode("a.dim[w]=3&a.dim[h]=4&size[w]=1").size).toEqual(size)
    expect(Packed.decode(`${Packed.encode({ page: 2 })}&size[w]=3&size[h]=4`)).toEqual({ size, page: 2 })
    expect(Packed.href("/?size[w]=3&size[h]=4", { size })).toBe(`/?${Packed.encode({ size })}`)
  })

  test("canonical gives one spelling", () => {
    const { canonical } = Search.make({ k: Param.brackets(Texts) })
    expect(Shop.canonical("dim[h]=4&dim[w]=3")).toBe(Shop.encode({ size }))
    expect([canonical("k[b]=1&k[a]=2"), canonical('k={"b":"1","a":"2"}')]).toEqual(
      Array(2).fill(escaped("k[a]=2&k[b]=1")),
    )
  })

  test("clean rewrites them, and a state sees a change of the brackets alone", async () => {
    const search = Search.make({ k: Param.brackets(Texts) }, { aliases: { k: ["old"] } })
    const program = Effect.gen(function* () {
      const state = yield* UrlState.make(search, { clean: true })
      yield* state.flush
      expect(yield* TestNavigation.entries).toEqual([escaped("/?k[a]=1&x=1")])
      yield* state.update({ k: { b: "1" } })
      expect(yield* state.get).toEqual({ k: { b: "1" } })
    })
    await Effect.runPromise(program.pipe(Effect.scoped, Effect.provide(TestNavigation.layer("/?old[a]=1&x=1"))))
  })

  test("a declared key with brackets is its own field's", () => {
    const keys = { tags: "filter[tags]" }
    const search = Search.make({ filter: Texts, tags: S.Array(S.String) }, { keys })
    expect(search.decode("filter[a]=1&filter[tags][]=x")).toEqual({ filter: { a: "1" }, tags: ["x"] })
    expect(() => Search.make({ filter: Param.brackets(Texts), tags: S.String }, { keys })).toThrow("among the brackets")
  })

  test.each([
    [{ maxItems: 2 }, Rows, "k[0][id]=a&k[1][id]=b&k[2][id]=c"],
    [{ maxItems: 2 }, Tagged, "k[tags][]=a&k[tags][]=b&k[tags][]=c"],
    [{ maxDepth: 2 }, Tree, "k[name]=a&k[children][0][name]=b"],
    [{ maxLength: 20 }, Texts, `k[${"a".repeat(20)}]=`],
  ])("the limit %j holds", (limits, k, query) => {
    expect(Search.make({ k }, { limits }).read(query).issues).toMatchObject([{ reason: "TooLarge" }])
  })

  test("a deep link to a recursive union is read once", () => {
    const branch = (op) => S.Struct({ next: S.suspend(() => Chain), op: S.Literal(op) })
    const Chain = S.Union([branch("a"), branch("b"), S.Int])
    const ops = Array.from({ length: 50 }, (_, depth) => `k${"[next]".repeat(depth)}[op]=b`)
    expect(Search.make({ k: Chain }).read(`${ops.join("&")}&k${"[next]".repeat(50)}=1`).issues).toEqual([])
  })
})

describe("Param.brackets", () => {
  const rows = (schema, pairs) =>
    writes(
      Param.brackets(schema),
      pairs.map(([value, query]) => [value, escaped(query)]),
    )
  rows(Size, [[{ w: 3, h: 4 }, "k[w]=3&k[h]=4"]])
  rows(Tagged, [
    [{ tags: ["a", "b c"] }, "k[tags][]=a&k[tags][]=b+c"],
    [{ tags: [] }, "k[tags][]="],
    [{ tags: ["", "a"] }, "k[tags][0]=&k[tags][1]=a"],
  ])
  rows(Rows, [[[{ id: "a", n: 1 }, { id: "" }], "k[0][id]=a&k[0][n]=1&k[1][id]="]])
  rows(S.Array(S.Int), [[[1, 2], "k[]=1&k[]=2"]])
  rows(Range, [
    [[1, 5], "k[0]=1&k[1]=5"],
    [[undefined, 5], "k[1]=5"],
  ])
  rows(S.Record(S.String, Texts), [
    [JSON.parse('{"__proto__":{"a&b":"1"}}'), "k[__proto__][a%26b]=1"],
    [{ a: {}, b: { "": "1" } }, "k[a]=%7B%7D&k[b]=%7B%22%22:%221%22%7D"],
    [{}, "k=%7B%7D"],
  ])
  rows(S.Struct({ a: S.NullOr(S.String) }), [
    [{ a: null }, "k[a]=null"],
    [{ a: "null" }, "k=%7B%22a%22:%22null%22%7D"],
  ])
  writes(S.NullOr(Param.brackets(Size)), [
    [{ w: 3, h: 4 }, escaped("k[w]=3&k[h]=4")],
    [null, "k=null"],
  ])
  reads(Param.brackets(Size), [['k={"w":3,"h":4}', { w: 3, h: 4 }]])
  reads(Param.brackets(S.Array(S.Int)), [["k=1&k=2", [1, 2]]])

  const Filter = S.Struct({ city: S.optional(S.String), zip: S.optional(S.String) })

  test("leaves out a key that is undefined, and the default on either side of it", () => {
    const inside = Param.brackets(Filter.pipe(Param.withDefault({})))
    for (const k of [inside, Param.brackets(Filter).pipe(Param.withDefault({}))]) {
      const search = Search.make({ k })
      expect(search.encode({ k: { city: undefined, zip: "1" } })).toBe(escaped("k[zip]=1"))
      expect([search.encode({ k: { city: undefined } }), search.defaults]).toEqual(["", { k: {} }])
      checkRoundTrip(search, { seed: 1, numRuns: 50 })
    }
  })

  test("survives a prefix and a pack", () => {
    const search = Search.prefix(Search.make({ k: Param.brackets(Tree) }), "a.")
    checkRoundTrip(Search.packed(search, { key: "s" }), { seed: 1, numRuns: 30 })
  })

  test("has the JSON Schema of what it wraps", () => {
    const of = (k) => Search.toJsonSchema(Search.make({ k })).properties
    expect(of(Param.brackets(Size))).toEqual(of(Size))
  })

  test("takes no single value", () => {
    expect(() => Search.make({ k: Param.brackets(S.Int) })).toThrow("Search.make: k: Param.brackets takes a struct")
  })
})
