/** Finds the shape of a foreign schema by looking at it, so that no vendor's library is imported. */
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "./shapes.js"
import { arkShape, isArk, rootOf } from "./vendors/arktype.js"
import { jsonSchemaOf, jsonShape } from "./vendors/json-schema.js"
import { unknownShape } from "./vendors/known.js"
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
  Shapes.membersOf(ast).every((member) => {
    if (member._tag === "Arrays") return [...member.elements, ...member.rest].every(isFlat)
    if (member._tag === "Declaration") return member.typeParameters.every(isFlat)
    return !["Objects", "Suspend", "Unknown"].includes(member._tag)
  })

export const translate = <Node>(root: Node, shapeOf: (node: Node, walk: Shapes.Walk<Node>) => Shapes.Shape): Sides => {
  const seen = new Map<Node, Shapes.Shape | undefined>()
  let transforms = false
  const walk: Shapes.Walk<Node> = {
    of(node) {
      if (!seen.has(node)) {
        seen.set(node, undefined)
        seen.set(node, shapeOf(node, walk))
      }
      // A recursive schema comes back to a node before that has its shape.
      return seen.get(node) ?? Schema.suspend(() => Shapes.present(seen.get(node)!))
    },
    transformed(shape) {
      transforms = true
      return shape
    },
  }
  const input = walk.of(root)
  return transforms || !isFlat(input.ast) ? { input } : { input, output: input }
}

/** By vendor, a public member that tells a library's own schema from a wrapper that only passes `~standard` on. */
const libraries = new Map([
  ["zod", { name: "Zod", member: "safeParse" }],
  ["valibot", { name: "Valibot", member: "reference" }],
  ["arktype", { name: "ArkType", member: "assert" }],
])

/** Throws for a library's own schema that was not recognised as one. */
export const checkOtherVendor = (schema: StandardSchemaV1): void => {
  const library = libraries.get(schema["~standard"].vendor)
  if (library && library.member in schema) unknownShape(library.name, "is built in an unknown way")
}

/** Throws if the schema takes something that no link can hold, or is not built as its library is known to build them. */
export const sidesOf = (schema: StandardSchemaV1): Sides => {
  if (isZod(schema)) return translate(schema, zodShape)
  if (isZod3(schema)) return translate(schema, zod3Shape)
  if (isValibot(schema)) return translate<Valibot>(schema, valibotShape)
  if (isArk(schema)) return translate(rootOf(schema), arkShape)
  checkOtherVendor(schema)
  const json = jsonSchemaOf(schema)
  // JSON Schema cannot say that a value may be missing, so only the validator knows.
  return { input: json ? Shapes.optional(translate(json, jsonShape(json)).input) : Shapes.text() }
}
