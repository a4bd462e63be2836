/** Values of declared types: dates, sets, maps, classes and Effect's data types. */
import type * as DateTime from "effect/DateTime"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { defaultLimits } from "../../codec/limits.js"
import { type Grain, GrainKey } from "../../codec/params/grain.js"
import { markOf } from "../../codec/spelling/annotations.js"
import { representationOf, timeTypeOf } from "../../codec/spelling/declaration.js"
import { parser, patch } from "../../codec/spelling/parser.js"
import type { Bounds } from "./bounds.js"
import { type Arbitrary, fastCheck } from "./fast-check.js"
import { instants, numbers, sampled, strings } from "./leaves.js"

const timeOf = (date: unknown): number | undefined =>
  date instanceof Date ? date.getTime() : (date as DateTime.Utc | undefined)?.epochMilliseconds

export const jsonValues = (depth = 2): Arbitrary => {
  const fc = fastCheck()
  const scalar = fc.oneof(fc.constant(null), fc.boolean(), numbers({}), strings({}))
  if (!depth) return scalar
  const inner = jsonValues(depth - 1)
  const entries = fc.array(fc.tuple(strings({}), inner), { maxLength: 3 })
  const object = entries.map((pairs) => Object.fromEntries(pairs))
  return fc.oneof({ withCrossShrink: true }, scalar, fc.array(inner, { maxLength: 3 }), object)
}

const fromMillis = Schema.decodeSync(Schema.DateTimeUtcFromMillis)

/** Effect drops a member that equals an earlier one, even where JavaScript tells them apart. */
const identities: Record<string, Bounds["uniqueBy"]> = {
  ReadonlySet: (item: unknown) => item,
  ReadonlyMap: ([key]: Array<unknown>) => key,
}

type ToLink = ((input: unknown) => SchemaAST.Link | undefined) | undefined

/** May give a `Fault` or `undefined` in place of a value. None if the type is opaque. */
export const declared = (
  ast: SchemaAST.Declaration,
  bounds: Bounds,
  valuesOf: (ast: SchemaAST.AST, inherited: Bounds) => Arbitrary,
): Arbitrary | undefined => {
  const name = timeTypeOf(ast) ?? representationOf(ast)
  if (name === "Date" || name === "DateTimeUtc") {
    // A date that is decoded from a coarse Param is as coarse.
    const times = instants(timeOf(bounds.minimum), timeOf(bounds.maximum), markOf(ast, GrainKey) as Grain | undefined)
    return times.map((time) => (name === "Date" ? new Date(time) : fromMillis(time)))
  }
  if (name === "Json" || name === "MutableJson") return jsonValues()

  const type = SchemaAST.toType(ast)
  const { toCodecArbitrary, toCodecJson, toCodec } = (ast.annotations ?? {}) as Record<string, ToLink>
  if (name?.match(/^\w+$/) && !toCodecArbitrary && ast.typeParameters.length === 0) return sampled(type)

  // The type's own way to be built from plainer parts, which are generated and shrunk like any others.
  const typeParameters = type.typeParameters.map((parameter) => Schema.make(parameter))
  const { minimum, maximum } = bounds
  const link =
    toCodecArbitrary?.({ typeParameters, constraint: { minimum, maximum } }) ??
    (toCodecJson ?? toCodec)?.(typeParameters)
  if (!link) return undefined
  const parts = SchemaAST.toType(link.to)
  const build = parser(patch(type, { checks: undefined, encoding: [new SchemaAST.Link(parts, link.transformation)] }))
  const { minLength, maxLength } = bounds
  return valuesOf(parts, { minLength, maxLength, uniqueBy: identities[name ?? ""] }).map((value) =>
    build(value, defaultLimits),
  )
}
