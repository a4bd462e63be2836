import type { StandardSchemaV1 } from "effect/StandardSchema"
import { isStandard } from "../standard/validate.js"

type Result = StandardSchemaV1.Result<unknown>

/** Zod before 3.24 and Valibot before 1.0, on which svelte-query-params was built, have no Standard Schema. */
interface Older {
  safeParse?(input: unknown): { readonly data?: unknown; readonly error?: Result }
  _run?(dataset: { readonly typed: false; readonly value: unknown }, config: object): Result
}

/** A Standard Schema that can still be looked at as `base`. */
export const standardOf = (vendor: string, validate: (input: unknown) => Result, base = {}): StandardSchemaV1 =>
  Object.create(base, { "~standard": { value: { version: 1, vendor, validate } } }) as StandardSchemaV1

/** Nothing for what is not a schema. */
export const asStandard = (schema: unknown): StandardSchemaV1 | undefined => {
  if (isStandard(schema)) return schema
  const older = (schema ?? {}) as Older
  if (typeof older.safeParse === "function" && "_def" in older) {
    const validate = (input: unknown): Result => {
      const { data, error } = older.safeParse!(input)
      return error ?? { value: data }
    }
    return standardOf("zod", validate, older)
  }
  if (typeof older._run === "function" && "kind" in older) {
    return standardOf("valibot", (value) => older._run!({ typed: false, value }, {}), older)
  }
}
