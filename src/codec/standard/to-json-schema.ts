import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { parseExactly } from "../parse-exactly.js"
import { type Precision, PrecisionKey } from "../params/precision.js"
import type { Field } from "../search/field.js"
import { codecOf } from "../search/search.js"
import type { Fields, Search } from "../search/types.js"
import { timeTypeOf } from "../spelling/declaration.js"
import { json } from "../spelling/json.js"
import { mapChildren, patch } from "../spelling/parser.js"
import { SourceKey } from "./from-standard.js"
import { jsonSchemaOf } from "./vendors/json-schema.js"

type AST = SchemaAST.AST

/** The node of the schema that `withDefault` or `Schema.optional` was put on. */
const unwrapped = (ast: AST): AST => {
  const types = ast._tag === "Union" && !ast.encoding ? ast.types.filter(({ _tag }) => _tag !== "Undefined") : []
  return types.length === 1 && !ast.checks ? types[0]! : ast
}

const documentationOf = (ast: AST): object => {
  const { title, description } = SchemaAST.resolve(ast) ?? {}
  return { ...(title !== undefined && { title }), ...(description !== undefined && { description }) }
}

const dateText = (format: string): AST => Schema.String.annotate({ format }).ast

// Keyed by schema, not by request: a recursive schema must come back to the same node.
const known = new WeakMap<AST, AST>()

/** The encoded side as a link holds it: finite numbers, dates with their format, and no `undefined`. */
const inLink = (ast: AST): AST => {
  if (!known.has(ast)) known.set(ast, patch(encodedSide(ast), { context: SchemaAST.toEncoded(ast).context }))
  return known.get(ast)!
}

const encodedSide = (ast: AST): AST => {
  if (ast.encoding) {
    const { to } = ast.encoding.at(-1)!
    const inner = unwrapped(to)
    // Checks that come after a default are on this side, and hold for the link too if nothing else lies between.
    if (inner !== to && !inner.encoding && inner._tag === ast._tag) return inLink(patch(inner, { checks: ast.checks }))
    const isDay = (ast.annotations?.[PrecisionKey] as Precision | undefined)?.endsWith("Day")
    return isDay && to._tag === "String" ? dateText("date") : inLink(to)
  }
  switch (ast._tag) {
    case "Number":
      return patch(ast, { checks: [...(ast.checks ?? []), Schema.isFinite()] })
    case "Union":
      if (unwrapped(ast) !== ast) return inLink(unwrapped(ast))
      return patch(ast, { types: ast.types.filter(({ _tag }) => _tag !== "Undefined").map(inLink) })
    case "Arrays":
    case "Objects":
    case "Suspend":
      return patch(ast, mapChildren(ast, inLink))
    case "Declaration":
      if (timeTypeOf(ast) === "Date" || timeTypeOf(ast) === "DateTimeUtc") return dateText("date-time")
      return patch(ast, { typeParameters: ast.typeParameters.map(inLink) })
    default:
      return ast
  }
}

/** A foreign schema describes its own rules, where it can do so without definitions of its own. */
const foreign = (ast: AST): object | undefined => {
  const inner = ast.encoding?.at(-1)!.to ?? unwrapped(ast)
  if (inner !== ast) return foreign(inner)
  const source = SchemaAST.resolve(ast)?.[SourceKey] as StandardSchemaV1 | undefined
  const { $schema, default: _default, ...own } = ((source && jsonSchemaOf(source)) ?? {}) as JsonSchema.JsonSchema
  return Object.keys(own).length > 0 && !JSON.stringify(own).includes('"$ref"') ? own : undefined
}

const defaultOf = ({ schema, fallback, defaultText, limits }: Field): object => {
  const text = defaultText === undefined ? undefined : json(schema.ast).write(fallback(), limits)
  return typeof text === "string" ? { default: parseExactly(text) } : {}
}

/**
 * The params as a JSON Schema (draft 2020-12) of an object, by their keys in the link, with their defaults.
 *
 * @example
 * Search.toJsonSchema(Search.make({ q: Schema.String })).properties // { q: { type: "string" } }
 */
export const toJsonSchema = <F extends Fields>(search: Search<F>): JsonSchema.JsonSchema => {
  const { fields } = codecOf(search)
  const sides = fields.map(({ schema }) => inLink(schema.ast))
  // One document for all the fields, so that their definitions get distinct names.
  const { schema, definitions } = Schema.toJsonSchemaDocument(
    Schema.Struct(Object.fromEntries(sides.map((side, index) => [index, Schema.make<Schema.Top>(side)]))),
  )
  const derived = (schema.properties ?? {}) as Record<number, object>
  const properties = fields.map((field, index) => [
    field.key,
    { ...(foreign(field.schema.ast) ?? derived[index]), ...documentationOf(field.schema.ast), ...defaultOf(field) },
  ])
  const packs = fields.flatMap(({ pack }) => (pack ? [[pack.key, { type: "string" }]] : []))
  // A packed field's own key is not in the link.
  const required = fields.filter((field) => field.required && !field.pack).map(({ key }) => key)
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: Object.fromEntries([...properties, ...packs]) as object,
    ...(required.length > 0 && { required }),
    ...(Object.keys(definitions).length > 0 && { $defs: definitions }),
  }
}
