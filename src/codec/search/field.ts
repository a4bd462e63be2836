/** One field: from the text under its key to a value, and from a value to its part of the query. */
import type * as Schema from "effect/Schema"
import { EncodeError, type Issue } from "../errors.js"
import type { Limits } from "../limits.js"
import { escape, unescape, unescapeOrKeep } from "../query.js"
import { areItems, readAllPairs } from "../spelling/brackets/read.js"
import { toPairs } from "../spelling/brackets/write.js"
import { faultOf } from "../spelling/parser.js"
import { readRepeated } from "../spelling/repeated.js"
import { Fault, isFault, quote, type Spelling, type Text, tooLarge } from "../spelling/spelling.js"
import { sameKind } from "../compare.js"
import { hasBrackets, joinPairs, notUtf8, parseEntries, type Raw, textOf, withKey } from "./raw.js"

export type { Raw }

/** A key that several fields share. */
export interface Pack {
  readonly key: string
  /** Between the key's text and the inner query. */
  readonly spelling: Spelling
}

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

/** The field's part of a query, from text that is percent-encoded already. */
export const joinRaw = ({ escapedKey }: Field, raw: Raw): string =>
  raw?.map((entry) => withKey(escapedKey, entry)).join("&") ?? ""

export const escapeKey = (key: string): string => {
  // A key is followed by =, so its last character needs no more escaping than the others.
  const escaped = escape(`${key}=`).slice(0, -"%3D".length)
  // A query that starts with "/" or "scheme://" would be taken for a link.
  return escaped.replace(/^\/|(?<=:)\//, "%2F")
}

export const sameText = (a: Text | undefined, b: Text | undefined): boolean =>
  a === b || (typeof a === "object" && a.length === b?.length && a.every((text, index) => text === b[index]))

const overLimit = (text: Text, { maxLength }: Limits): Fault | undefined => {
  const length = typeof text === "string" ? text.length : text.reduce((sum, item) => sum + item.length, 0)
  return length > maxLength ? tooLarge(maxLength, "characters") : undefined
}

const sentence = (label: string, subject: unknown, cause: string): string =>
  `${label}: ${quote(subject)} ${cause.replace(/\.?$/, ".")}`

/** What a message quotes of a field's text. */
const subjectOf = (key: string, raw: ReadonlyArray<string>): Text => {
  const first = raw.slice(0, 20)
  if (raw.some(hasBrackets)) return first.map((entry) => unescapeOrKeep(withKey(escapeKey(key), entry))).join("&")
  return raw.length > 1 ? first.map(textOf) : textOf(raw[0]!)
}

export const issueOf = (
  { name, key }: Pick<Field, "name" | "key">,
  escaped: Raw,
  { cause, reason }: Pick<Issue, "reason"> & Pick<Fault, "cause">,
): Issue => {
  const raw = escaped?.map(textOf) ?? []
  const message = raw.length > 0 ? sentence(key, subjectOf(key, escaped!), cause) : `${key}: ${cause}.`
  return { field: name, key, raw, reason, message }
}

export const refusal = (name: string, value: unknown, { cause, reason }: Fault): EncodeError =>
  new EncodeError({ field: name, reason, message: sentence(name, value, cause) })

const readBrackets = (field: Field, raw: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  const plain = raw.filter((entry) => !hasBrackets(entry) && entry !== "")
  if (plain.length > 0) {
    const value = readPlain(field, plain, issues)
    const cause = "is both a value and brackets, so the value is used"
    if (!isFault(value)) issues.push(issueOf(field, raw, { reason: "Repeated", cause }))
    return value
  }
  const pairs = parseEntries(raw, field.limits)
  return isFault(pairs) ? pairs : readAllPairs(field.spelling, pairs, field.limits)
}

const readTexts = (field: Field, raw: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  const { spelling, limits } = field
  const texts = raw.map(unescape)
  if (!texts.every((text) => text !== undefined)) return notUtf8
  const fault = overLimit(texts, limits)
  if (fault) return fault
  if (spelling.list) return spelling.read(texts, limits)
  if (areItems(spelling, texts, limits)) {
    const pairs = texts.map((text) => ({ path: [], text }))
    return spelling.nested!.read(pairs, limits)
  }
  const { value, conflicts } = readRepeated(spelling, texts, limits)
  const cause = "is more than one value, so the first is used"
  if (conflicts) issues.push(issueOf(field, raw, { reason: "Repeated", cause }))
  return value
}

const readPlain = (field: Field, raw: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  const { spelling, limits } = field
  if (raw.length > 1 || spelling.list || spelling.nested?.takesRepeats) return readTexts(field, raw, issues)
  const text = unescape(raw[0]!)
  return text === undefined ? notUtf8 : (overLimit(text, limits) ?? spelling.read(text, limits))
}

const readRaw = (field: Field, raw: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  try {
    const isNested = field.spelling.nested !== undefined && raw.some(hasBrackets)
    return isNested ? readBrackets(field, raw, issues) : readPlain(field, raw, issues)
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

const repeatKey = (escapedKey: string, texts: ReadonlyArray<string>): string => {
  let query = ""
  for (const text of texts) {
    if (query !== "") query += "&"
    query += `${escapedKey}=${escape(text)}`
  }
  return query
}

/** The field's part of a query: `k=a&k=b`, or nothing for the default. Throws an `EncodeError`. */
export const writeField = (field: Field, value: unknown): string => {
  if (value === undefined) return ""
  const { escapedKey, spelling, defaultText } = field
  const text = spell(field, value)
  if (text === undefined || isFault(text)) {
    // Some defaults have no text, such as Infinity or Option.none(). Leaving the key out spells them.
    const isDefault = text ? Object.is(value, field.fallback()) : field.fallback() !== undefined
    if (defaultText === undefined && isDefault) return ""
    throw refusal(field.name, value, text ?? new Fault("has no text, and is not the default"))
  }
  if (!field.showDefault && sameText(text, defaultText)) return ""
  if (typeof text !== "string") return repeatKey(escapedKey, text)
  const pairs = spelling.brackets ? toPairs(spelling, text, field.limits) : undefined
  if (pairs) return joinPairs(escapedKey, pairs)
  return text === "" && spelling.bare ? escapedKey : `${escapedKey}=${escape(text)}`
}

/** The field's part of a query for a value that was read. A value that cannot be written again has none. */
export const rewrite = (field: Field, value: unknown): string | undefined => {
  try {
    return writeField(field, value)
  } catch {
    return undefined
  }
}
