import * as Predicate from "effect/Predicate"
import type { HeaderValues } from "../options.js"

const token = /^[\w!#$%&'*+.^`|~-]+$/
const oneLine = /^[\t\x20-\x7e\x80-\xff]*$/

/** Merges sets of headers, later ones winning. Its errors never quote a value, which may be a secret. */
export const readHeaders = (...sets: ReadonlyArray<HeaderValues | undefined>): Record<string, string> => {
  const merged = new Map<string, string>()
  for (const set of sets) {
    if (set === undefined) continue
    if (!Predicate.isObject(set) || Predicate.isPromiseLike(set)) {
      throw new TypeError("headers: expected a record of strings, or Headers.")
    }
    for (const [name, value] of set instanceof Headers ? set : Object.entries(set)) {
      if (!token.test(name)) throw new TypeError(`headers: ${JSON.stringify(name)} is not a header name.`)
      if (value === undefined) merged.delete(name.toLowerCase())
      else if (typeof value === "string" && oneLine.test(value)) merged.set(name.toLowerCase(), value)
      else throw new TypeError(`headers.${name}: the value is not one line of Latin-1 text.`)
    }
  }
  return Object.fromEntries(merged)
}
