import { type } from "arktype"
import * as ours from "effect-url-state/compat/runed"
import { createUseQueryParams } from "effect-url-state/compat/svelte-query-params"
import type * as Query from "effect-url-state/compat/svelte-query-params"
import type { Adapter, BrowserAdapter, ServerAdapter } from "effect-url-state/compat/svelte-query-params/adapters"
import { browser, type BrowserAdapterOptions } from "effect-url-state/compat/svelte-query-params/adapters/browser"
import type { SvelteKitAdapterOptions } from "effect-url-state/compat/svelte-query-params/adapters/sveltekit"
import type * as Runed from "runed"
import * as theirs from "runed/kit"
import { createUseQueryParams as theirCreate } from "svelte-query-params"
import type * as TheirQuery from "svelte-query-params"
import * as v from "valibot"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

const url = new URL("https://a.example")

test("createSearchParamsSchema infers what runed's does", () => {
  const config = {
    q: { type: "string" as const },
    n: { type: "number" as const, default: 1 },
    on: { type: "boolean" as const },
    at: { type: "date" as const },
    tags: { type: "array" as const, arrayType: "" },
    list: { type: "array" as const },
    view: { type: "object" as const, objectType: { zoom: 1 } },
    any: { type: "object" as const },
  }
  expectTypeOf(ours.validateSearchParams(url, ours.createSearchParamsSchema(config))).toEqualTypeOf(
    theirs.validateSearchParams(url, theirs.createSearchParamsSchema(config)),
  )
  const params = ours.useSearchParams(ours.createSearchParamsSchema({ tags: { type: "array", arrayType: "" } }))
  expectTypeOf(params.tags).toEqualTypeOf<Array<string>>()
  expectTypeOf<ours.SearchParamsOptions>().toEqualTypeOf<theirs.SearchParamsOptions>()
})

test("useSearchParams has its schema's output", () => {
  const params = ours.useSearchParams(z.object({ n: z.coerce.number().default(1), q: z.string().optional() }))
  expectTypeOf([params.n, params.q] as const).toEqualTypeOf<readonly [number, string | undefined]>()
  params.n = 2
  // @ts-expect-error: not a number
  params.update({ n: "2" })
  expectTypeOf(ours.useSearchParams(v.object({ n: v.optional(v.number(), 1) })).n).toEqualTypeOf<number>()
  expectTypeOf(ours.useSearchParams(type({ n: "number = 1" })).n).toEqualTypeOf<number>()
})

test("createUseQueryParams infers what svelte-query-params does", () => {
  const mixed = { n: z.coerce.number(), q: v.optional(v.string()), on: (text: unknown) => text === "1" }
  expectTypeOf(createUseQueryParams(mixed)(url)[0]).toEqualTypeOf(theirCreate(mixed)(url)[0])
  const object = z.object({ n: z.number() })
  expectTypeOf(createUseQueryParams(object)(url)[0]).toEqualTypeOf(theirCreate(object)(url)[0])
  expectTypeOf(createUseQueryParams(v.object({ n: v.number() }))(url)[0]).toEqualTypeOf<{ n: number }>()
})

test("a function validator's argument needs no annotation", () => {
  const [params, helpers] = createUseQueryParams({ raw: (value) => value })(url)
  expectTypeOf(params.raw).toEqualTypeOf<string | Array<string> | undefined>()
  expectTypeOf(helpers.keys()).toEqualTypeOf<Array<"raw">>()
  // @ts-expect-error: not a param
  helpers.remove("other")
  expectTypeOf(createUseQueryParams((query) => ({ n: Number(query.n) }))(url)[0]).toEqualTypeOf<{ n: number }>()
})

test("code annotated with runed's resource types compiles", () => {
  const options: ours.ResourceOptions<string> = { debounce: 100 }
  const one: ours.ResourceFetcher<number, string, "again"> = async (id, previous, { data }) => `${id}${previous}${data}`
  const two: ours.ResourceFetcher<[number, string], string> = async ([id, name]) => `${id}${name}`
  const film: ours.ResourceReturn<string, "again"> = ours.resource(() => 1, one, options)
  const filled: ours.ResourceState<string, true> = ours.resourcePre([() => 1, () => "a"], two, { initialValue: "" })
  expectTypeOf(film).toExtend<Runed.ResourceReturn<string, "again">>()
  expectTypeOf(filled).toEqualTypeOf<Runed.ResourceState<string, true>>()
  expectTypeOf(options).toEqualTypeOf<Runed.ResourceOptions<string>>()
  expectTypeOf<ours.ResourceFetcherRefetchInfo<1, 2>>().toEqualTypeOf<Runed.ResourceFetcherRefetchInfo<1, 2>>()
})

test("code annotated with svelte-query-params' types compiles", () => {
  const count: Query.FunctionValueValidator<number> = Number
  const whole: Query.FunctionValidator<{ q: Query.QueryValue | undefined }> = (query: Query.Query) => ({ q: query.q })
  const validators = [z.string() satisfies Query.ZodValidator, v.string() satisfies Query.ValibotValidator, whole]
  expectTypeOf(validators).toExtend<Array<Query.Validator>>()
  const schema = { count, q: z.string() } satisfies Query.QuerySchema
  expectTypeOf(createUseQueryParams(schema)).toExtend<Query.UseQueryHook<{ count: number; q: string }>>()
  expectTypeOf<Query.inferShape<typeof schema>>().toEqualTypeOf<{ count: number; q: string }>()
  expectTypeOf<Query.inferFromValidator<typeof count>>().toEqualTypeOf<number>()
  expectTypeOf<Query.QueryHook<{ n: 1 }>>().toExtend<TheirQuery.QueryHook<{ n: 1 }>>()
  expectTypeOf<TheirQuery.QueryParamsOptions>().toExtend<Query.QueryParamsOptions>()
  expectTypeOf<[Query.Serializer, Query.URLLike]>().toEqualTypeOf<[TheirQuery.Serializer, TheirQuery.URLLike]>()
  const options = { replace: true, windowObj: window satisfies Query.WindowLike } satisfies BrowserAdapterOptions
  expectTypeOf(browser(options)).toEqualTypeOf<Adapter>()
  expectTypeOf<Adapter>().toExtend<{ browser: BrowserAdapter; server: ServerAdapter }>()
  expectTypeOf<SvelteKitAdapterOptions>().toEqualTypeOf<{ replace?: boolean }>()
})
