import { Fault, loneSurrogate, type Spelling, trimmed } from "./spelling.js"

export const string: Spelling = {
  string: true,
  read: (text) => text,
  write: (value) =>
    typeof value !== "string" ? new Fault("is not a string") : value.isWellFormed() ? value : loneSurrogate,
}

const notBoolean = new Fault("is not true or false")

export const readBoolean = (text: string): boolean | Fault =>
  /^(?:true|1|yes|on)$/i.test(text) || (/^(?:false|0|no|off)$/i.test(text) ? false : notBoolean)

export const boolean: Spelling = {
  commas: true,
  read: trimmed(readBoolean),
  write: (value) => (typeof value === "boolean" ? String(value) : notBoolean),
}
