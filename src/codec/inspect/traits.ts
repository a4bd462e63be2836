/** What the codec knows of the values that a link can hold for one node of a schema. */
import type * as SchemaAST from "effect/SchemaAST"
import { BracketsKey } from "../params/brackets.js"
import { markOf } from "../spelling/annotations.js"
import { SourceKey } from "../standard/from-standard.js"
import { withoutUndefined } from "../values.js"
import { type Bounds, boundsOf } from "./bounds.js"

interface Traits {
  readonly bounds: Bounds
  /** Its rules are out of sight, as those of `Param.fromStandard` are. */
  readonly isOpaque: boolean
  /** What a link keeps of a value, if that is not all of it. */
  readonly kept: ((value: unknown) => unknown) | undefined
}

export const traitsOf = (ast: SchemaAST.AST, inherited?: Bounds): Traits => ({
  bounds: boundsOf(ast, inherited),
  isOpaque: !!markOf(ast, SourceKey),
  kept: markOf(ast, BracketsKey) ? withoutUndefined : undefined,
})
