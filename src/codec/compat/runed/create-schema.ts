import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { oneOf } from "../../params/one-of.js"
import type { Pure } from "../../params/param.js"
import { isDate, readDate } from "../../spelling/date.js"
import { readNumber } from "../../spelling/number.js"
import { readBoolean } from "../../spelling/primitives.js"
import { isFault, quote } from "../../spelling/spelling.js"
import * as Shapes from "../../standard/shapes.js"
import { copy, isStruct } from "../../values.js"
import type { Member, Opened } from "../members.js"
import { standardOf } from "../standard.js"
import type { DateFormats, SchemaTypeConfig, ValueOf } from "./types.js"

/** What the schema was made from, so that it need not be found out again. */
export interface Built extends Opened {
  readonly dateFormats: DateFormats
}

const BuiltKey = "~effect-url-state/built"

export const builtOf = (schema: object): Built | undefined => (schema as { [BuiltKey]?: Built })[BuiltKey]

/** Nothing says that an item is a date, so it reads back as its text. */
const asJson = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(asJson)
  if (isStruct(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asJson(item)]))
  return isDate(value) ? value.toISOString() : value
}

const toNumber = (value: unknown): unknown => {
  if (typeof value === "string") return readNumber(value.trim())
  return Number.isFinite(value) ? value : undefined
}

const toBoolean = (value: unknown): unknown => {
  if (typeof value === "string") return readBoolean(value)
  return typeof value === "boolean" ? value : undefined
}

const toDate = (value: unknown): unknown => {
  if (typeof value === "string") return readDate(value)
  return isDate(value) ? value : undefined
}

/** The value as its type, or else `undefined` or a `Fault`. A text input assigns a string to a field of any type. */
const casts: Record<SchemaTypeConfig["type"], (value: unknown) => unknown> = {
  string: (value) => (/^(?:string|number|boolean)$/.test(typeof value) ? String(value) : undefined),
  number: toNumber,
  boolean: toBoolean,
  date: toDate,
  array: (value) => (Array.isArray(value) ? asJson(value) : undefined),
  object: (value) => (isStruct(value) ? asJson(value) : undefined),
}

const shapeOf = (config: SchemaTypeConfig): Shapes.Shape => {
  if (config.type !== "array") return Shapes.named(config.type) ?? Shapes.object([])
  const any = Schema.Array(Schema.Unknown)
  // In JSON an item has its own type. In `ids=1,2` only the sample can say that they are numbers.
  const item = /^(?:number|boolean)$/.test(typeof config.arrayType) && Shapes.named(typeof config.arrayType)
  return item ? oneOf(any, Schema.Array(item as unknown as Pure)) : any
}

const memberOf = (name: string, config: SchemaTypeConfig): Member => {
  if (!Object.hasOwn(casts, config?.type)) {
    const types = Object.keys(casts).join(", ")
    throw new Error(`createSearchParamsSchema: ${name}: the type ${quote(config?.type)} is not one of ${types}.`)
  }
  const schema = standardOf("", (input) => {
    if (input === undefined || input === null) return { value: copy(config.default) ?? null }
    const value = casts[config.type](input)
    const isValid = value !== undefined && !isFault(value)
    return isValid ? { value } : { issues: [{ message: `${quote(input)} is not of the type ${config.type}` }] }
  })
  return { schema, sides: { input: Shapes.optional(shapeOf(config)) } }
}

/**
 * A Standard Schema from types and defaults alone, for an app with no validation library. A field with no default is
 * `null` while the link lacks it.
 *
 * @example
 * const schema = createSearchParamsSchema({ page: { type: "number", default: 1 }, tags: { type: "array", arrayType: "" } })
 */
export const createSearchParamsSchema = <T extends Record<string, SchemaTypeConfig>>(
  fields: T,
): StandardSchemaV1<unknown, { [K in keyof T]: ValueOf<T[K]> }> => {
  const configs = Object.entries(fields)
  const members = configs.map(([name, config]) => [name, memberOf(name, config)] as const)
  const dateFormats = Object.fromEntries(
    configs.map(([name, config]) => [name, config.type === "date" ? config.dateFormat : undefined]),
  )
  const validate = (input: unknown): StandardSchemaV1.Result<unknown> => {
    const given = new Map(Object.entries(input ?? {}))
    const values: Array<[string, unknown]> = []
    const issues: Array<StandardSchemaV1.Issue> = []
    for (const [name, { schema }] of members) {
      const result = schema["~standard"].validate(given.get(name)) as StandardSchemaV1.Result<unknown>
      // Programs match on runed's words.
      if (result.issues) issues.push({ message: `Invalid ${fields[name]!.type} for "${name}"`, path: [name] })
      else values.push([name, result.value])
    }
    return issues.length > 0 ? { issues } : { value: Object.fromEntries(values) }
  }
  const built: Built = { members, dateFormats }
  const standard = { version: 1, vendor: "effect-url-state", validate, types: { input: {}, output: {} } }
  return { "~standard": standard, [BuiltKey]: built } as never
}
