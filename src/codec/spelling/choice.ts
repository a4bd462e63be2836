import { readNumber } from "./number.js"
import { readBoolean } from "./primitives.js"
import { Fault, quote, shorten, type Spelling } from "./spelling.js"

// Normalising a long run of accents takes quadratic time.
const fold = (text: string): string => (text.length > 999 ? text : text.normalize()).trim().toLowerCase()

/** Literals, the members of an enum, and `null`. */
export const choice = (members: ReadonlyArray<unknown>): Spelling => {
  const fault = new Fault(`is not ${members.length > 1 ? "one of " : ""}${shorten(members.map(quote).join(", "), 300)}`)
  const values = new Map<string, unknown>()
  const texts = new Map<unknown, string>()
  // Where 1 and "1" are both members, the string gives way.
  for (const member of [...new Set(members)].sort((a, b) => +(typeof a === "string") - +(typeof b === "string"))) {
    let text = String(member)
    while (values.has(text)) text = JSON.stringify(text)
    values.set(text, member)
    if (text.isWellFormed()) texts.set(member, text)
  }

  const readLoosely = (text: string): unknown => {
    if (!text) return undefined
    const readings: Array<unknown> = [readNumber(text), readBoolean(text)]
    const fits = [...values].filter(([spelled, member]) => fold(spelled) === text || readings.includes(member))
    return fits.length === 1 ? fits[0]![1] : fault
  }

  return {
    // With 1.5 as a member, "1,5" might mean that.
    commas: members.every((member) => typeof member !== "number" || member % 1 === 0),
    read: (text: string) => values.get(text) ?? (values.has(text) ? null : readLoosely(fold(text))),
    write: (value) => texts.get(value) ?? fault,
  }
}
