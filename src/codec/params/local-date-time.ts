import type * as Schema from "effect/Schema"
import { instantOf, isDate, notDate, pad, readWrittenDate, writeDay, writeOffset } from "../spelling/date.js"
import { Fault, isFault, trimmed } from "../spelling/spelling.js"
import { startOfLocalDay } from "./day.js"
import { coarseDate } from "./precision.js"
import { fromSpelling, writtenAs } from "./param.js"

const timeOnClock = (date: Date): number =>
  ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds()

const read = (text: string): Date | Fault => {
  const written = readWrittenDate(text)
  if (isFault(written)) return written
  if (written.offset !== undefined) return instantOf(written)
  const date = startOfLocalDay(written.day)
  if (isFault(date) || written.time === undefined) return date
  date.setHours(0, 0, 0, written.time)
  return timeOnClock(date) === written.time ? date : new Fault("is a time that the clocks skip in this time zone")
}

const writeClock = (date: Date): string => {
  const minutes = `${pad(date.getHours())}:${pad(date.getMinutes())}`
  const seconds = `${minutes}:${pad(date.getSeconds())}`
  if (date.getMilliseconds() > 0) return `${seconds}.${pad(date.getMilliseconds(), 3)}`
  return date.getSeconds() > 0 ? seconds : minutes
}

const write = (date: Date): string => {
  const local = `${writeDay(date.getFullYear(), date.getMonth(), date.getDate())}T${writeClock(date)}`
  // When the clocks go back, an hour comes twice, and its second time needs an offset to be told from the first.
  const texts = [local, local + writeOffset(-date.getTimezoneOffset())]
  return texts.find((text) => Number(read(text)) === date.getTime()) ?? date.toISOString()
}

const pattern = "^([+-]\\d{2})?\\d{4}-\\d{2}-\\d{2}T\\d{2}:\\d{2}(:\\d{2}(\\.\\d{3})?)?(Z|[+-]\\d{2}:\\d{2})?$"

/**
 * A `Date` as the clock shows it in the time zone where the code runs, which is what a `datetime-local` input holds.
 *
 * @example
 * Search.make({ at: Param.LocalDateTime }).encode({ at: new Date(2026, 0, 10, 10, 30) }) // "at=2026-01-10T10:30"
 */
export const LocalDateTime: Schema.Codec<Date, string> = /* @__PURE__ */ fromSpelling(
  /* @__PURE__ */ coarseDate("localTime"),
  () => ({ commas: true, read: trimmed(read), write: (value) => (isDate(value) ? write(value) : notDate) }),
  /* @__PURE__ */ writtenAs(pattern),
)
