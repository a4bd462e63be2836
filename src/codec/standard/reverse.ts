/** Standard Schema only goes from input to output. This finds an input for an output, and proves it by validating. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { same } from "../compare.js"
import { Fault, isFault, quote } from "../spelling/spelling.js"
import { copy, definedEntries, isStruct } from "../values.js"
import type { Shape } from "./shapes.js"
import { validate } from "./validate.js"
import { isZod, runZod } from "./vendors/zod.js"

/** Without the `undefined` properties, which JSON cannot write. Unlike `withoutUndefined`, it gives plain objects. */
const defined = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(defined)
  return isStruct(value) ? Object.fromEntries(definedEntries(value).map(([key, item]) => [key, defined(item)])) : value
}

/** Runs Zod's codecs backward. A one-way transform throws. */
const encoded = (schema: StandardSchemaV1, value: unknown): { readonly value: unknown } | undefined => {
  if (!isZod(schema)) return undefined
  try {
    const result = runZod(schema, value, "backward")
    return result?.issues.length === 0 ? result : undefined
  } catch {
    return undefined
  }
}

/** The usual inputs of a one-way transform: the value itself, and the texts and numbers that stand for it. */
const candidates: ReadonlyArray<(value: never) => unknown> = [
  defined,
  (value: Date) => value.toISOString(),
  (value: Date) => value.toISOString().split("T")[0],
  (value: Date) => value.getTime(),
  (value: Date) => value.getTime() / 1000,
  String,
  (value: Set<unknown>) => [...value],
  (value: Array<unknown>) => value.map(String),
  (value: Record<string, unknown>) =>
    Object.fromEntries(definedEntries(value).map(([key, item]) => [key, String(item)])),
  JSON.stringify,
]

export const reverse = (schema: StandardSchemaV1, shape: Shape): ((value: unknown) => unknown) => {
  const fits = Schema.is(Schema.toType(shape))
  return (value) => {
    const input = encoded(schema, copy(value))
    if (input && !isFault(validate(schema, copy(input.value)))) return defined(input.value)

    for (const candidate of candidates) {
      try {
        const input = candidate(value as never)
        if (input !== undefined && fits(input) && same(validate(schema, copy(input)), value)) return input
      } catch {
        // This candidate is for values of another type.
      }
    }
    const output = validate(schema, copy(value))
    if (isFault(output)) return output
    // A schema that only tidies, by trimming or clamping, leaves its own output as it is.
    if (same(validate(schema, copy(output)), output)) return defined(output)
    return new Fault(`would read back as ${quote(output)}, because its schema transforms in one direction only`)
  }
}
