/** One field: from the text under its key to a value, and from a value to its part of the query. */
import type * as Schema from "effect/Schema"
import { EncodeError, type Issue } from "../errors.js"
import type { Limits } from "../limits.js"
import { escape, unescape, unescapeOrKeep } from "../query.js"
import { faultOf } from "../spelling/parser.js"
import { Fault, isFault, quote, type Spelling, type Text, tooLarge } from "../spelling/spelling.js"
import { sameKind } from "../values.js"
import type { Pack } from "./packed.js"

export interface Field {
  readonly name: string
  readonly key: string
  /** The key as a link spells it. */
  readonly escapedKey: string
  readonly aliases: ReadonlyArray<string>
  readonly schema: Schema.Constraint
  readonly spelling: Spelling
  readonly limits: Limits
  readonly required: boolean
  readonly showDefault: boolean
  /** A fresh copy of the default. */
  readonly fallback: () => unknown
  /** Absent when there is no default, or no text spells it. */
  readonly defaultText: Text | undefined
  readonly pack?: Pack
}

/** The still percent-encoded text under each repeat of a field's key. */
export type Raw = ReadonlyArray<string> | undefined

/** The field's part of a query, from text that is percent-encoded already. */
export const joinRaw = ({ escapedKey }: Field, raw: Raw): string =>
  raw?.map((text) => `${escapedKey}=${text}`).join("&") ?? ""

// A query that starts with "/" or "scheme://" would be taken for a link.
export const escapeKey = (key: string): string =>
  escape(key + "=")
    .slice(0, -3)
    .replace(/^\/|(?<=:)\//, "%2F")

export const sameText = (a: Text | undefined, b: Text | undefined): boolean =>
  a === b || (typeof a === "object" && a.length === b?.length && a.every((text, index) => text === b[index]))

const overLimit = (text: Text, { maxLength }: Limits): Fault | undefined =>
  (typeof text === "string" ? text.length : text.reduce((sum, item) => sum + item.length, 0)) > maxLength
    ? tooLarge(maxLength, "characters")
    : undefined

const sentence = (label: string, subject: unknown, cause: string): string =>
  `${label}: ${quote(subject)} ${cause.replace(/\.?$/, ".")}`

export const issueOf = (
  { name, key }: Pick<Field, "name" | "key">,
  escaped: Raw,
  { cause, reason }: Pick<Issue, "reason"> & Pick<Fault, "cause">,
): Issue => {
  const raw = escaped?.map(unescapeOrKeep) ?? []
  const message = raw.length ? sentence(key, raw.length > 1 ? raw.slice(0, 20) : raw[0], cause) : `${key}: ${cause}.`
  return { field: name, key, raw, reason, message }
}

export const refusal = (name: string, value: unknown, { cause, reason }: Fault): EncodeError =>
  new EncodeError({ field: name, reason, message: sentence(name, value, cause) })

/** A field that takes one value, under a repeated key. */
const readRepeated = (field: Field, raw: Raw, texts: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  const { spelling, limits } = field
  const values = [...new Set(texts)].map((text) => spelling.read(text, limits)).filter((value) => value !== undefined)
  const [first] = values
  if (isFault(first) || values.length < 2) return first
  // A checkbox with a hidden input before it sends both answers when it is checked.
  if (values.every((value) => typeof value === "boolean")) return values.includes(true)
  const text = spelling.write(first, limits)
  if (values.some((value) => isFault(value) || spelling.write(value, limits) !== text)) {
    issues.push(issueOf(field, raw, { reason: "Repeated", cause: "is more than one value, so the first is used" }))
  }
  return first
}

const readRaw = (field: Field, raw: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  const { spelling, limits } = field
  const text = raw.length > 1 || spelling.list ? raw.map(unescape) : unescape(raw[0]!)
  if (typeof text !== "string" && (!text || text.includes(undefined))) return new Fault("has bytes that are not UTF-8")
  try {
    return (
      overLimit(text as Text, limits) ??
      (typeof text === "string" || spelling.list
        ? spelling.read(text as Text, limits)
        : readRepeated(field, raw, text as Array<string>, issues))
    )
  } catch (error) {
    return faultOf(error)
  }
}

/** The field's value. Where that is not what the link says, `issues` is told why. */
export const readField = (field: Field, raw: Raw, issues: Array<Issue>): unknown => {
  const value = raw && readRaw(field, raw, issues)
  if (isFault(value)) issues.push(issueOf(field, raw, value))
  else if (value !== undefined) return value
  else if (field.required) issues.push(issueOf(field, [], { reason: "Missing", cause: "is required" }))
  return field.fallback()
}

export const unreadable = "would not read back from its link"

/** A value's text, once it is certain to read back. */
export const spell = (
  { spelling, limits }: Pick<Field, "spelling" | "limits">,
  value: unknown,
): Text | Fault | undefined => {
  try {
    const text = spelling.write(value, limits)
    if (text === undefined || isFault(text)) return text
    const fault = overLimit(text, limits)
    if (fault || !spelling.inexact) return fault ?? text
    const back = spelling.read(text, limits)
    if (isFault(back)) return new Fault(`${unreadable}, where it ${back.cause}`, back.reason)
    return sameKind(value, back) ? text : new Fault(`would read back as ${quote(back)}`)
  } catch (error) {
    return faultOf(error)
  }
}

/** The field's part of a query: `k=a&k=b`, or nothing for the default. Throws an `EncodeError`. */
export const writeField = (field: Field, value: unknown): string => {
  if (value === undefined) return ""
  const { escapedKey, defaultText } = field
  const text = spell(field, value)
  if (text === undefined || isFault(text)) {
    // Some defaults have no text, such as Infinity or Option.none(). Leaving the key out spells them.
    if (defaultText === undefined && (text ? Object.is(value, field.fallback()) : field.fallback() !== undefined))
      return ""
    throw refusal(field.name, value, text ?? new Fault("has no text, and is not the default"))
  }
  if (!field.showDefault && sameText(text, defaultText)) return ""
  if (typeof text === "string") return text || !field.spelling.bare ? `${escapedKey}=${escape(text)}` : escapedKey
  return text.reduce((pairs, item) => `${pairs && pairs + "&"}${escapedKey}=${escape(item)}`, "")
}

/** The field's part of a query for a value that was read. A value that cannot be written again has none. */
export const rewrite = (field: Field, value: unknown): string | undefined => {
  try {
    return writeField(field, value)
  } catch {
    return undefined
  }
}
