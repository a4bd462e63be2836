/** Compares decoded values, without their schema. */
import { definedEntries, isStruct } from "./values.js"

const textOf = (value: unknown): string => String(value)

/** Deep equality. `Equal.equals` remembers its answers, which is wrong for values that the user may change. */
export const same = (a: unknown, b: unknown): boolean => {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b)
  if (isStruct(a) ? !isStruct(b) : a.constructor !== b.constructor) return false
  if (a instanceof Date) return a.getTime() === (b as Date).getTime()
  if (a instanceof Set || a instanceof Map) return same([...a], [...(b as Iterable<unknown>)])
  const left = definedEntries(a)
  const right = new Map(definedEntries(b))
  // An instance such as a URL has no properties of its own to compare.
  if (left.length === 0 && !isStruct(a) && textOf(a) !== textOf(b)) return false
  return left.length === right.size && left.every(([key, item]) => same(item, right.get(key)))
}

/** Whether two decoded values can be seen to differ. Of some classes only their texts can tell. */
export const differ = (a: unknown, b: unknown): boolean => {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return !Object.is(a, b)
  if (a instanceof Date && b instanceof Date) return a.getTime() !== b.getTime()
  if (Array.isArray(a) && Array.isArray(b)) return a.length !== b.length || a.some((item, at) => differ(item, b[at]))
  if (a instanceof Set && b instanceof Set) return differ([...a], [...b])
  if (a instanceof Map && b instanceof Map) return differ([...a], [...b])
  return isStruct(a) && isStruct(b) && [...Object.keys(a), ...Object.keys(b)].some((key) => differ(a[key], b[key]))
}

const kindOf = (value: unknown): string => Object.prototype.toString.call(value)

/** Whether both have the same types throughout. A coarse codec may change a value, but never a string into a date. */
export const sameKind = (a: unknown, b: unknown): boolean => {
  if (a === null) return b === null
  if (typeof a !== "object") return typeof a === typeof b
  if (a instanceof Date) return b instanceof Date
  if (kindOf(a) !== kindOf(b)) return false
  // The properties of other classes are their own affair, and may be cyclic. Collections show their items.
  if (!(Array.isArray(a) || isStruct(a) || "_tag" in a)) {
    return sameKind(Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>))
  }
  const [own, other] = [a, b] as [Record<string, unknown>, Record<string, unknown>]
  return Object.keys(own).every((key) => !Object.hasOwn(other, key) || sameKind(own[key], other[key]))
}
