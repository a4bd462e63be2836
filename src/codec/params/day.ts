import type * as Schema from "effect/Schema"
import { isDate, notDate, readIsoDay, readWrittenDate, writeDay } from "../spelling/date.js"
import { Fault, isFault, trimmed } from "../spelling/spelling.js"
import { coarseDate, type Precision } from "./precision.js"
import { fromSpelling } from "./param.js"

const readDay = (text: string): Date | Fault => {
  const iso = readIsoDay(text)
  if (iso) return iso
  const written = readWrittenDate(text)
  if (isFault(written)) return written
  // Midnight is how many systems write a day. Any other time would be on different days for different people.
  return written.time ? new Fault("has a time. Write the day alone") : written.day
}

/** The start, in the local zone, of the day that has this midnight in UTC. */
export const startOfLocalDay = (utc: Date): Date | Fault => {
  const date = new Date(2000, 0, 1)
  date.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate())
  return date.getDate() === utc.getUTCDate() ? date : new Fault("is not a day in this time zone")
}

const day = (
  precision: Precision,
  read: (text: string) => Date | Fault,
  write: (date: Date) => string,
): Schema.Codec<Date, string> =>
  fromSpelling(coarseDate(precision), () => ({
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
    return isFault(utc) ? utc : startOfLocalDay(utc)
  },
  (date) => writeDay(date.getFullYear(), date.getMonth(), date.getDate()),
)
