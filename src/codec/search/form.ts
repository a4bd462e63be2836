/** What a form control holds for a field's value, and the value that its entry means. */
import type { Issue } from "../errors.js"
import { escape } from "../query.js"
import { isFault } from "../spelling/spelling.js"
import { type Field, readField, spell } from "./field.js"
import { bracketEntry } from "./raw.js"

/** One way to enter a field. */
export interface Format<Entry = unknown> {
  show(field: Field, value: unknown): Entry
  /** The value to assign. It is void if anything was added to `issues`. */
  parse(field: Field, entry: Entry, issues: Array<Issue>): unknown
}

export const accepts = (field: Field, value: unknown): boolean => !isFault(spell(field, value))

/** A value's texts in a link, which are none if it has no spelling. */
export const textsOf = (field: Field, value: unknown): ReadonlyArray<string> => {
  const text = value === undefined ? undefined : spell(field, value)
  return text === undefined || isFault(text) ? [] : [text].flat()
}

const readTexts = (field: Field, texts: ReadonlyArray<string>, issues: Array<Issue>): unknown =>
  readField(
    field,
    texts.map((text) => escape(text.toWellFormed())),
    issues,
  )

export const isCollection = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set

export const membersOf = (value: unknown): Array<unknown> => (isCollection(value) ? [...value] : [])

/** The list or set of these members. None at all is no key, unless the default has some. */
export const collect = (field: Field, members: ReadonlyArray<unknown>): unknown => {
  if (members.length === 0 && membersOf(field.fallback()).length === 0) return undefined
  const set = new Set(members)
  return !accepts(field, members) && accepts(field, set) ? set : members
}

/** What a form sends for one member of a list. */
export const memberText = (field: Field, member: unknown): string => {
  const [inList] = field.spelling.list ? textsOf(field, collect(field, [member])) : []
  if (inList !== undefined) return inList
  const spelling = field.spelling.nested?.parts().find(({ kind }) => kind === "item")?.spelling
  const [asItem] = spelling ? textsOf({ ...field, spelling }, member) : []
  return asItem ?? String(member)
}

/** The key under which a form sends each member. A list that is spelled as one text reads them from brackets. */
export const memberKey = ({ key, spelling }: Field): string => (spelling.list || !spelling.nested ? key : `${key}[]`)

const readMembers = (field: Field, texts: ReadonlyArray<string>, issues: Array<Issue>): unknown => {
  if (memberKey(field) === field.key) return readTexts(field, texts, issues)
  const entries = texts.map((text) => bracketEntry("[]", escape(text.toWellFormed())))
  return readField(field, entries, issues)
}

// An item is quoted where a comma, or trimming, or a single-line input would change it.
const needsQuotes = /^$|^["\s]|[,\r\n]|\s$/
const item = /\s*("(?:[^"\\]|\\.)*")\s*(?:,|$)|([^,]*)(?:,|$)/gy

const joinItems = (texts: ReadonlyArray<string>): string =>
  texts.map((text) => (needsQuotes.test(text) ? JSON.stringify(text) : text)).join()

const unquote = (quoted: string): string => {
  try {
    return JSON.parse(quoted) as string
  } catch {
    return quoted.slice(1, -1)
  }
}

/** A comma with nothing after it is an item that is not typed yet. */
const splitItems = (text: string): Array<string> =>
  [...text.matchAll(item)].flatMap(([, quoted, bare = ""]) => (quoted ? unquote(quoted) : bare.trim() || []))

/** A list of only empty texts has one to spare in a link. */
const isAllEmpty = (texts: ReadonlyArray<string>): boolean => texts.every((text) => text === "")

const showText = (field: Field, value: unknown): string => {
  if (typeof value === "string") return value
  const texts = textsOf(field, value ?? undefined)
  if (!field.spelling.list) return texts.join()
  return joinItems(isAllEmpty(texts) ? texts.slice(1) : texts)
}

const parseText = (field: Field, text: string, issues: Array<Issue>): unknown => {
  if (accepts(field, text)) return text
  const texts = field.spelling.list ? splitItems(text) : [text]
  if (text.trim() === "" || texts.length === 0) {
    if (membersOf(field.fallback()).length > 0 && accepts(field, collect(field, []))) return collect(field, [])
    return accepts(field, null) ? null : undefined
  }
  return readTexts(field, isAllEmpty(texts) ? [...texts, ""] : texts, issues)
}

/** For `bind:value`, which gives a number or null from a number input. */
export const draftFormat: Format<string | number | null> = {
  show: showText,
  parse: (field, entry, issues) => parseText(field, `${entry ?? ""}`, issues),
}

/** An emptied control leaves no `city=` behind in the link of a field that has no default. */
export const textFormat: Format<string> = {
  show: showText,
  parse: (field, text, issues) =>
    text === "" && field.fallback() === undefined ? undefined : parseText(field, text, issues),
}

/** For a control that picks among values, such as a checkbox. */
export const valueFormat: Format = { show: (_, value) => value, parse: (_, value) => value }

/** The value of an `<option>`: a value of the field, or its text. */
export const optionFormat: Format = {
  // Without the options at hand, a number or a boolean is taken to be given as one, as `bind:value` needs it.
  show(field, value) {
    const text = showText(field, value)
    return String(value) === text ? value : text
  },
  parse(field, option, issues) {
    const isText = typeof option === "string" || option === undefined || option === null
    return isText ? textFormat.parse(field, option ?? "", issues) : option
  },
}

/** The values of the chosen options of a `<select multiple>`. */
export const optionsFormat: Format<ReadonlyArray<unknown>> = {
  show: (field, value) =>
    membersOf(value).map((member) => {
      const text = memberText(field, member)
      return String(member) === text ? member : text
    }),
  parse(field, options, issues) {
    const value = collect(field, options)
    const areTexts = options.length > 0 && options.every((option) => typeof option === "string")
    if (!areTexts || accepts(field, value)) return value
    return readMembers(field, options, issues)
  },
}

const isoDate = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z)?$/

/** A date's day and time as its link has them, so that a form sends the same date back. Failing that, in UTC. */
const partsOf = (field: Field, value: unknown): { day: string; time: string } | undefined => {
  const parts =
    isoDate.exec(textsOf(field, value).join()) ?? (value instanceof Date ? isoDate.exec(value.toISOString()) : null)
  if (!parts) return undefined
  // Browsers give a time in its shortest form.
  const time = (parts[2] ?? "00:00").replace(/\.?0+$/, (zeros, at: number) => (at > 7 ? "" : zeros))
  return { day: parts[1]!, time: time.replace(/(?<=^.{5}):00$/, "") }
}

const parseDate = (field: Field, text: string, issues: Array<Issue>): unknown => {
  if (text === "") return undefined
  const utc = new Date(text.includes("T") ? `${text}Z` : `${text}T00:00Z`)
  const [spelled] = textsOf(field, utc)
  // A field whose text has no zone knows best what it means. The others are shown in UTC.
  const hasNoZone = isoDate.test(spelled ?? "") && !spelled!.endsWith("Z")
  return spelled === undefined || hasNoZone ? readTexts(field, [text], issues) : utc
}

export const dateFormat: Format<string> = {
  show: (field, value) => partsOf(field, value)?.day ?? "",
  parse: parseDate,
}

export const dateTimeFormat: Format<string> = {
  show(field, value) {
    const parts = partsOf(field, value)
    return parts ? `${parts.day}T${parts.time}` : ""
  },
  parse: parseDate,
}
