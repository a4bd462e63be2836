/** Copies decoded values, without their schema. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"

/** A plain object or an instance of a `Schema.Class`: all that it holds is in its own properties. */
export const isStruct = (value: unknown): value is Record<string, unknown> => {
  if (!Predicate.isObject(value)) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return !prototype || prototype === Object.prototype || Schema.isSchema(prototype.constructor)
}

type Entries = Array<[unknown, unknown]>

/** A deep copy of arrays, structs, dates, sets and maps, with the entries of unordered ones put through `arrange`. */
export const copy = <A>(value: A, arrange = (entries: Entries): Entries => entries): A => {
  if (typeof value !== "object" || value === null) return value
  const inner = (item: unknown): unknown => copy(item, arrange)
  const entries = (from: Iterable<Array<unknown>>): Entries =>
    arrange([...from].map(([key, item]) => [inner(key), inner(item)]))

  if (Array.isArray(value)) return value.map(inner) as A
  if (value instanceof Date) return new Date(value.getTime()) as A
  if (value instanceof Set) {
    return new Set(entries(Array.from(value, (item: unknown) => [item])).map(([item]) => item)) as A
  }
  if (value instanceof Map) return new Map(entries(value)) as A
  if (!isStruct(value)) return value
  const struct = Object.fromEntries(entries(Object.entries(value))) as object
  return Object.setPrototypeOf(struct, Object.getPrototypeOf(value) as object | null) as A
}

export const definedEntries = (value: object): Array<[string, unknown]> =>
  Object.entries(value).filter(([, item]) => item !== undefined)

/** The value without the properties that are undefined, in its arrays and structs at any depth. */
export const withoutUndefined = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(withoutUndefined)
  if (!isStruct(value)) return value
  const struct = Object.fromEntries(definedEntries(value).map(([key, item]) => [key, withoutUndefined(item)]))
  return Object.setPrototypeOf(struct, Object.getPrototypeOf(value) as object | null)
}
