import { Fault, type Spelling, trimmed } from "./spelling.js"

const notNumber = new Fault("is not a number")
const notInteger = new Fault("is not an integer")

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

// Word processors write a true minus sign, and an unescaped + in an exponent arrives as a space.
const plain = (text: string): string => text.replace("−", "-").replace(/e (?=\d)/i, "e")

const significant = (text: string): string => /[1-9](?:\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ""))?.[0] ?? ""

/** The value of a run of ASCII digits, or NaN. Several times quicker than a regular expression and `Number`. */
export const digitsAt = (text: string, start: number, end: number): number => {
  let value = start < end ? 0 : NaN
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN
  }
  return value
}

/** The usual spellings, `12` and `10.5`, or NaN. A double holds any 15 digits, so only the division rounds. */
const readShort = (text: string): number => {
  if (text.length > 15) return NaN
  let value = 0
  let scale = 0
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit
      scale *= 10
    } else if (text[index] === "." && index && !scale) scale = 1
    else return NaN
  }
  return text ? value / (scale || 1) : NaN
}

export const readNumber = (text: string): number | Fault => {
  const short = readShort(text)
  if (short >= 0) return short
  if (!decimal.test((text = plain(text)))) return notNumber
  const value = +text
  const digits = significant(text)
  // Other languages print more digits than JavaScript does. Those are right too, as far as they go.
  const forms = [`${value}`, value.toPrecision(Math.min(digits.length || 1, 100))]
  return forms.some((form) => significant(form) === digits) ? value : new Fault("has more digits than a number holds")
}

export const writeNumber = (value: unknown): string | Fault =>
  typeof value !== "number" || !isFinite(value)
    ? new Fault("is not a finite number")
    : Object.is(value, -0)
      ? "-0"
      : value < 1e21 && value > -1e21
        ? `${value}`
        : `${value}`.replace("+", "")

export const number: Spelling = { read: trimmed(readNumber), write: writeNumber }

export const bigint: Spelling = {
  commas: true,
  read: trimmed((text) => {
    // Three digits of exponent at most, so that a short text cannot ask for a huge value.
    const [, sign, whole = "", fraction = "", power = 0] =
      /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e\+?(\d{1,3}))?$/i.exec(plain(text)) ?? []
    if (sign === undefined || /[1-9]/.test(fraction.slice(+power))) return notInteger
    return BigInt(`${sign}0${whole}${fraction.slice(0, +power).padEnd(+power, "0")}`)
  }),
  write: (value) => (typeof value === "bigint" ? `${value}` : notInteger),
}
