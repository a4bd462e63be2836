import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { RequiredKey } from "../search/absence.js"

export interface required<S extends Schema.Constraint> extends Schema.BottomLazy<
  SchemaAST.AST,
  required<S>,
  readonly [],
  S["~type.mutability"],
  S["~type.optionality"],
  S["~type.constructor.default"],
  S["~encoded.mutability"],
  S["~encoded.optionality"]
> {
  readonly "~required": true
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": S["~type.make"]
  readonly Iso: S["Iso"]
}

/**
 * Makes the absence of a field's key an issue.
 *
 * @example
 * Search.make({ id: Schema.Int.pipe(Param.required) }).read("").issues[0].reason // "Missing"
 */
export const required = <S extends Schema.Top>(schema: S): required<S> =>
  schema.annotate({ [RequiredKey]: true }) as required<S>
