import type { Limits } from "../limits.js"
import { Fault, isFault, quote, type Spelling, tooLarge } from "./spelling.js"

export const inItem = (item: unknown, { cause, reason }: Fault): Fault =>
  new Fault(`has the item ${quote(item)}, which ${cause}`, reason)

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
          const fault = item.commas && text.includes(",") ? add(text.split(",")) : inItem(text, value)
          if (fault) return fault
        } else if (value !== undefined && values.push(value) > limits.maxItems) {
          return tooLarge(limits.maxItems, "items")
        }
      }
    }
    return add(allEmpty(texts) ? texts.slice(1) : texts) ?? values
  },
  write(values, limits) {
    const texts = writeItems(values, () => item, limits)
    return isFault(texts) || !allEmpty(texts) ? texts : [...texts, ""]
  },
})
