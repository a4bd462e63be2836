/** What a resource watches: one getter, or a list of them. */
import * as Predicate from "effect/Predicate"

export type Source = (() => unknown) | ReadonlyArray<() => unknown>

export type ValueOf<S> = S extends () => infer A
  ? A
  : { -readonly [K in keyof S]: S[K] extends () => infer A ? A : never }

export const read = (source: Source): unknown => (typeof source === "function" ? source() : source.map((get) => get()))

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  Predicate.isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)

/** Detaches a value from the state that it came from. Unlike `$state.snapshot`, it leaves class instances whole. */
export const detach = <A>(value: A): A => {
  if (Array.isArray(value)) return value.map(detach) as A
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, detach(inner)])) as A
}

const spell = (key: string, value: unknown): unknown => {
  if (typeof value === "bigint" || value === undefined) return { [typeof value]: String(value) }
  if (!Predicate.isObjectKeyword(value) || Array.isArray(value) || isPlain(value)) return value
  if (Predicate.isIterable(value)) return [...value]
  if (Object.keys(value).length > 0) return value
  throw new TypeError(`source: ${key ? `"${key}"` : "its value"} has no fields to compare. Return plain data.`)
}

/** Equal for values with the same content. It reads all of the value, so an effect that calls it tracks all of it. */
export const keyOf = (value: unknown): string => JSON.stringify(value, spell)
