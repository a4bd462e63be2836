/** What a schema says about a link that lacks its key. */
import type * as SchemaAST from "effect/SchemaAST"
import { defaultLimits } from "../limits.js"
import { markOf } from "../spelling/annotations.js"
import { keyDefaultOf, parser } from "../spelling/parser.js"
import { isFault } from "../spelling/spelling.js"

export const RequiredKey = "~effect-url-state/required"

export const isRequired = (ast: SchemaAST.AST): boolean => !!markOf(ast, RequiredKey)

/** The value that the schema makes from nothing, a `Fault` if that fails its checks, or `undefined`. */
export const defaultOf = (ast: SchemaAST.AST): unknown => {
  const value = keyDefaultOf(ast)
  if (value !== undefined) return value
  const fromUndefined = parser(ast)(undefined, defaultLimits)
  return isFault(fromUndefined) ? undefined : fromUndefined
}
