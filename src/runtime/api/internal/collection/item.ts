/** The shape of a collection's items: how their fields are sent, and where a reply has the item, its id and its key. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { CallOptions } from "../../options.js"
import { refuse } from "../check.js"
import { encodedKeysOf } from "../json/forms.js"
import { letters } from "../json/wire-case.js"

interface WithFields {
  readonly fields: Schema.Struct.Fields
}

export type ItemSchema<A> = Schema.ConstraintCodec<A, unknown> & (WithFields | { readonly to: WithFields })

export interface Shape {
  /** A body with a schema for just its fields. One that the item lacks, such as a password, goes as it is. */
  readonly bodyOf: (given: unknown) => CallOptions
  /** Whether these fields are a whole item rather than a change to one. */
  readonly isWhole: (given: object) => boolean
  /** The item in a reply, out of its envelope. */
  readonly itemIn: (json: unknown) => unknown
  readonly idIn: (json: unknown) => unknown
  readonly editKeyIn: (json: unknown) => unknown
}

/** The value at a key, however the server breaks its words. */
const valueAt = (json: unknown, name: string): unknown => {
  if (!Predicate.isObject(json)) return undefined
  const key = Object.hasOwn(json, name) ? name : Object.keys(json).find((key) => letters(key) === letters(name))
  return key === undefined ? undefined : json[key]
}

const fieldsOf = (item: ItemSchema<unknown>): { fields: Schema.Struct.Fields; keys: ReadonlyMap<string, string> } => {
  if (Schema.isSchema(item)) {
    if ("fields" in item) return { fields: item.fields, keys: new Map() }
    const keys = encodedKeysOf(item.ast)
    if (keys && Predicate.isObject(item.to?.fields)) return { fields: item.to.fields, keys }
  }
  return refuse("item", item, "a Schema.Struct or Class, with or without encodeKeys")
}

export const readShape = (item: ItemSchema<unknown>, id: string | undefined, envelope: string | undefined): Shape => {
  const { fields, keys } = fieldsOf(item)
  if (id !== undefined && !Object.hasOwn(fields, id)) refuse("id", id, "a field of the item")
  if (envelope !== undefined && (typeof envelope !== "string" || envelope === "")) refuse("envelope", envelope, "a key")
  const idName = id ?? "id"
  const idKey = keys.get(idName) ?? idName

  const itemIn = (json: unknown): unknown => {
    if (envelope === undefined) return json
    const inner = valueAt(json, envelope)
    if (!Predicate.isObject(inner)) return json
    // A flat item may have a field that is named like the envelope.
    const isOwnField = Object.keys(fields).some((name) => letters(keys.get(name) ?? name) === letters(envelope))
    return isOwnField && valueAt(json, idKey) !== undefined ? json : inner
  }

  return {
    bodyOf: (given) => {
      if (!Predicate.isObject(given)) return refuse("fields", given, "an object")
      const schemas = Object.keys(given).map((name) => [
        name,
        Object.hasOwn(fields, name) ? fields[name] : Schema.Unknown,
      ])
      const struct = Schema.Struct(Object.fromEntries(schemas) as Record<string, Schema.Codec<unknown>>)
      const request = keys.size > 0 ? struct.pipe(Schema.encodeKeys(Object.fromEntries(keys))) : struct
      return { body: given, request }
    },
    // The path has the id. An optional field that is left out is meant to go only if the id shows a whole item.
    isWhole: (given) =>
      Object.entries(fields).every(([name, { ast }]) => {
        const isRemoved = idName in given && SchemaAST.isOptional(SchemaAST.toType(ast))
        return name in given || name === idName || isRemoved
      }),
    itemIn,
    idIn: (json) => valueAt(itemIn(json), idKey) ?? valueAt(json, idKey),
    editKeyIn: (json) => valueAt(json, "edit_key") ?? valueAt(itemIn(json), "edit_key"),
  }
}
