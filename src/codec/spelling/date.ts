import { digitsAt } from "./number.js"
import { Fault, type Spelling, trimmed } from "./spelling.js"

const day = /^([+-]?\d{6}|\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[T ](.+))?$/is
// Mail and HTTP put the day before the month's name, and JavaScript after it.
const worded = /^(?:([a-z]{3})[a-z]*,? )?(?:(\d\d?) ([a-z]{3,})|([a-z]{3,}) (\d\d?)),? (\d{4}(?:,? .+)?)$/i
// An unescaped + arrives as a space. After the offset, Go adds the zone's abbreviation, and others its name.
const time =
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?: ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+ -])([01]\d|2[0-3]):?([0-5]\d)?(?: (?![AP]M)[A-Z]+)?)(?:\[[^\]]+]| \([^)]+\))?)?$/i

export const notDate: Fault = new Fault("is not a valid date")
const noSuchDay = new Fault("is not a day of the calendar")

export const isDate = (value: unknown): value is Date => value instanceof Date && !isNaN(value.getTime())

const months = "January February March April May June July August September October November December".split(" ")

const explain = (text: string): Fault => {
  const [, a, b, year] = /^(0?[1-9]|1[0-2])[-/.](0?[1-9]|1[0-2])[-/.](\d{4})$/.exec(text) ?? []
  return new Fault(
    a && b && +a !== +b
      ? `could be ${+a} ${months[+b - 1]} or ${+b} ${months[+a - 1]}. Write the date as ${year}-${b.padStart(2, "0")}-${a.padStart(2, "0")}`
      : "is not a date such as 2026-03-01",
  )
}

const startsWith = (text: string, start: string): boolean => text.toLowerCase().startsWith(start.toLowerCase())

/** ISO 8601's basic form and dates with an English month, in ISO's extended form. */
const extended = (text: string, words: ReadonlyArray<string | undefined>): string => {
  const [, , first, after, before, second, rest] = words
  if (!rest)
    return text.replace(
      /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)?/i,
      (_, y, m, d, min, s = "00") => `${y}-${m}-${d}:${min}:${s}`,
    )
  const month = months.findIndex((name) => startsWith(name, (after ?? before)!)) + 1
  return month ? rest.replace(/(\d+),?/, `$1-${month}-${first ?? second}`) : text
}

/** Midnight in UTC, if there is such a day. */
const dayOf = (year: number, month: number, date: number): Date | undefined => {
  // Date.UTC is the quicker, but takes a year below 100 to be in the 1900s.
  const value = new Date(
    year < 100 ? new Date(0).setUTCFullYear(year, month - 1, date) : Date.UTC(year, month - 1, date),
  )
  return month > 0 && month < 13 && date > 0 && (date < 29 ? isDate(value) : value.getUTCDate() === date)
    ? value
    : undefined
}

/** ISO 8601, and what common formatters make of it. No offset means UTC. */
export const readDate = (text: string): Date | Fault => {
  const isIsoDay = text.length === 10 && text[4] === "-" && text[7] === "-"
  return (isIsoDay && dayOf(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10))) || readAnyDate(text)
}

const readAnyDate = (text: string): Date | Fault => {
  const words = worded.exec(text) ?? []
  const [, year, , month = "", date = "", rest] = day.exec(extended(text, words)) ?? []
  if (!year) return explain(text)
  const value = dayOf(+year, +month, +date)
  if (!value) return noSuchDay
  if (words[1] && !startsWith(value.toUTCString(), words[1])) return new Fault("has the wrong weekday")
  if (!rest) return value

  const [, hour = 24, minute = 0, second = 0, fraction = "", sign, zoneHour = 0, zoneMinute = 0] = time.exec(rest) ?? []
  if (+hour > 23) return new Fault("has no time such as 10:30:00Z")
  const offset = (+zoneHour * 60 + +zoneMinute) * (sign === "-" ? -1 : 1)
  value.setUTCHours(+hour, +minute - offset, +second, +fraction.slice(0, 3).padEnd(3, "0"))
  return isDate(value) ? value : noSuchDay
}

export const date: Spelling = {
  commas: true,
  read: trimmed(readDate),
  write: (value) => (isDate(value) ? value.toISOString() : notDate),
}
