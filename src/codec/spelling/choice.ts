import { readInteger, readNumber } from "./number.js"
import { readBoolean } from "./primitives.js"
import { Fault, quote, shorten, type Spelling } from "./spelling.js"
import { toAscii } from "./typed-text.js"

const fold = (text: string): string => toAscii(text.normalize()).toLowerCase()

/** Literals, the members of an enum, and `null`. */
export const choice = (members: ReadonlyArray<unknown>): Spelling => {
  const fault = new Fault(`is not ${members.length > 1 ? "one of " : ""}${shorten(members.map(quote).join(", "), 300)}`)
  const values = new Map<string, unknown>()
  const texts = new Map<unknown, string>()
  // Where 1 and "1" are both members, the string gives way.
  const stringsLast = [...members.filter((member) => typeof member !== "string"), ...members]
  for (const member of new Set(stringsLast)) {
    let text = String(member)
    while (values.has(text)) text = JSON.stringify(text)
    values.set(text, member)
    if (text.isWellFormed()) texts.set(member, text)
  }

  // With 1.5 as a member, "1,5" might mean that.
  const hasFractions = members.some((member) => typeof member === "number" && member % 1 !== 0)
  const readNumeric = hasFractions ? readNumber : readInteger
  // Normalising a long run of accents takes quadratic time, and no member's text grows by more than this.
  const longest = 4 * [...values.keys()].reduce((most, text) => Math.max(most, text.length), 100)

  const readLoosely = (typed: string): unknown => {
    if (typed === "") return undefined
    if (typed.length > longest) return fault
    const text = fold(typed)
    const readings: Array<unknown> = [readNumeric(text), readBoolean(text)]
    const fits = [...values].filter(([spelled, member]) => fold(spelled.trim()) === text || readings.includes(member))
    return fits.length === 1 ? fits[0]![1] : fault
  }

  return {
    commas: !hasFractions,
    read: (text: string) => values.get(text) ?? (values.has(text) ? null : readLoosely(text.trim())),
    write: (value) => texts.get(value) ?? fault,
  }
}
