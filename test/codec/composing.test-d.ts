import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { HttpApiEndpoint } from "effect/http-api"
import { expectTypeOf, test } from "vitest"

const Text = Search.make({ q: S.String.pipe(Param.withDefault("")) })
const Sort = Search.make({ sort: S.Literals(["a", "b"]) })
const Paging = Search.make({ page: S.Int.pipe(Param.withDefault(1)) })
type All = { readonly q: string; readonly sort: "a" | "b" | undefined; readonly page: number }

test("merge has the fields of every part", () => {
  expectTypeOf(Search.merge(Text, Sort, Paging).defaults).toEqualTypeOf<All>()
  expectTypeOf(Search.merge(Text, Sort, Paging, { resets: { page: ["q"] } }).defaults).toEqualTypeOf<All>()
  expectTypeOf(Search.merge(Text, Search.merge(Sort, Paging), {}).defaults).toEqualTypeOf<All>()
})

test("a clash of names, or a reset of no field, is an error", () => {
  // @ts-expect-error q twice
  Search.merge(Text, Text)
  // @ts-expect-error q twice
  Search.merge(Text, Sort, Search.make({ q: S.Int, other: S.Int }))
  // @ts-expect-error page twice
  Search.merge(Text, Paging, Search.prefix(Paging, "a."), { resets: { page: ["q"] } })
  // @ts-expect-error no such source
  Search.merge(Text, Paging, { resets: { page: ["sort"] } })
  // @ts-expect-error no such target
  Search.merge(Text, Paging, { resets: { sort: ["q"] } })
})

test("generic code can merge", () => {
  const both = <A extends Search.Fields, B extends Search.Fields>(a: Search.Search<A>, b: Search.Search<B>) =>
    Search.merge<A, B>(a, b)
  const paged = <F extends Search.Fields>(search: Search.Search<F>) => Search.merge(search, Paging)
  const listed = <F extends Search.Fields>(search: Search.Search<F>) => Search.merge(search, Sort, Paging)
  expectTypeOf(paged(both(Text, Sort)).defaults).toEqualTypeOf<All>()
  expectTypeOf(listed(Text).defaults).toEqualTypeOf<All>()

  const parts: Array<Search.Search> = []
  expectTypeOf(Search.merge(...parts)).toEqualTypeOf<Search.Search>()
  expectTypeOf(parts.reduce(Search.merge)).toEqualTypeOf<Search.Search>()
})

test("convert goes from the old values to a patch of today's", () => {
  const Old = Search.make({ from: S.Int })
  expectTypeOf(Search.migrate(Paging, Old, ({ from }) => ({ page: from }))).toEqualTypeOf(Paging)
  expectTypeOf(Search.migrate(Sort, Old, ({ from }) => ({ sort: from ? "a" : "b" }))).toEqualTypeOf(Sort)
  const Lists = Search.make({ pair: S.Tuple([S.Int, S.Int]), ids: S.mutable(S.Array(S.Int)) })
  Search.migrate(Lists, Old, ({ from }) => (from === undefined ? {} : { pair: [from, from], ids: [from] }))
  // @ts-expect-error not a number
  Search.migrate(Paging, Old, () => ({ page: "2" }))
  // @ts-expect-error not a field
  Search.migrate(Paging, Old, () => ({ size: 2 }))
})

test("an endpoint's query has the strict values", () => {
  const query = Search.toQuerySchema(Search.merge(Text, Search.make({ id: S.Int.pipe(Param.required) })))
  const endpoint = HttpApiEndpoint.get("list", "/", { query })
  expectTypeOf(endpoint["~Query"].Type).toEqualTypeOf<{
    readonly q: string
    readonly id: number
  }>()
})
