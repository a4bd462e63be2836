/** Finds the shape of a foreign schema by looking at it, so that no vendor's library is imported. */
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "./shapes.js"
import { arkShape, isArk, rootOf } from "./vendors/arktype.js"
import { jsonSchemaOf, jsonShape } from "./vendors/json-schema.js"
import { isValibot, type Valibot, valibotShape } from "./vendors/valibot.js"
import { isZod, zodShape } from "./vendors/zod.js"
import { isZod3, zod3Shape } from "./vendors/zod3.js"

export interface Sides {
  /** Has `undefined` as a member if the schema may make something of a missing value. */
  readonly input: Shapes.Shape
  /** The shape of the output, where that is certain. */
  readonly output?: Shapes.Shape
}

/** An object's shape is loose about its keys, so it says too little of the output. */
const isFlat = (ast: SchemaAST.AST): boolean =>
  Shapes.membersOf(ast).every((member) =>
    member._tag === "Arrays"
      ? [...member.elements, ...member.rest].every(isFlat)
      : member._tag === "Declaration"
        ? member.typeParameters.every(isFlat)
        : !/^(?:Objects|Suspend|Unknown)$/.test(member._tag),
  )

export const translate = <Node>(root: Node, shapeOf: (node: Node, walk: Shapes.Walk<Node>) => Shapes.Shape): Sides => {
  const seen = new Map<Node, Shapes.Shape | undefined>()
  let transforms = false
  const walk: Shapes.Walk<Node> = {
    of(node) {
      if (!seen.has(node)) seen.set(node, undefined).set(node, shapeOf(node, walk))
      // A recursive schema comes back to a node before that has its shape.
      return seen.get(node) ?? Schema.suspend(() => Shapes.present(seen.get(node)!))
    },
    transformed: (shape) => ((transforms = true), shape),
  }
  const input = walk.of(root)
  return transforms || !isFlat(input.ast) ? { input } : { input, output: input }
}

/** Throws if the schema takes something that no link can hold. */
export const sidesOf = (schema: StandardSchemaV1): Sides => {
  if (isZod(schema)) return translate(schema, zodShape)
  if (isZod3(schema)) return translate(schema, zod3Shape)
  if (isValibot(schema)) return translate<Valibot>(schema, valibotShape)
  if (isArk(schema)) return translate(rootOf(schema), arkShape)
  const json = jsonSchemaOf(schema)
  // JSON Schema cannot say that a value may be missing, so only the validator knows.
  return { input: json ? Shapes.optional(translate(json, jsonShape(json)).input) : Shapes.text() }
}
