/**
 * Renames the keys of JSON between camelCase and snake_case. A Schema, where there is one, tells the names of
 * fields from keys that are data.
 */
import * as Predicate from "effect/Predicate"
import * as SchemaAST from "effect/SchemaAST"

type Direction = "toWire" | "fromWire"
type Json = Readonly<Record<string, unknown>>

// Only keys that look like names change: "en-US", "NYC" and the underscore of "_tag" stay.
export const toSnake = (key: string): string =>
  /^_*[a-z][a-zA-Z\d]*$/.test(key)
    ? key.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))/g, "$1_").toLowerCase()
    : key

const toCamel = (key: string): string =>
  /^_*[a-z][a-z\d_]*$/.test(key)
    ? key.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase())
    : key

/** Pairs each key with its new name. A key whose new name is taken keeps its own, so no value is overwritten. */
export const renameKeys = (value: object, rename: (key: string) => string): Array<[key: string, name: string]> => {
  const taken = new Set(Object.keys(value))
  return Object.keys(value).map((key) => {
    const name = rename(key)
    if (taken.has(name)) return [key, key]
    taken.add(name)
    return [key, name]
  })
}

/** The forms that a schema allows on the wire. None means that it does not say. */
const formsOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.AST> => {
  if (SchemaAST.isUnknown(ast) || SchemaAST.isAny(ast)) return []
  const encoded = ast.encoding?.at(-1)?.to
  if (encoded) return formsOf(encoded)
  if (SchemaAST.isSuspend(ast)) return formsOf(ast.thunk())
  return SchemaAST.isUnion(ast) ? ast.types.flatMap(formsOf) : [ast]
}

// Word breaks are ignored when reading, so that `line_1` finds `line1` and `imdb_id` finds `imdbID`.
const letters = (name: PropertyKey): string =>
  String(name)
    .replace(/(?<=[^_])_/g, "")
    .toLowerCase()

const fieldFor = (form: SchemaAST.Objects, key: string, way: Direction): SchemaAST.PropertySignature | undefined => {
  const fields = form.propertySignatures
  const exact = fields.find(({ name }) => name === key)
  if (exact || way === "toWire") return exact
  const snake = fields.find(({ name }) => toSnake(String(name)) === key)
  if (snake || form.indexSignatures.length > 0) return snake
  return fields.find(({ name }) => letters(name) === letters(key))
}

/** Whether a member of a union can be the one meant: no required field is missing, and no tag differs. */
const fits = (form: SchemaAST.Objects, value: Json, way: Direction): boolean => {
  const given = new Map(Object.keys(value).map((key) => [fieldFor(form, key, way), value[key]]))
  return form.propertySignatures.every((field) => {
    if (!given.has(field)) return SchemaAST.isOptional(SchemaAST.toEncoded(field.type))
    const forms = formsOf(field.type)
    const isTag = forms.length > 0 && forms.every(SchemaAST.isLiteral)
    return !isTag || forms.some(({ literal }) => literal === given.get(field))
  })
}

const itemTypes = (form: SchemaAST.Arrays, index: number, length: number): ReadonlyArray<SchemaAST.AST> => {
  const fromEnd = Math.max(0, form.rest.length - (length - index))
  const type = form.elements[index] ?? form.rest[fromEnd]
  return type ? [type] : []
}

const convertObject = (value: Json, all: ReadonlyArray<SchemaAST.Objects>, way: Direction): Json => {
  const fitting = all.length > 1 ? all.filter((form) => fits(form, value, way)) : all
  const forms = fitting.length > 0 ? fitting : all
  const records = forms.flatMap((form) => form.indexSignatures)
  const fieldsFor = (key: string): Array<SchemaAST.PropertySignature> =>
    forms.flatMap((form) => fieldFor(form, key, way) ?? [])

  const names = renameKeys(value, (key) => {
    const [field] = fieldsFor(key)
    if (!field && records.length > 0) return key
    if (way === "toWire") return toSnake(key)
    return field ? String(field.name) : toCamel(key)
  })
  return Object.fromEntries(
    names.map(([key, name]) => {
      const fields = fieldsFor(key)
      const types = (fields.length > 0 ? fields : records).map(({ type }) => type)
      return [name, convertKeys(value[key], types, way)]
    }),
  )
}

/** `types` are the JSON codecs that may describe `value`; with none, every key is taken for a name. */
export const convertKeys = (value: unknown, types: ReadonlyArray<SchemaAST.AST>, way: Direction): unknown => {
  if (!Predicate.isObjectOrArray(value)) return value
  const forms = types.flatMap(formsOf)
  // The one declaration left in a JSON codec is Schema.Json: a document that is data throughout.
  if (forms.some(SchemaAST.isDeclaration)) return value
  if (!Array.isArray(value)) return convertObject(value, forms.filter(SchemaAST.isObjects), way)
  const lists = forms.filter(SchemaAST.isArrays)
  return value.map((item, index) => {
    const types = lists.flatMap((form) => itemTypes(form, index, value.length))
    return convertKeys(item, types, way)
  })
}
