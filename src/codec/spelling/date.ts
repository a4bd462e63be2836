import { digitsAt } from "./number.js"
import { Fault, isFault, type Spelling, trimmed } from "./spelling.js"
import { toAscii } from "./typed-text.js"

/** A date as its text gives it, before any zone is applied. */
export interface WrittenDate {
  /** The day's midnight in UTC. */
  readonly day: Date
  /** Milliseconds since midnight. */
  readonly time?: number
  /** Minutes ahead of UTC. */
  readonly offset?: number
}

const yearFirst = /^([+-]?\d{6}|\d{4})([-/.])(\d\d?|[a-z]{3,9})\2(\d\d?)(?:[T ](.+))?$/is
const basic = /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)?/i
// Mail, HTTP and spreadsheets put the day before the month's name, and JavaScript after it.
const dayFirst = /^(\d\d?)(?:st|nd|rd|th)?[ ./-]?([a-z]{3,9})(?:[.,]? |[./-])?(\d{4})(?:,? (.+))?$/i
const monthFirst = /^([a-z]{3,9})(?:\.? |[./-])(\d\d?)(?:st|nd|rd|th)?(?:,? |[./-])(\d{4})(?:,? (.+))?$/i
const weekday = /^(sun|mon|tue|wed|thu|fri|sat)[a-z]*,? /i

const clock = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?/
// An unescaped + arrives as a space. After the offset, Go adds the zone's abbreviation, and others its name.
const zone =
  /^ ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+ -])([01]\d|2[0-3]|(?<=[CT].)\d):?([0-5]\d)?(?: (?![AP]M)[A-Z]+)?)(?:\[[^\]]+]| \([^)]+\))?$/i

export const notDate: Fault = new Fault("is not a valid date")
const noSuchDay = new Fault("is not a day of the calendar")
const noTime = new Fault("has no time such as 10:30:00Z")

export const isDate = (value: unknown): value is Date => value instanceof Date && !isNaN(value.getTime())

const months = "January February March April May June July August September October November December".split(" ")

const explain = (text: string): Fault => {
  const [, a, b, year] = /^(0?[1-9]|1[0-2])[-/.](0?[1-9]|1[0-2])[-/.](\d{4})$/.exec(text) ?? []
  const [first, second] = [Number(a), Number(b)]
  if (!year || first === second) return new Fault("is not a date such as 2026-03-01")
  const readings = `${first} ${months[second - 1]} or ${second} ${months[first - 1]}`
  return new Fault(`could be ${readings}. Write the date as ${year}-${pad(second)}-${pad(first)}`)
}

const startsWith = (text: string, start: string): boolean => text.toLowerCase().startsWith(start.toLowerCase())

const monthOf = (text: string): number | undefined => {
  if (/^\d/.test(text)) return Number(text)
  const index = months.findIndex((name) => startsWith(name, text))
  return index < 0 ? undefined : index + 1
}

type Parts = Partial<Record<"year" | "month" | "date" | "rest", string | undefined>>

const partsOf = (text: string): Parts => {
  const extended = text.replace(basic, (_, y, m, dayAndHour, min, s = "00") => `${y}-${m}-${dayAndHour}:${min}:${s}`)
  const iso = yearFirst.exec(extended)
  if (iso) return { year: iso[1], month: iso[3], date: iso[4], rest: iso[5] }
  const dayFirstParts = dayFirst.exec(text)
  if (dayFirstParts) {
    return { year: dayFirstParts[3], month: dayFirstParts[2], date: dayFirstParts[1], rest: dayFirstParts[4] }
  }
  const [, month, date, year, rest] = monthFirst.exec(text) ?? []
  return { year, month, date, rest }
}

/** Midnight in UTC, if there is such a day. */
const dayOf = (year: number, month: number, date: number): Date | undefined => {
  if (!(month > 0 && month < 13 && date > 0)) return undefined
  // Date.UTC is the quicker, but takes a year below 100 to be in the 1900s.
  const time = year < 100 ? new Date(0).setUTCFullYear(year, month - 1, date) : Date.UTC(year, month - 1, date)
  const value = new Date(time)
  const exists = date < 29 ? isDate(value) : value.getUTCDate() === date
  return exists ? value : undefined
}

/** The usual spelling, without a regular expression. */
export const readIsoDay = (text: string): Date | undefined =>
  text.length === 10 && text[4] === "-" && text[7] === "-"
    ? dayOf(digitsAt(text, 0, 4), digitsAt(text, 5, 7), digitsAt(text, 8, 10))
    : undefined

const withTime = (day: Date, text: string, maxOffsetHours: number): WrittenDate | Fault => {
  const [found, hour = 0, minute = 0, second = 0, fraction = ""] = clock.exec(text) ?? []
  if (!found) return noTime
  const seconds = (Number(hour) * 60 + Number(minute)) * 60 + Number(second)
  const time = seconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"))
  if (found === text) return { day, time }

  const [suffix, sign, hours = 0, minutes = 0] = zone.exec(text.slice(found.length)) ?? []
  if (!suffix) return noTime
  const offset = Number(hours) * 60 + Number(minutes)
  if (offset > maxOffsetHours * 60) return new Fault("has a second time, or an offset past the 14 hours of any zone")
  return { day, time, offset: sign === "-" ? -offset : offset }
}

/** ISO 8601, and what common formatters make of it. */
export const readWrittenDate = (typed: string, maxOffsetHours = 14): WrittenDate | Fault => {
  const text = toAscii(typed)
  const [prefix = "", dayName] = weekday.exec(text) ?? []
  const { year, month, date, rest } = partsOf(text.slice(prefix.length))
  const monthNumber = month === undefined ? undefined : monthOf(month)
  if (!year || !date || monthNumber === undefined) return explain(text)
  const day = dayOf(Number(year), monthNumber, Number(date))
  if (!day) return noSuchDay
  if (dayName && !startsWith(day.toUTCString(), dayName)) return new Fault("has the wrong weekday")
  return rest ? withTime(day, rest, maxOffsetHours) : { day }
}

/** No offset means UTC. */
export const instantOf = ({ day, time = 0, offset = 0 }: WrittenDate): Date | Fault => {
  const instant = new Date(day.getTime() + time - offset * 60_000)
  return isDate(instant) ? instant : noSuchDay
}

export const readDate = (text: string): Date | Fault => {
  const day = readIsoDay(text)
  if (day) return day
  const written = readWrittenDate(text)
  return isFault(written) ? written : instantOf(written)
}

export const date: Spelling = {
  commas: true,
  read: trimmed(readDate),
  write: (value) => (isDate(value) ? value.toISOString() : notDate),
}

export const pad = (value: number, length = 2): string => `${value}`.padStart(length, "0")

const writeYear = (year: number): string => {
  if (year < 0) return `-${pad(-year, 6)}`
  return year > 9999 ? `+${pad(year, 6)}` : pad(year, 4)
}

/** `month` counts from 0, as a `Date`'s does. */
export const writeDay = (year: number, month: number, date: number): string =>
  `${writeYear(year)}-${pad(month + 1)}-${pad(date)}`

/** An offset in minutes as `+05:30`. */
export const writeOffset = (offset: number): string => {
  const minutes = Math.abs(offset)
  return `${offset < 0 ? "-" : "+"}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`
}
