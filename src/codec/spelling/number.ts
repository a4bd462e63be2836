import type { Limits } from "../limits.js"
import { Fault, type Spelling, tooLarge, trimmed } from "./spelling.js"
import { toAscii } from "./typed-text.js"

const notNumber = new Fault("is not a number")
const notInteger = new Fault("is not an integer")
export const thousands: Fault = new Fault("may have a thousands separator. Write the number without one")

const grouped = /^[+-]?[1-9]\d{0,2}\.\d{3}$/
const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

// An unescaped + in an exponent arrives as a space.
const plain = (text: string): string => toAscii(text).replace(/e (?=\d)/i, "e")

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

export const readNumber = (typed: string): number | Fault => {
  const short = readShort(typed)
  if (short >= 0) return short
  const text = plain(typed)
  if (!decimal.test(text)) return notNumber
  const value = Number(text)
  const digits = significant(text)
  // Other languages print more digits than JavaScript does. Those are right too, as far as they go.
  const forms = [`${value}`, value.toPrecision(Math.min(digits.length || 1, 100))]
  return forms.some((form) => significant(form) === digits) ? value : new Fault("has more digits than a number holds")
}

/** Much of the world writes twenty-five thousand as `25.000`, and nobody needs three decimals for an integer. */
export const isGrouped = (text: string): boolean => grouped.test(toAscii(text))

export const readInteger = (text: string): number | Fault => {
  const plainInteger = text.length > 15 ? NaN : digitsAt(text, 0, text.length)
  if (plainInteger >= 0) return plainInteger
  return isGrouped(text) ? thousands : readNumber(text)
}

export const writeNumber = (value: unknown): string | Fault => {
  if (typeof value !== "number" || !isFinite(value)) return new Fault("is not a finite number")
  if (Object.is(value, -0)) return "-0"
  return value < 1e21 && value > -1e21 ? `${value}` : `${value}`.replace("+", "")
}

export const number: Spelling = { read: trimmed(readNumber), write: writeNumber }

/** For a number whose checks take only integers. */
export const integer: Spelling = { commas: true, read: trimmed(readInteger), write: writeNumber }

/** Converting digits to a bigint takes more than linear time. */
export const tooManyDigits = (digits: number, { maxDigits }: Limits): Fault | undefined =>
  digits > maxDigits ? tooLarge(maxDigits, "digits") : undefined

// Three digits of exponent at most, so that a short text cannot ask for a huge value.
const bigDecimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e\+?(\d{1,3}))?$/i

export const bigint: Spelling = {
  commas: true,
  read: trimmed((text, limits) => {
    if (isGrouped(text)) return thousands
    const [, sign, whole = "", fraction = "", exponent = 0] = bigDecimal.exec(plain(text)) ?? []
    const power = Number(exponent)
    if (sign === undefined || /[1-9]/.test(fraction.slice(power))) return notInteger
    const digits = whole + fraction.slice(0, power).padEnd(power, "0")
    return tooManyDigits(digits.length, limits) ?? BigInt(`${sign}0${digits}`)
  }),
  write(value, limits) {
    if (typeof value !== "bigint") return notInteger
    const text = `${value}`
    return tooManyDigits(text.replace("-", "").length, limits) ?? text
  },
}
