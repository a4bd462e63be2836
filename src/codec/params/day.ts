import type * as Schema from "effect/Schema"
import { isDate, notDate, readDate } from "../spelling/date.js"
import { Fault, isFault, trimmed } from "../spelling/spelling.js"
import { coarseDate, type Grain } from "./grain.js"
import { fromSpelling } from "./param.js"

const pad = (value: number, length: number): string => `${value}`.padStart(length, "0")

const writeDay = (year: number, month: number, day: number): string => {
  const era = year < 0 ? "-" : year > 9999 ? "+" : ""
  return `${era}${pad(Math.abs(year), era ? 6 : 4)}-${pad(month + 1, 2)}-${pad(day, 2)}`
}

const readDay = (text: string): Date | Fault => {
  const date = readDate(text)
  // Any other time of day would be on different days for different people.
  return isFault(date) || date.getTime() % 86_400_000 === 0 ? date : new Fault("has a time. Write the day alone")
}

const day = (
  grain: Grain,
  read: (text: string) => Date | Fault,
  write: (date: Date) => string,
): Schema.Codec<Date, string> =>
  fromSpelling(coarseDate(grain), () => ({
    commas: true,
    inexact: true,
    read: trimmed(read),
    write: (value) => (isDate(value) ? write(value) : notDate),
  }))

/**
 * A day, as the `Date` at its midnight in UTC.
 *
 * @example
 * Search.make({ from: Param.UtcDate }).encode({ from: new Date("2026-03-01T10:30Z") }) // "from=2026-03-01"
 */
export const UtcDate: Schema.Codec<Date, string> = /* @__PURE__ */ day("utcDay", readDay, (date) =>
  writeDay(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()),
)

/**
 * A day, as the `Date` at its start in the time zone where the code runs.
 *
 * @example
 * Search.make({ from: Param.LocalDate }).encode({ from: new Date(2026, 2, 1) }) // "from=2026-03-01"
 */
export const LocalDate: Schema.Codec<Date, string> = /* @__PURE__ */ day(
  "localDay",
  (text) => {
    const utc = readDay(text)
    if (isFault(utc)) return utc
    const date = new Date(2000, 0, 1)
    date.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate())
    return date.getDate() === utc.getUTCDate() ? date : new Fault("is not a day in this time zone")
  },
  (date) => writeDay(date.getFullYear(), date.getMonth(), date.getDate()),
)
