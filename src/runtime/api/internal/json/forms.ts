/** What a Schema's JSON codec says about the JSON on the wire. */
import * as Predicate from "effect/Predicate"
import * as SchemaAST from "effect/SchemaAST"

/** Every node on the way from a value to the wire, through unions and suspensions. */
export const stagesOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> => {
  if (SchemaAST.isUnknown(ast) || SchemaAST.isAny(ast)) return []
  const encoded = ast.encoding?.at(-1)?.to
  if (encoded) return [ast, ...stagesOf(encoded)]
  if (SchemaAST.isSuspend(ast)) return stagesOf(ast.thunk())
  return SchemaAST.isUnion(ast) ? ast.types.flatMap(stagesOf) : [ast]
}

/** The forms that a schema allows on the wire. None means that it does not say. */
export const formsOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> =>
  stagesOf(ast).filter(({ encoding }) => encoding === undefined)

export const itemTypes = (form: SchemaAST.Arrays, index: number, length: number): ReadonlyArray<SchemaAST.AST> => {
  const fromEnd = Math.max(0, form.rest.length - (length - index))
  const type = form.elements[index] ?? form.rest[fromEnd]
  return type ? [type] : []
}

const partsOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> => {
  const encoded = ast.encoding?.at(-1)?.to
  if (encoded) return [encoded]
  if (SchemaAST.isObjects(ast)) return [...ast.propertySignatures, ...ast.indexSignatures].map(({ type }) => type)
  if (SchemaAST.isArrays(ast)) return [...ast.elements, ...ast.rest]
  return SchemaAST.isUnion(ast) ? ast.types : []
}

/** A suspension may be endless, so it counts without being entered. */
export const mayHoldBigInt = (ast: SchemaAST.AST): boolean =>
  SchemaAST.isBigInt(ast) || SchemaAST.isSuspend(ast) || partsOf(ast).some(mayHoldBigInt)

/**
 * The key of each field, if the last step of a schema only renames them, as `Schema.encodeKeys` does. That keeps its
 * mapping in a closure, so it is shown an object whose values are its own keys.
 */
export const encodedKeysOf = (ast: SchemaAST.AST): ReadonlyMap<string, string> | undefined => {
  const transformation = ast.encoding?.at(-1)?.transformation
  const before = ast.encoding?.at(-2)?.to ?? ast
  if (transformation?._tag !== "Transformation" || transformation.encode._tag !== "Transform") return undefined
  if (!SchemaAST.isObjects(before)) return undefined
  const names = before.propertySignatures.map(({ name }) => String(name))
  try {
    const renamed: unknown = transformation.encode.transform(Object.fromEntries(names.map((name) => [name, name])))
    const pairs = Object.entries(Predicate.isObject(renamed) ? renamed : {})
    const keys = new Map(pairs.map(([key, name]) => [String(name), key]))
    return pairs.length === names.length && names.every((name) => keys.has(name)) ? keys : undefined
  } catch {
    // It needed real values, so it does more than rename.
    return undefined
  }
}
