/** Values of declared types: dates, sets, maps, classes and Effect's data types. */
import type * as SchemaAST from "effect/SchemaAST"
import { type Bounds, recipeOf } from "../../codec/internal.js"
import { type Arbitrary, fastCheck } from "./fast-check.js"
import { instants, numbers, sampled, strings } from "./leaves.js"

export const jsonValues = (depth = 2): Arbitrary => {
  const fc = fastCheck()
  const scalar = fc.oneof(fc.constant(null), fc.boolean(), numbers({}), strings({}))
  if (!depth) return scalar
  const inner = jsonValues(depth - 1)
  const entries = fc.array(fc.tuple(strings({}), inner), { maxLength: 3 })
  const object = entries.map((pairs) => Object.fromEntries(pairs))
  return fc.oneof({ withCrossShrink: true }, scalar, fc.array(inner, { maxLength: 3 }), object)
}

/** May give a `Fault` or `undefined` in place of a value. None if the type is opaque. */
export const declared = (
  ast: SchemaAST.Declaration,
  bounds: Bounds,
  valuesOf: (ast: SchemaAST.AST, inherited: Bounds) => Arbitrary,
): Arbitrary | undefined => {
  const recipe = recipeOf(ast, bounds)
  switch (recipe?.kind) {
    case "time":
      return instants(recipe.min, recipe.max, recipe.precision).map(recipe.build)
    case "json":
      return jsonValues()
    case "built-in":
      return sampled(recipe.type)
    case "parts":
      return valuesOf(recipe.parts, recipe.bounds).map(recipe.build)
  }
}
