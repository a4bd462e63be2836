import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { derive } from "../spelling/derive.js"
import { patch, withSpeller } from "../spelling/parser.js"
import { copy } from "../values.js"

export interface withDefault<S extends Schema.Constraint> extends Schema.BottomLazy<
  SchemaAST.AST,
  withDefault<S>,
  readonly [],
  S["~type.mutability"],
  "required",
  S["~type.constructor.default"],
  S["~encoded.mutability"],
  "optional"
> {
  readonly Type: Exclude<S["Type"], undefined>
  readonly Encoded: S["Encoded"] | undefined
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": S["~type.make"]
  readonly Iso: S["Iso"]
}

/**
 * The value of a field whose key is absent or invalid. It is left out of links, and each read gets its own copy.
 *
 * @example
 * Search.make({ page: Schema.Int.pipe(Param.withDefault(1)) }).decode("") // { page: 1 }
 */
export const withDefault =
  <S extends Schema.Constraint>(value: NoInfer<Exclude<S["Type"], undefined>>) =>
  (schema: S): withDefault<S> => {
    const pristine = copy(value)
    const decode = SchemaGetter.transformOptional((input: Option.Option<unknown>) =>
      Option.isSome(input) && input.value !== undefined ? input : Option.some(copy(pristine)),
    )
    return Schema.optional(schema).pipe(
      Schema.decodeTo(Schema.toType(schema), {
        // With its key present, this is `schema` with whatever checks were added since.
        decode: withSpeller(decode, ({ checks }, inList) => derive(patch(schema.ast, { checks }), inList)),
        encode: SchemaGetter.passthrough(),
      }),
    ) as unknown as withDefault<S>
  }
