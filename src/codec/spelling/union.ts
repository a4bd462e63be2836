/**
 * Each member keeps its own spelling. Where several read a text, those that would write it exactly so come first:
 * beside a number, `007` stays a string. Of those the first wins, and the last is reached by JSON-quoting the text.
 */
import type { Limits } from "../limits.js"
import { Fault, isBlank, isFault, type Spelling, type Text } from "./spelling.js"

interface Reading {
  readonly value: unknown
  /** Absent when the value was reached by unquoting. */
  readonly member?: Spelling
}

const only = (text: Text | Fault | undefined): typeof text =>
  Array.isArray(text) && text.length === 1 ? (text[0] as string) : text

const unquote = (text: Text): string | undefined => {
  try {
    return typeof text === "string" && text[0] === '"' ? (JSON.parse(text) as string) : undefined
  } catch {
    return undefined
  }
}

const combine = (faults: ReadonlyArray<Fault>): Fault =>
  faults.find((fault) => fault.reason === "TooLarge") ?? new Fault(faults.map((fault) => fault.cause).join(", and "))

export const union = (unordered: ReadonlyArray<Spelling>): Spelling => {
  const members = [...unordered.filter(({ string }) => !string), ...unordered.filter(({ string }) => string)]
  const some = (trait: keyof Spelling): boolean => members.some((member) => member[trait])
  const list = some("list")

  const readings = (text: Text, limits: Limits, faults: Array<Fault> = []): Array<Reading> => {
    let found: Array<Reading> = []
    for (const member of members) {
      if (typeof text !== "string" && !member.list) continue
      const value = member.read(member.list ? [text].flat() : text, limits)
      if (isFault(value)) faults.push(value)
      else if (value !== undefined) found.push({ value, member })
    }
    if (found.length > 1) {
      const exact = found.filter(({ member, value }) => only(member!.write(value, limits)) === text)
      if (exact.length > 0) found = exact
    }
    // Quotes that were not needed belong to the text.
    const inner = unquote(text)
    const innerReadings = inner === undefined ? [] : readings(inner, limits)
    return innerReadings.length > 1 ? [{ value: innerReadings.at(-1)!.value }, ...found] : found
  }

  const distinguish = (text: Text, own: Reading, limits: Limits): Text | Fault => {
    const found = readings(text, limits)
    const isOwn = (reading?: Reading): boolean => reading?.member === own.member || Object.is(reading?.value, own.value)
    if (found.length === 0 || isOwn(found[0])) return text
    return typeof text === "string" && isOwn(found.at(-1))
      ? JSON.stringify(text)
      : new Fault("would read back as another member of its union")
  }

  return {
    list,
    json: some("json"),
    bare: some("bare"),
    string: some("string"),
    inexact: some("inexact"),
    commas: members.every((member) => member.commas),
    read(given, limits) {
      const text = only(given) as Text
      const faults: Array<Fault> = []
      const [first] = readings(text, limits, faults)
      if (first) return first.value
      return isBlank(text) && !some("string") ? undefined : combine(faults)
    },
    write(value, limits) {
      const faults: Array<Fault> = []
      for (const member of members) {
        const written = only(member.write(value, limits))
        if (isFault(written)) {
          faults.push(written)
          continue
        }
        const text = written === undefined ? written : distinguish(written, { value, member }, limits)
        return list && typeof text === "string" ? [text] : text
      }
      return combine(faults)
    },
  }
}
