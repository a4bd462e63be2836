import { type } from "arktype"
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as v from "valibot"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod/v3"

const { fromStandard } = Param

test("a field has a value exactly when its validator has a default", () => {
  const { defaults: always } = Search.make({
    a: fromStandard(z.number().default(1)),
    b: fromStandard(z.coerce.number().default(1)),
    c: fromStandard(z.number().catch(1)),
    d: fromStandard(z.coerce.number().default(1).transform(Math.abs)),
    e: fromStandard(z3.number().catch(1)),
    f: fromStandard(v.optional(v.number(), 1)),
    g: fromStandard(v.fallback(v.number(), 1)),
    h: fromStandard(type("number | undefined").pipe((n) => n ?? 1)),
    i: fromStandard(type("number")).pipe(Param.withDefault(1)),
    j: fromStandard(Schema.toStandardSchemaV1(Schema.Finite.pipe(Param.withDefault(1)))),
  })
  expectTypeOf(always).toEqualTypeOf<Readonly<Record<keyof typeof always, number>>>()

  const { defaults: maybe } = Search.make({
    a: fromStandard(z.number()),
    b: fromStandard(z.coerce.number()),
    c: fromStandard(z.number().optional()),
    d: fromStandard(z3.number()),
    e: fromStandard(v.optional(v.number())),
    f: fromStandard(type("string.numeric.parse")),
  })
  expectTypeOf(maybe).toEqualTypeOf<Readonly<Record<keyof typeof maybe, number | undefined>>>()
})

test("a Standard Schema's output is that of a strict read", () => {
  const search = Search.make({ id: Schema.Int.pipe(Param.required), q: Schema.String })
  expectTypeOf(Search.toStandardSchema(search)).toExtend<StandardSchemaV1>()
  type Output = StandardSchemaV1.InferOutput<ReturnType<typeof Search.toStandardSchema<typeof search.fields>>>
  expectTypeOf<Output>().toEqualTypeOf<{ readonly id: number; readonly q: string | undefined }>()
})
