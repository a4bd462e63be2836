/** JSON text in which an integer past 2^53 keeps its digits: it is a bigint in between. */
import * as Predicate from "effect/Predicate"
import { parseExactly } from "../../../../codec/internal.js"

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** A quick test that is never wrong when it says no. */
export const mayHaveLongIntegers = (text: string): boolean => /(?:^|[:,[])\s*-?\d{16}/.test(text)

const isLongInteger = (token: string): boolean => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))

/** The two trees differ only where an integer was quoted. */
const restore = (rounded: unknown, quoted: unknown): unknown => {
  if (typeof rounded === "number" && typeof quoted === "string") return BigInt(quoted)
  if (!Predicate.isObjectOrArray(rounded)) return rounded
  const restoreAt = (key: string | number): unknown =>
    restore(Reflect.get(rounded, key), Reflect.get(quoted as object, key))
  if (Array.isArray(rounded)) return rounded.map((_, index) => restoreAt(index))
  return Object.fromEntries(Object.keys(rounded).map((key) => [key, restoreAt(key)]))
}

// A reviver could read the digits from its `source`, but not in every browser in use.
export const parseJson = (text: string): unknown => {
  const rounded = parseExactly(text)
  if (!mayHaveLongIntegers(text)) return rounded
  const quoted = text.replace(stringOrNumber, (token) => (isLongInteger(token) ? `"${token}"` : token))
  return restore(rounded, parseExactly(quoted))
}

/** Writes what `parseJson` gave. */
export const writeJson = (json: unknown): string => {
  if (typeof json === "bigint") return String(json)
  if (Array.isArray(json)) return `[${json.map(writeJson).join(",")}]`
  if (!Predicate.isObject(json)) return JSON.stringify(json)
  const members = Object.entries(json).map(([key, value]) => `${JSON.stringify(key)}:${writeJson(value)}`)
  return `{${members.join(",")}}`
}
