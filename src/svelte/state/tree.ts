/** Decoded values as trees, whose branches are arrays, structs, maps, sets and dates. */
import * as Equal from "effect/Equal"
import { copy, isStruct } from "../../codec/internal.js"

type Entries = Array<readonly [key: unknown, child: unknown]>

export const isBranch = (value: unknown): value is object =>
  Array.isArray(value) || value instanceof Date || value instanceof Set || value instanceof Map || isStruct(value)

export const entriesOf = (branch: object): Entries => {
  if (branch instanceof Date) return [["time", branch.getTime()]]
  if (branch instanceof Map) return [...branch]
  if (branch instanceof Set || Array.isArray(branch)) return [...[...(branch as Iterable<unknown>)].entries()]
  return Object.entries(branch)
}

/** Sets a property. In a struct, `__proto__` is a key like any other. */
export const put = (branch: object, key: PropertyKey, value: unknown): void => {
  if (key !== "__proto__") Reflect.set(branch, key, value)
  else Object.defineProperty(branch, key, { value, writable: true, enumerable: true, configurable: true })
}

/** Replaces all that a branch holds. */
export const fill = (branch: object, entries: Entries): void => {
  if (branch instanceof Date) {
    branch.setTime(entries[0]![1] as number)
  } else if (branch instanceof Map) {
    branch.clear()
    for (const [key, child] of entries) branch.set(key, child)
  } else if (branch instanceof Set) {
    branch.clear()
    for (const [, child] of entries) branch.add(child)
  } else {
    if (Array.isArray(branch)) branch.length = 0
    for (const key of Object.keys(branch)) Reflect.deleteProperty(branch, key)
    for (const [key, child] of entries) put(branch, key as PropertyKey, child)
  }
}

const emptyLike = (branch: object): object => {
  if (branch instanceof Date) return new Date(0)
  if (branch instanceof Map) return new Map()
  if (branch instanceof Set) return new Set()
  return Array.isArray(branch) ? [] : (Object.create(Object.getPrototypeOf(branch) as object | null) as object)
}

/** A new branch of the same kind, with each child put through `change`. */
export const mapBranch = (branch: object, change: (child: unknown, key: unknown) => unknown): object => {
  const mapped = emptyLike(branch)
  fill(
    mapped,
    entriesOf(branch).map(([key, child]) => [key, change(child, key)]),
  )
  return mapped
}

export const areAlike = (a: unknown, b: unknown): boolean =>
  isBranch(a) && isBranch(b) && Object.getPrototypeOf(a) === Object.getPrototypeOf(b)

/** Effect's `Equal` caches its answers by object, so it is only asked about leaves, which never change. */
export const equal = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  if (typeof a !== "object" || typeof b !== "object") return false
  if (!areAlike(a, b)) return !isBranch(a) && Equal.isEqual(a) && Equal.equals(a, b)
  const left = entriesOf(a!)
  const right = new Map(entriesOf(b!))
  return left.length === right.size && left.every(([key, child]) => right.has(key) && equal(child, right.get(key)))
}

/** Makes `own` equal to `wanted`, in place where that can be done. */
export const conform = (own: unknown, wanted: unknown): unknown => {
  if (!areAlike(own, wanted)) return copy(wanted)
  const children = new Map(entriesOf(own as object))
  fill(
    own as object,
    entriesOf(wanted as object).map(([key, child]) => [key, conform(children.get(key), child)]),
  )
  return own
}
