/** The Search for one of runed's schemas and its options. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import type { Definition, Values } from "../../search/codec.js"
import { make } from "../../search/make.js"
import { codecOf, fromDefinition } from "../../search/search.js"
import type { Fields, Search } from "../../search/types.js"
import { asynchronous } from "../../spelling/parser.js"
import { isFault, quote } from "../../spelling/spelling.js"
import { isStandard, validate } from "../../standard/validate.js"
import { formEncodedLayout } from "../layout.js"
import { open, probe } from "../members.js"
import { translate, type Translation } from "../translate.js"
import { compressed } from "./compressed.js"
import { builtOf } from "./create-schema.js"
import { toSearchParams } from "./search-params.js"
import { asRuned } from "./spelling.js"
import type { DateFormats } from "./types.js"

interface Style {
  readonly showDefaults: boolean
  readonly dateFormats: DateFormats | undefined
  /** The key of the compressed state, if there is one. */
  readonly packedKey?: string | undefined
}

export interface RunedSchema {
  readonly names: ReadonlyArray<string>
  /** Those that `createSearchParamsSchema` was given. */
  readonly dateFormats: DateFormats | undefined
  readonly finish: Translation["finish"]
  search(style: Style): Search
  /** Every key that has a value, defaults included. */
  toSearchParams(output: Values, dateFormats: DateFormats | undefined): URLSearchParams
}

const translationOf = (schema: StandardSchemaV1): Translation => {
  if (Schema.isSchema(schema) && "fields" in schema) {
    const struct = schema as unknown as Schema.Struct<Fields>
    return { ...codecOf(make(struct.ast.encoding ? struct.fields : struct)), members: new Map() }
  }
  const empty = validate(schema, {})
  if (isFault(empty) && empty.cause === asynchronous) {
    throw new Error("effect-url-state: the schema is asynchronous, but links are read and written synchronously.")
  }
  const opened = builtOf(schema) ?? open(schema) ?? probe(schema)
  if (!opened) throw new Error("effect-url-state: the schema has no keys to put in a link. Use an object schema.")
  return translate(opened, schema)
}

const analyse = (schema: StandardSchemaV1): RunedSchema => {
  const translation = translationOf(schema)
  const { fields, members, finish } = translation
  const searches = new Map<string, Search>()

  const search = ({ showDefaults, dateFormats, packedKey }: Style): Search => {
    const given = new Map(Object.entries(dateFormats ?? {}))
    const formats = fields.map(({ name }) => given.get(name))
    const id = JSON.stringify([showDefaults, formats, packedKey])
    const made = searches.get(id)
    if (made) return made
    const respelled = fields.map((field, index) => {
      const format = formats[index]
      if (format !== undefined && format !== "date" && format !== "datetime") {
        throw new Error(`effect-url-state: dateFormats: ${field.name}: ${quote(format)} is not "date" or "datetime".`)
      }
      return asRuned(field, members.get(field.name), { format, showDefaults })
    })
    const plain: Definition = { ...translation, fields: respelled, arrange: formEncodedLayout }
    const built = fromDefinition(packedKey ? compressed(plain, packedKey) : plain)
    searches.set(id, built)
    return built
  }

  return {
    names: fields.map(({ name }) => name),
    dateFormats: builtOf(schema)?.dateFormats,
    finish,
    search,
    toSearchParams(output, dateFormats) {
      const plain = codecOf(search({ showDefaults: true, dateFormats }))
      return toSearchParams(plain.fields, members, output, dateFormats)
    },
  }
}

// Keyed by schema, and holds nothing of any link, so requests share no state through it.
const known = new WeakMap<object, RunedSchema>()

export const runedSchema = (schema: StandardSchemaV1): RunedSchema => {
  if (!isStandard(schema)) throw new TypeError("effect-url-state: expected a Standard Schema, such as a Zod object.")
  const analysed = known.get(schema) ?? analyse(schema)
  known.set(schema, analysed)
  return analysed
}
