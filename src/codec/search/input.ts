/** Every kind of input as one query string, so that all of them give the same result. */
import { splitLink } from "../query.js"
import type { Field } from "./field.js"
import { queryOfTrackedParams, queryOfTrackedUrl } from "./tracking.js"
import type { Input } from "./types.js"

// No query that we write has a raw ? or #, so either of those before the first = ends a path.
const link = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|[^=?#]*[?#]|\.\.?\/[^?]*\?)/i

/** Whether the text is a link, whole or relative, and not a query alone. */
export const isLink = (text: string): boolean => link.test(text)

const margins = /^[\0-\x20\s\u200b]+|(?<![\0-\x20\s\u200b])[\0-\x20\s\u200b]+$/g

const isVisibleAscii = (character: string): boolean => character > " " && character <= "~"

/** As the URL parser does, drops the white space around a link, and the line breaks of one that was wrapped. */
export const tidy = (text: string): string => {
  const hasNoMargin = isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length - 1))
  const trimmed = hasNoMargin ? text : text.replace(margins, "")
  return isLink(trimmed) && trimmed[0] !== "?" ? trimmed.replace(/[\t\n\r]/g, "") : trimmed
}

/** Like `location.search`, with nothing to tidy or cut off. */
const isSearch = (text: string): boolean =>
  text[0] === "?" && isVisibleAscii(text.charAt(text.length - 1)) && !text.includes("#")

const queryOfText = (text: string): string => {
  if (isSearch(text)) return text.slice(1).toWellFormed()
  const tidied = tidy(text).toWellFormed()
  return isLink(tidied) ? splitLink(tidied)[1] : tidied
}

const queryOfUrl = (url: URL, fields: ReadonlyArray<Field>): string =>
  Object.hasOwn(url, "searchParams") ? queryOfTrackedUrl(url, fields) : url.search.slice(1)

/** SvelteKit's tracking wraps `getAll` anew each time that it is read. */
const isTracked = (params: { readonly getAll?: unknown }): params is URLSearchParams => params.getAll !== params.getAll

/** `instanceof` does not know an object from another frame or a test's DOM. Its tag does. */
const queryOfObject = (input: object, fields: ReadonlyArray<Field>): string => {
  const tag = Object.prototype.toString.call(input)
  if (tag === "[object URL]") return queryOfUrl(input as URL, fields)
  if (tag === "[object Request]") return splitLink((input as Request).url)[1]
  // In a record, that is a key like any other.
  const { searchParams } = input as { readonly searchParams?: unknown }
  if (typeof searchParams === "object" && searchParams !== null && !Array.isArray(searchParams)) {
    return isTracked(searchParams) ? queryOfTrackedParams(searchParams, fields) : queryOfObject(searchParams, fields)
  }
  type Entry = [key: string, texts: string | Array<string> | undefined]
  const entries = Symbol.iterator in input ? [...(input as Iterable<Entry>)] : (Object.entries(input) as Array<Entry>)
  const pairs = entries.flatMap(([key, texts]) => [texts ?? []].flat().map((text) => [key, text]))
  return new URLSearchParams(pairs).toString()
}

export const queryOf = (input: Input, fields: ReadonlyArray<Field>): string => {
  if (typeof input === "string") return queryOfText(input)
  if (input instanceof URL) return queryOfUrl(input, fields)
  if (input instanceof URLSearchParams) return input.toString()
  if (input instanceof Request) return splitLink(input.url)[1]
  if (typeof input !== "object" || input === null) {
    throw new TypeError(`Search: ${String(input)} is not a link, a query or an object that holds one.`)
  }
  return queryOfObject(input, fields)
}
