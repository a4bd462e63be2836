/** The Search for one of runed's schemas and its options. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import {
  asynchronous,
  codecOf,
  type Definition,
  type Fields,
  fromDefinition,
  isFault,
  isStandard,
  make,
  quote,
  type Search,
  validate,
} from "../shared/codec.js"
import { formEncodedLayout } from "../shared/layout.js"
import { open, probe } from "../shared/members.js"
import { translate, type Translation } from "../shared/translate.js"
import { compressed } from "./compressed.js"
import { builtOf } from "./create-schema.js"
import { asRuned } from "./spelling.js"
import type { DateFormat } from "./types.js"

export interface Style {
  readonly showDefaults: boolean
  readonly dateFormats: Readonly<Record<string, DateFormat | undefined>> | undefined
  /** The key of the compressed state, if there is one. */
  readonly packedKey?: string | undefined
}

export interface Known {
  readonly names: ReadonlyArray<string>
  readonly members: Translation["members"]
  readonly finish: Translation["finish"]
  search(style: Style): Search
}

const translationOf = (schema: StandardSchemaV1): Translation => {
  if (Schema.isSchema(schema) && "fields" in schema) {
    const struct = schema as unknown as Schema.Struct<Fields>
    return { ...codecOf(make(struct.ast.encoding ? struct.fields : struct)), members: new Map() }
  }
  const empty = validate(schema, {})
  if (isFault(empty) && empty.cause === asynchronous)
    throw new Error("effect-url-state: the schema is asynchronous, but links are read and written synchronously.")
  const opened = builtOf(schema) ?? open(schema) ?? probe(schema)
  if (!opened) throw new Error("effect-url-state: the schema has no keys to put in a link. Use an object schema.")
  return translate(opened, schema)
}

const learn = (schema: StandardSchemaV1): Known => {
  const translation = translationOf(schema)
  const { fields, members, finish } = translation
  const searches = new Map<string, Search>()
  return {
    names: fields.map(({ name }) => name),
    members,
    finish,
    search({ showDefaults, dateFormats, packedKey }) {
      const given = new Map(Object.entries(dateFormats ?? {}))
      const formats = fields.map(({ name }) => given.get(name))
      const id = JSON.stringify([showDefaults, formats, packedKey])
      const made = searches.get(id)
      if (made) return made
      const respelled = fields.map((field, index) => {
        const format = formats[index]
        if (format !== undefined && format !== "date" && format !== "datetime")
          throw new Error(`effect-url-state: dateFormats: ${field.name}: ${quote(format)} is not "date" or "datetime".`)
        return asRuned(field, members.get(field.name), { format, showDefaults })
      })
      const plain: Definition = { ...translation, fields: respelled, arrange: formEncodedLayout }
      const search = fromDefinition(packedKey ? compressed(plain, packedKey) : plain)
      searches.set(id, search)
      return search
    },
  }
}

// Keyed by schema, and holds nothing of any link, so requests share no state through it.
const known = new WeakMap<object, Known>()

export const knownOf = (schema: StandardSchemaV1): Known => {
  if (!isStandard(schema)) throw new TypeError("effect-url-state: expected a Standard Schema, such as a Zod object.")
  const learnt = known.get(schema) ?? learn(schema)
  known.set(schema, learnt)
  return learnt
}
