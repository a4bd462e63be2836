import { type Brand, Context, type Effect, type Option, Schema as S } from "effect"
import { type DecodeError, Param, Search } from "effect-url-state"
import { arbitrary, checkRoundTrip } from "effect-url-state/testing"
import * as fc from "fast-check"
import { expectTypeOf, test } from "vitest"

const Films = Search.make({
  q: S.String.pipe(Param.withDefault("")),
  sort: S.Literals(["rating", "year"]).pipe(Param.withDefault("rating")),
  tags: S.Array(S.String).pipe(Param.withDefault([])),
  from: Param.UtcDate,
  debug: Param.Flag,
})
type Films = {
  readonly q: string
  readonly sort: "rating" | "year"
  readonly tags: ReadonlyArray<string>
  readonly from: Date | undefined
  readonly debug: boolean
}

test("a defaulted field is T, and any other T | undefined", () => {
  expectTypeOf(Films.decode("")).toEqualTypeOf<Films>()
  expectTypeOf<Search.Values<typeof Films>>().toEqualTypeOf<Films>()
  expectTypeOf(
    Search.make(S.Struct(Films.fields).check(S.makeFilter(({ q }) => q !== "?"))).defaults,
  ).toEqualTypeOf<Films>()
})

test("a wrong default, value or key is a compile error", () => {
  // @ts-expect-error not a number
  S.Int.pipe(Param.withDefault("1"))
  // @ts-expect-error not a member
  S.Literals(["a", "b"]).pipe(Param.withDefault("c"))
  // @ts-expect-error not a member
  Films.encode({ sort: "title" })
  // @ts-expect-error not a field
  Films.href("/", { page: 2 })
  // @ts-expect-error not a field
  Search.make(Films.fields, { keys: { page: "p" } })
  // @ts-expect-error not a field
  Search.make(Films.fields, { resets: { q: ["page"] } })
  // @ts-expect-error not a field
  Search.pick(Films, ["page"])
  // @ts-expect-error not an array
  Param.delimited(S.String)
  // @ts-expect-error the older format gives another type
  Param.oneOf(Param.UtcDate, S.Int)
})

test("a schema that needs services is a compile error", () => {
  class Users extends Context.Service<Users, { readonly count: number }>()("Users") {}
  const decoding = S.String as S.Codec<string, string, Users, never>
  const encoding = S.String as S.Codec<string, string, never, Users>
  // @ts-expect-error needs Users
  Search.make({ decoding })
  // @ts-expect-error needs Users
  Search.make(S.Struct({ encoding }))
  // @ts-expect-error needs Users
  Search.make({ user: decoding.pipe(Param.withDefault("")) })
  // @ts-expect-error needs Users
  Param.json(decoding)
})

test("composition keeps types", () => {
  const id = 0 as unknown as number & Brand.Brand<"Id">
  const values = Search.make({
    brandFirst: Param.Base36.pipe(S.brand("Id"), Param.withDefault(id)),
    brandLast: Param.Base36.pipe(Param.withDefault(0), S.brand("Id")),
    checkLast: Param.Index.pipe(Param.withDefault(0)).check(S.isLessThan(9)).annotate({ title: "Step" }),
    optional: S.optional(Param.Base36BigInt),
    optionalFirst: S.optional(S.Int).pipe(Param.withDefault(1)),
    nullable: S.NullOr(S.Int).pipe(Param.withDefault(null)),
    option: S.OptionFromOptionalKey(S.Int),
    items: S.Array(Param.UtcDate),
    point: Param.delimited(S.Tuple([S.Finite, S.Finite])),
    inner: Param.compressed(S.Struct({ step: Param.Index }).pipe(Param.withDefault({ step: 0 }))),
    outer: Param.oneOf(Param.UtcDate, Param.UnixSeconds).pipe(Param.withDefault(new Date(0))),
  }).decode("")
  expectTypeOf(values).toEqualTypeOf<{
    readonly brandFirst: typeof id
    readonly brandLast: typeof id
    readonly checkLast: number
    readonly optional: bigint | undefined
    readonly optionalFirst: number
    readonly nullable: number | null
    readonly option: Option.Option<number>
    readonly items: ReadonlyArray<Date> | undefined
    readonly point: readonly [number, number] | undefined
    readonly inner: { readonly step: number }
    readonly outer: Date
  }>()
})

test("a required field is certain only after a strict read", () => {
  const Film = Search.make({ id: S.Int.pipe(Param.required), slug: S.String.pipe(Param.required, S.brand("Slug")) })
  expectTypeOf(Film.decode("").id).toEqualTypeOf<number | undefined>()
  expectTypeOf(Film.decodeEffect("")).toEqualTypeOf<
    Effect.Effect<{ readonly id: number; readonly slug: string & Brand.Brand<"Slug"> }, DecodeError>
  >()
})

test("combinators keep types", () => {
  const merged = Search.merge(Search.pick(Films, ["q"]), Search.make({ page: S.Int }))
  expectTypeOf(merged.defaults).toEqualTypeOf<{ readonly q: string; readonly page: number | undefined }>()
  expectTypeOf(Search.packed(Search.prefix(Films, "a."), { key: "s" }).defaults).toEqualTypeOf<Films>()
})

test("an override has its field's type", () => {
  expectTypeOf(arbitrary(Films, { from: fc.date() })).toEqualTypeOf<fc.Arbitrary<Films>>()
  // @ts-expect-error not a string
  arbitrary(Films, { q: fc.nat() })
  // @ts-expect-error not a field
  checkRoundTrip(Films, { arbitraries: { page: fc.nat() } })
})
