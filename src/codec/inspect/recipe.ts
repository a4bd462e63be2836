/** How to make values of a declared type: a date, a set, a map, a class or one of Effect's data types. */
import type * as DateTime from "effect/DateTime"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { defaultLimits } from "../limits.js"
import { type Precision, PrecisionKey } from "../params/precision.js"
import { markOf } from "../spelling/annotations.js"
import { representationOf, timeTypeOf } from "../spelling/declaration.js"
import { parser, patch } from "../spelling/parser.js"
import type { Bounds } from "./bounds.js"

type Recipe =
  | {
      readonly kind: "time"
      readonly min: number | undefined
      readonly max: number | undefined
      readonly precision: Precision | undefined
      readonly build: (milliseconds: number) => unknown
    }
  | { readonly kind: "json" }
  | { readonly kind: "built-in"; readonly type: SchemaAST.AST }
  | {
      readonly kind: "parts"
      readonly parts: SchemaAST.AST
      readonly bounds: Bounds
      /** May give a `Fault` or `undefined` in place of a value. */
      readonly build: (parts: unknown) => unknown
    }

const timeOf = (date: unknown): number | undefined =>
  date instanceof Date ? date.getTime() : (date as DateTime.Utc | undefined)?.epochMilliseconds

const fromMillis = Schema.decodeSync(Schema.DateTimeUtcFromMillis)

/** Effect drops a member that equals an earlier one, even where JavaScript tells them apart. */
const identities: Record<string, Bounds["uniqueBy"]> = {
  ReadonlySet: (item: unknown) => item,
  ReadonlyMap: ([key]: Array<unknown>) => key,
}

type ToLink = ((input: unknown) => SchemaAST.Link | undefined) | undefined

/** None if the type is opaque. */
export const recipeOf = (ast: SchemaAST.Declaration, bounds: Bounds): Recipe | undefined => {
  const { minimum, maximum, minLength, maxLength } = bounds
  const name = timeTypeOf(ast) ?? representationOf(ast)
  if (name === "Date" || name === "DateTimeUtc") {
    // A date that is decoded from a coarse Param is as coarse.
    const precision = markOf(ast, PrecisionKey) as Precision | undefined
    const build = (time: number): unknown => (name === "Date" ? new Date(time) : fromMillis(time))
    return { kind: "time", min: timeOf(minimum), max: timeOf(maximum), precision, build }
  }
  if (name === "Json" || name === "MutableJson") return { kind: "json" }

  const type = SchemaAST.toType(ast)
  const { toCodecArbitrary, toCodecJson, toCodec } = (ast.annotations ?? {}) as Record<string, ToLink>
  if (name?.match(/^\w+$/) && !toCodecArbitrary && ast.typeParameters.length === 0) return { kind: "built-in", type }

  // The type's own way to be built from plainer parts.
  const typeParameters = type.typeParameters.map((parameter) => Schema.make(parameter))
  const link =
    toCodecArbitrary?.({ typeParameters, constraint: { minimum, maximum } }) ??
    (toCodecJson ?? toCodec)?.(typeParameters)
  if (!link) return undefined
  const parts = SchemaAST.toType(link.to)
  const parse = parser(patch(type, { checks: undefined, encoding: [new SchemaAST.Link(parts, link.transformation)] }))
  return {
    kind: "parts",
    parts,
    bounds: { minLength, maxLength, uniqueBy: identities[name ?? ""] },
    build: (value) => parse(value, defaultLimits),
  }
}
