import { type } from "arktype"
import * as ours from "effect-url-state/compat/runed"
import { createUseQueryParams } from "effect-url-state/compat/svelte-query-params"
import * as theirs from "runed/kit"
import { createUseQueryParams as theirCreate } from "svelte-query-params"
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
