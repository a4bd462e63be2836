/** Any other vendor, through the JSON Schema that it gives of its input. */
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "../shapes.js"

export type Json = {
  readonly $ref?: string
  readonly type?: string | ReadonlyArray<string>
  readonly const?: unknown
  readonly enum?: ReadonlyArray<unknown>
  readonly default?: unknown
  readonly anyOf?: ReadonlyArray<Json>
  readonly oneOf?: ReadonlyArray<Json>
  readonly allOf?: ReadonlyArray<Json>
  readonly items?: Json
  readonly prefixItems?: ReadonlyArray<Json>
  readonly properties?: Readonly<Record<string, Json>>
  readonly required?: ReadonlyArray<string>
  readonly additionalProperties?: Json
}

/** Nothing for a vendor that gives none, or for a schema that JSON Schema cannot express. */
export const jsonSchemaOf = (schema: StandardSchemaV1): Json | undefined => {
  try {
    return (schema["~standard"] as Partial<StandardJSONSchemaV1.Props>).jsonSchema?.input({ target: "draft-2020-12" })
  } catch {
    return undefined
  }
}

const resolve = (root: Json, reference: string): Json | undefined =>
  reference
    .split("/")
    .slice(1)
    .map((part) => decodeURIComponent(part).replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce<Json | undefined>((node, part) => (node as Record<string, Json> | undefined)?.[part], root)

export const jsonShape =
  (root: Json) =>
  (node: Json, { of }: Shapes.Walk<Json>): Shapes.Shape => {
    if (typeof node !== "object") return Shapes.anything()
    if (node.$ref) return of(resolve(root, node.$ref) ?? {})
    if ("const" in node || node.enum) return Shapes.literals(node.enum ?? [node.const])

    const ofType = (type: string): Shapes.Shape => {
      const { items, prefixItems, properties = {}, required, additionalProperties } = node
      if (type === "array") {
        return prefixItems ? Shapes.tuple(prefixItems.map(of), items ? [of(items)] : []) : Shapes.array(of(items ?? {}))
      }
      if (type !== "object") return Shapes.named(type) ?? Shapes.anything()
      const entries = Object.entries(properties).map(
        ([name, member]) => [name, required?.includes(name) ? of(member) : Shapes.optional(of(member))] as const,
      )
      return Shapes.object(entries, additionalProperties ? of(additionalProperties) : undefined)
    }
    const members = node.anyOf ?? node.oneOf
    if (members) return Shapes.union(members.map(of))
    if (node.type) return Shapes.union([node.type].flat().map(ofType))
    return node.allOf ? Shapes.intersection(node.allOf.map(of)) : Shapes.anything()
  }
