/** JSON text within the limits, and without the silent changes that `JSON.parse` and `JSON.stringify` make. */
import type { Limits } from "../limits.js"
import { parseExactly } from "../parse-exactly.js"
import { inItem } from "./list.js"
import { readNumber, writeNumber } from "./number.js"
import { Fault, isFault, loneSurrogate, tooLarge } from "./spelling.js"

const findFault = (text: string, { maxDepth, maxItems }: Limits): Fault | undefined => {
  // The items so far in each open array. An object's members are not counted.
  const open: Array<number> = []
  let inString = false
  for (let index = 0; index < text.length; index++) {
    const token = text[index]!
    if (token === '"') inString = !inString
    else if (inString) {
      if (token === "\\") index++
    } else if (token === "[" || token === "{") {
      open.push(token === "[" ? 1 : NaN)
      if (open.length > maxDepth) return tooLarge(maxDepth, "levels of JSON")
    } else if (token === "]" || token === "}") open.pop()
    else if (token === ",") {
      if (open.length === 0) continue
      open[open.length - 1]! += 1
      if (open.at(-1)! > maxItems) return tooLarge(maxItems, "items")
    } else if (token >= "0" && token <= "9") {
      const start = index
      while ("0123456789.eE+-".includes(text[index + 1] ?? " ")) index++
      // It takes five characters, as in 1e999, to leave what a double holds.
      const number = index - start > 3 ? readNumber(text.slice(start, index + 1)) : undefined
      if (isFault(number)) return inItem(text.slice(start, index + 1), number)
    }
  }
}

export const parseJson = (text: string, limits: Limits): unknown => {
  try {
    return findFault(text, limits) ?? parseExactly(text)
  } catch {
    return new Fault("is not JSON, or was cut short")
  }
}

export const stringifyJson = (json: unknown, limits: Limits): string | Fault => {
  let fault: Fault | undefined
  const fail = (found: Fault): string => {
    fault ??= found
    return ""
  }
  const print = (value: unknown, depth: number): string => {
    if (typeof value === "string") return value.isWellFormed() ? JSON.stringify(value) : fail(loneSurrogate)
    if (typeof value === "boolean" || value === null) return `${value}`
    if (typeof value !== "object") {
      const text = writeNumber(value)
      return isFault(text) ? fail(inItem(value, text)) : text
    }
    if (depth >= limits.maxDepth) return fail(tooLarge(limits.maxDepth, "levels of JSON"))
    if (Array.isArray(value)) {
      if (value.length > limits.maxItems) return fail(tooLarge(limits.maxItems, "items"))
      return `[${Array.from(value, (item) => print(item, depth + 1)).join()}]`
    }
    const members = Object.entries(value).map(([key, item]) => `${print(key, depth)}:${print(item, depth + 1)}`)
    return `{${members.join()}}`
  }
  const text = print(json, 0)
  return fault ?? text
}
