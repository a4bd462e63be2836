import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { withDefault } from "../params/default.js"
import { fromSpelling } from "../params/param.js"
import { asynchronous } from "../spelling/parser.js"
import { isFault } from "../spelling/spelling.js"
import { type Sides, sidesOf } from "./introspect.js"
import { reverse } from "./reverse.js"
import { isOptional, present } from "./shapes.js"
import { isStandard, Rejection, validate } from "./validate.js"

type Input<S extends StandardSchemaV1> = StandardSchemaV1.InferInput<S>
type Output<S extends StandardSchemaV1> = StandardSchemaV1.InferOutput<S>

/** Where the input type is `unknown`, as for a coercion, or hides a fallback, each vendor marks a default its own way. */
type Defaulted =
  | { readonly _zod: { readonly optin: "defaulted" } | { readonly def: { readonly type: "catch" } } }
  | { readonly _def: { readonly defaultValue: unknown } | { readonly catchValue: unknown } }
  | { readonly fallback: NonNullable<unknown> | null }
  | { readonly type: "optional" | "nullish"; readonly default: NonNullable<unknown> | null }

type HasDefault<S extends StandardSchemaV1> =
  undefined extends Output<S>
    ? false
    : S extends Defaulted
      ? true
      : unknown extends Input<S>
        ? false
        : undefined extends Input<S>
          ? true
          : false

export interface fromStandard<S extends StandardSchemaV1> extends Schema.BottomLazy<
  SchemaAST.AST,
  fromStandard<S>,
  readonly [],
  "readonly",
  undefined extends Output<S> ? "optional" : "required",
  "no-default",
  "readonly",
  undefined extends Output<S> ? "optional" : HasDefault<S> extends true ? "optional" : "required"
> {
  readonly Type: Output<S>
  readonly Encoded: Input<S>
  readonly DecodingServices: never
  readonly EncodingServices: never
  readonly "~type.make.in": Output<S>
  readonly "~type.make": Output<S>
  readonly Iso: Output<S>
}

/** On a shape: the foreign schema that it stands for, which knows its own rules. */
export const SourceKey = "~effect-url-state/standard"

const getter = (convert: (input: unknown) => unknown): SchemaGetter.Getter<unknown, unknown> =>
  SchemaGetter.transformEffect((input) => {
    const result = convert(input)
    if (!isFault(result)) return Effect.succeed(result)
    // The field puts these same words before the message.
    const message = result instanceof Rejection ? result.cause.replace("is not valid: ", "") : `it ${result.cause}`
    return Effect.fail(new SchemaIssue.InvalidValue({ message }))
  })

/** The shape gives the spelling, and the foreign schema the rules and the default. */
export const through = (schema: StandardSchemaV1, { input, output }: Sides): Schema.Top => {
  const shape = present(input).annotate({ [SourceKey]: schema })
  const field = shape.pipe(
    Schema.decodeTo(output ? present(output) : Schema.Unknown, {
      decode: getter((value) => validate(schema, value)),
      encode: getter(reverse(schema, shape)),
    }),
  )
  // Asked whatever its shape, a coercion would make a default of "undefined".
  if (!isOptional(input)) return field
  const value = validate(schema, undefined)
  if (isFault(value)) {
    if (value.cause === asynchronous) throw new Error(`it ${asynchronous}`)
    return field
  }
  return value === undefined ? Schema.optional(field) : withDefault<Schema.Top>(value)(field)
}

/**
 * A Zod, Valibot, ArkType or other Standard Schema as a field, spelled by the type that it takes, with its own default.
 *
 * @example
 * Search.make({ page: Param.fromStandard(z.number().min(1).default(1)) }).decode("page=2") // { page: 2 }
 */
export const fromStandard = <S extends StandardSchemaV1>(schema: S): S extends Schema.Top ? S : fromStandard<S> => {
  if (Schema.isSchema(schema)) return schema as never
  try {
    if (!isStandard(schema)) throw new Error("Param.fromStandard was given something that is not a Standard Schema")
    return through(schema, sidesOf(schema)) as never
  } catch (error) {
    // Thrown again from `Search.make`, which knows the field's name.
    return fromSpelling(Schema.Unknown, () => {
      throw error
    }) as never
  }
}
