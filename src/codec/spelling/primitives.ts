import { Fault, loneSurrogate, type Spelling, trimmed } from "./spelling.js"
import { toAscii } from "./typed-text.js"

export const string: Spelling = {
  string: true,
  read: (text) => text,
  write(value) {
    if (typeof value !== "string") return new Fault("is not a string")
    return value.isWellFormed() ? value : loneSurrogate
  },
}

const booleans = new Map(
  Object.entries({ true: true, false: false, 1: true, 0: false, yes: true, no: false, on: true, off: false }),
)
const notBoolean = new Fault("is not true or false")

export const readBoolean = (text: string): boolean | Fault =>
  booleans.get(text) ?? booleans.get(toAscii(text).toLowerCase()) ?? notBoolean

export const boolean: Spelling = {
  commas: true,
  read: trimmed(readBoolean),
  write: (value) => (typeof value === "boolean" ? String(value) : notBoolean),
}
