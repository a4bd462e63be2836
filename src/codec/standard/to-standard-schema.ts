import type { StandardSchemaV1 } from "effect/StandardSchema"
import { EncodeError, type Issue } from "../errors.js"
import { escape } from "../query.js"
import { type Field, joinRaw, readField, writeField } from "../search/field.js"
import { codecOf } from "../search/search.js"
import type { Fields, Input, Patch, Search, StrictValuesOf } from "../search/types.js"

type Given = Readonly<Record<string, unknown>>

const tagOf = (input: unknown): string => Object.prototype.toString.call(input).slice("[object ".length, -1)

/** By tag, because `instanceof` does not know the objects of another realm. */
const holdsLink = (input: unknown): input is Input =>
  ["URL", "URLSearchParams", "Request"].includes(tagOf(input)) ||
  (isRecord(input) && tagOf(input.searchParams) === "URLSearchParams")

// Some query parsers give their results a prototype of their own.
const isRecord = (input: unknown): input is Given => tagOf(input) === "Object"

const isText = (value: unknown): value is string | Array<string> =>
  typeof value === "string" ||
  (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string"))

/** The text that a router parsed into this value. A number too large to be sure of its digits has none. */
const unparse = (value: unknown): string | undefined => {
  if (typeof value === "string") return value.isWellFormed() ? value : undefined
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return undefined
  try {
    return value instanceof Date ? undefined : JSON.stringify(value)
  } catch {
    return undefined
  }
}

/** The field's part of a query, from link text or a typed value. The other reading is tried if the first fails. */
const pairsOf = (field: Field, value: unknown, textFirst: boolean): string | EncodeError => {
  const texts = (isText(value) || (field.spelling.list && Array.isArray(value)) ? [value].flat() : [value]).map(unparse)
  const raw = texts.includes(undefined) || texts.length === 0 ? undefined : (texts as Array<string>).map(escape)
  const asText = joinRaw(field, raw)
  const issues: Array<Issue> = []
  if (raw) readField(field, raw, issues)
  if (asText && textFirst && issues.length === 0) return asText
  try {
    // Written even if it is the default, so that it wins over a packed key.
    return writeField({ ...field, showDefault: true }, value)
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error
    // For a string field, the JSON of an object would be a guess.
    const isGuess = field.spelling.string && typeof value === "object" && !isText(value)
    return asText && !isGuess && (textFirst || issues.length === 0) ? asText : error
  }
}

/**
 * A Search as a strict Standard Schema, for routers and forms. It takes what `decode` takes, or a record of values.
 *
 * @example
 * createRoute({ getParentRoute: () => root, path: "/films", validateSearch: Search.toStandardSchema(Films) })
 */
export const toStandardSchema = <F extends Fields>(
  search: Search<F>,
): StandardSchemaV1<Patch<F> | Input, StrictValuesOf<F>> => {
  const { fields, layout } = codecOf(search)
  const keys = new Set(layout.owners.flatMap(({ key, aliases }) => [key, ...aliases]))

  const read = (
    input: Input,
    given: Given,
    refused: Array<EncodeError>,
  ): StandardSchemaV1.Result<StrictValuesOf<F>> => {
    const { values, issues } = search.read(input)
    const others = issues.filter((issue) => !refused.some(({ field }) => field === issue.field))
    const all = [...refused, ...others].map(({ field: name, message }) => {
      const field = fields.find((field) => field.name === name)
      return { message, path: [field ? (placeOf(field, given) ?? field.key) : name] }
    })
    return all.length > 0 ? { issues: all } : { value: values }
  }

  // Routers pass the output back in, and that is keyed by name.
  const placeOf = ({ key, name, aliases }: Field, given: Given): string | undefined =>
    [...(keys.has(name) ? [] : [name]), key, ...aliases].find(
      (place) => Object.hasOwn(given, place) && given[place] !== undefined,
    )

  const readRecord = (given: Given): ReturnType<typeof read> => {
    const rest = new Map(Object.entries(given))
    const places = fields.map((field) => placeOf(field, given))
    // A string could be either. It is link text, unless another value shows that this record has been parsed.
    const textFirst = places.every((place) => place === undefined || isText(given[place]))
    const parts = fields.map((field, index) => {
      for (const key of [field.key, ...field.aliases]) rest.delete(key)
      return places[index] === undefined ? "" : pairsOf(field, given[places[index]], textFirst)
    })
    // What is left may hold a packed key, or keys such as `tags[]`.
    const others = [...rest].flatMap(([key, value]) =>
      [value].flat().flatMap((item) => {
        const text = unparse(item)
        return text === undefined ? [] : [[key, text]]
      }),
    )
    const query = [...parts.filter((part) => typeof part === "string"), new URLSearchParams(others)].join("&")
    const refused = parts.filter((part) => typeof part !== "string")
    return read(`?${query}`, given, refused)
  }

  const validate = (input: unknown): ReturnType<typeof read> => {
    if (typeof input === "string" || holdsLink(input)) return read(input, {}, [])
    if (isRecord(input)) return readRecord(input)
    return { issues: [{ message: "Expected a link, a query or a record of params." }] }
  }
  return { "~standard": { version: 1, vendor: "effect-url-state", validate } }
}
