/** JSON text within the limits, and without the silent changes that `JSON.parse` and `JSON.stringify` make. */
import type { Limits } from "../limits.js"
import { inItem } from "./list.js"
import { readNumber, writeNumber } from "./number.js"
import { Fault, loneSurrogate, tooLarge } from "./spelling.js"

const findFault = (text: string, { maxDepth, maxItems }: Limits): Fault | undefined => {
  // The items so far in each open array. An object's members are not counted.
  const open: Array<number> = []
  let inString = false
  for (const [token] of text.matchAll(/\\.|["[\]{},]|\d[\d.e+-]*/gi)) {
    if (token === '"') inString = !inString
    else if (inString) continue
    else if (token === "[" || token === "{") {
      if (open.push(token === "[" ? 1 : NaN) > maxDepth) return tooLarge(maxDepth, "levels of JSON")
    } else if (token === "]" || token === "}") open.pop()
    else if (token === ",") {
      if (open.length && ++open[open.length - 1]! > maxItems) return tooLarge(maxItems, "items")
    } else {
      const number = readNumber(token)
      if (number instanceof Fault) return inItem(token, number)
    }
  }
}

export const parseJson = (text: string, limits: Limits): unknown => {
  try {
    return findFault(text, limits) ?? JSON.parse(text)
  } catch {
    return new Fault("is not JSON, or was cut short")
  }
}

export const stringifyJson = (json: unknown, limits: Limits): string | Fault => {
  let fault: Fault | undefined
  const fail = (found: Fault): string => ((fault ??= found), "")
  const print = (value: unknown, depth: number): string => {
    if (typeof value === "string") return value.isWellFormed() ? JSON.stringify(value) : fail(loneSurrogate)
    if (typeof value === "boolean" || value === null) return `${value}`
    if (typeof value !== "object") {
      const text = writeNumber(value)
      return text instanceof Fault ? fail(inItem(value, text)) : text
    }
    if (++depth > limits.maxDepth) return fail(tooLarge(limits.maxDepth, "levels of JSON"))
    if (Array.isArray(value)) {
      if (value.length > limits.maxItems) return fail(tooLarge(limits.maxItems, "items"))
      return `[${Array.from(value, (item) => print(item, depth)).join()}]`
    }
    const members = Object.entries(value).map(([key, item]) => `${print(key, depth)}:${print(item, depth)}`)
    return `{${members.join()}}`
  }
  const text = print(json, 0)
  return fault ?? text
}
