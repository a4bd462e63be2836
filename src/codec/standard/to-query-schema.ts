/** A Search as the `query` of an HttpApi endpoint. That is a plain Schema, so no HTTP module is imported. */
import type * as JsonSchema from "effect/JsonSchema"
import * as Schema from "effect/Schema"
import * as SchemaTransformation from "effect/SchemaTransformation"
import type { Field } from "../search/field.js"
import { codecOf } from "../search/search.js"
import type { Fields, Search, StrictValuesOf } from "../search/types.js"
import { isStruct } from "../values.js"
import { toJsonSchema } from "./to-json-schema.js"

/** A query as Effect's HTTP modules hold it: a repeated key has an array. */
type Params = { readonly [key: string]: string | ReadonlyArray<string> }

type Description = JsonSchema.JsonSchema

const toQuery = (params: Params): string => {
  const pairs = Object.entries(params).flatMap(([key, texts]) => [texts].flat().map((text) => [key, text]))
  return `?${new URLSearchParams(pairs).toString()}`
}

const toParams = (query: string): Params => {
  const params = new Map<string, Array<string>>()
  for (const [key, text] of new URLSearchParams(query)) {
    if (!params.has(key)) params.set(key, [])
    params.get(key)!.push(text)
  }
  return Object.fromEntries(Array.from(params, ([key, texts]) => [key, texts.length === 1 ? texts[0]! : texts]))
}

/** Our `$defs` have no place in an OpenAPI document. Where a definition recurs, anything is allowed. */
const inlined = (node: unknown, definitions: Description, entered: ReadonlyArray<string> = []): unknown => {
  if (Array.isArray(node)) return node.map((item) => inlined(item, definitions, entered))
  if (!isStruct(node)) return node
  const { $ref, ...rest } = node
  if (typeof $ref !== "string") {
    return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, inlined(part, definitions, entered)]))
  }
  const name = decodeURIComponent($ref.replace("#/$defs/", "")).replaceAll("~1", "/").replaceAll("~0", "~")
  const definition = entered.includes(name) ? {} : (definitions[name] as Description)
  return inlined({ ...definition, ...rest }, definitions, [...entered, name])
}

/** Told of an object, an OpenAPI client would send each property as a key of its own. */
const asJsonText = ({ title, description, default: fallback, ...contentSchema }: Description): Description => ({
  type: "string",
  contentMediaType: "application/json",
  contentSchema,
  ...(title !== undefined && { title }),
  ...(description !== undefined && { description }),
  ...(fallback !== undefined && { default: JSON.stringify(fallback) }),
})

const isStructured = ({ type, items, prefixItems }: Description, { spelling }: Field): boolean =>
  !spelling.list && (!!spelling.json || type === "object" || items !== undefined || prefixItems !== undefined)

/** Lets any text through to the Search, and describes it. HttpApi would put Effect's own codecs on anything but `Any`. */
const described = (description: Description): Schema.Top =>
  Schema.Any.check(Schema.makeFilter(() => true, { toJsonSchema: () => description }))

/**
 * The `query` of an Effect `HttpApiEndpoint`: strict, with the Search's keys and spellings, for the server, the
 * derived client and OpenAPI.
 *
 * @example
 * HttpApiEndpoint.get("list", "/films", { query: Search.toQuerySchema(Films), success: Schema.Array(Film) })
 */
export const toQuerySchema = <F extends Fields>(search: Search<F>): Schema.Codec<StrictValuesOf<F>, Params> => {
  const { fields, migrations = [] } = codecOf(search)
  const document = toJsonSchema(search)
  const descriptions = document.properties as Record<string, Description>

  const parameterOf = (field: Field): Schema.Top => {
    const description = inlined(descriptions[field.key], (document.$defs ?? {}) as Description) as Description
    const structured = isStructured(description, field)
    const parameter = described(structured ? asJsonText(description) : description)
    // HttpApi would refuse a request without this very key, before the Search could look under any other.
    const hasOtherKeys = field.aliases.length > 0 || field.pack || field.spelling.list || structured
    return field.required && !hasOtherKeys && migrations.length === 0 ? parameter : Schema.optionalKey(parameter)
  }
  const packKeys = fields.flatMap(({ pack }) => pack?.key ?? [])
  const parameters = Object.fromEntries([
    ...fields.map((field) => [field.key, parameterOf(field)] as const),
    ...packKeys.map((key) => [key, Schema.optionalKey(described({ type: "string" }))] as const),
  ])
  // Aliases, brackets and old keys are read too, but not advertised.
  const anyKey = Schema.Record(Schema.String, Schema.Union([Schema.String, Schema.Array(Schema.String)]))
  const params = Schema.StructWithRest(Schema.Struct(parameters), [anyKey]) as unknown as Schema.Codec<Params>
  const query = SchemaTransformation.transform({ decode: toQuery, encode: toParams })
  return params.pipe(Schema.decodeTo(search.schema as Schema.Codec<StrictValuesOf<F>, string>, query))
}
