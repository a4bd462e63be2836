import type * as SchemaAST from "effect/SchemaAST"
import type { Limits } from "../limits.js"
import { thousands } from "./number.js"
import { Fault, isFault, quote, type Spelling, tooLarge } from "./spelling.js"
import { toAscii } from "./typed-text.js"

export const inItem = (item: unknown, { cause, reason }: Fault): Fault =>
  new Fault(`has the item ${quote(item)}, which ${cause}`, reason)

/** An array and not a tuple. A non-empty array is its item once, and then any number of times. */
export const isListType = ({ elements, rest }: SchemaAST.Arrays): boolean =>
  rest.length === 1 && elements.every((element) => element === rest[0])

/** The fault of texts that were one number before they were split, as `1,000` was. `1,200` cannot be told. */
export const splitThousands = (
  texts: ReadonlyArray<string>,
  at: (index: number) => Spelling | undefined,
  limits: Limits,
): Fault | undefined => {
  const isGroup = (text: string, index: number): boolean => {
    if (index === 0 || text.length < 3 || !/^0\d\d(?:\.\d+)?$/.test(toAscii(text).trimEnd())) return false
    // Items that are all padded, as in 001,002, are no such number.
    if (!/^[+-]?(?:[1-9]\d{0,2}|\d\d)$/.test(toAscii(texts[index - 1]!).trim())) return false
    const value = at(index)?.read(text, limits)
    return (typeof value === "number" || typeof value === "bigint") && at(index)!.write(value, limits) !== text
  }
  return texts.some(isGroup) ? thousands : undefined
}

const comma = /[,，]/

const allEmpty = (texts: ReadonlyArray<string>): boolean => texts.every((text) => !text)

/** Writes each value with the spelling for its position. */
export const writeItems = (values: unknown, at: (index: number) => Spelling, limits: Limits): Array<string> | Fault => {
  if (!Array.isArray(values)) return new Fault("is not an array")
  if (values.length > limits.maxItems) return tooLarge(limits.maxItems, "items")
  const texts: Array<string> = []
  for (const value of values) {
    const text = at(texts.length).write(value, limits) ?? new Fault("has no text")
    if (isFault(text)) return inItem(value, text)
    texts.push(text as string)
  }
  return texts
}

/** One text for each item. The empty list is one empty text, so a list of only empty texts has one to spare. */
export const list = (item: Spelling): Spelling => ({
  list: true,
  inexact: !!item.inexact,
  read(texts: ReadonlyArray<string>, limits) {
    const values: Array<unknown> = []
    const add = (texts: ReadonlyArray<string>): Fault | undefined => {
      for (const text of texts) {
        const value = item.read(text, limits)
        if (isFault(value)) {
          const fault = item.commas && comma.test(text) ? addSeparated(text.split(comma)) : inItem(text, value)
          if (fault) return fault
        } else if (value !== undefined) {
          values.push(value)
          if (values.length > limits.maxItems) return tooLarge(limits.maxItems, "items")
        }
      }
    }
    const addSeparated = (texts: ReadonlyArray<string>): Fault | undefined =>
      splitThousands(texts, () => item, limits) ?? add(texts)
    return add(allEmpty(texts) ? texts.slice(1) : texts) ?? values
  },
  write(values, limits) {
    const texts = writeItems(values, () => item, limits)
    return isFault(texts) || !allEmpty(texts) ? texts : [...texts, ""]
  },
})
