import {
  type EncodeAndDecodeOptions,
  type NavigationOptions,
  queryParameters,
  ssp,
} from "effect-url-state/compat/sveltekit-search-params"
import { expectTypeOf, test } from "vitest"

test("a key is null unless it has a default, and any other key is text", () => {
  const params = queryParameters({
    q: true,
    n: ssp.number(),
    page: ssp.number(1),
    on: ssp.boolean(false),
    view: ssp.object({ zoom: 1 })((a, b) => a?.zoom === b?.zoom),
    tags: ssp.array<string>(),
    ids: ssp.array([1]),
    z: ssp.lz<{ text: string }>(),
  })
  expectTypeOf(params.q).toEqualTypeOf<string | null>()
  expectTypeOf(params.n).toEqualTypeOf<number | null>()
  expectTypeOf(params.page).toEqualTypeOf<number>()
  expectTypeOf(params.on).toEqualTypeOf<boolean>()
  expectTypeOf(params.view).toEqualTypeOf<{ zoom: number }>()
  expectTypeOf(params.tags).toEqualTypeOf<Array<string> | null>()
  expectTypeOf(params.ids).toEqualTypeOf<Array<number>>()
  expectTypeOf(params.z).toEqualTypeOf<{ text: string } | null>()
  params.page = 2
  params.other = null
  // @ts-expect-error: not a number
  params.page = "2"
  expectTypeOf(queryParameters().anything).toEqualTypeOf<string | null | undefined>()
})

test("a custom declaration has the type that it decodes", () => {
  const id: EncodeAndDecodeOptions<bigint> = { encode: (value) => `${value}`, decode: (text) => BigInt(text ?? 0) }
  const options: NavigationOptions = { sort: false }
  const params = queryParameters(
    {
      id,
      on: { encode: (value) => value.toString(), decode: (text) => text === "1" },
      count: { encode: (value: number) => value.toFixed(), decode: (text) => (text ? +text : null), defaultValue: 10 },
      day: {
        encode: (value: Date) => value.toISOString(),
        decode: (text: string | null) => (text ? new Date(text) : null),
        equalityFn: (current, next) => current?.getTime() === next?.getTime(),
      },
      at: { encode: (value) => value.toISOString(), decode: (text: string | null) => (text ? new Date(text) : null) },
    },
    options,
  )
  expectTypeOf(params.id).toEqualTypeOf<bigint | null>()
  expectTypeOf(params.on).toEqualTypeOf<boolean | null>()
  expectTypeOf(params.count).toEqualTypeOf<number>()
  expectTypeOf(params.day).toEqualTypeOf<Date | null>()
  expectTypeOf(params.at).toEqualTypeOf<Date | null>()
  // @ts-expect-error: no decode
  queryParameters({ n: { encode: String } })
})
