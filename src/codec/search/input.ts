/** Every kind of input as one query string, so that all of them give the same result. */
import { splitLink } from "../query.js"
import type { Field } from "./field.js"
import type { Input } from "./types.js"

export const isLink = (text: string): boolean => /^(?:\/|[a-z][a-z\d+.-]*:\/\/)/i.test(text)

/**
 * SvelteKit gives a `load` a URL that notes which keys are asked for, and runs it again only when those change.
 * Reading its `search` would count as asking for all. So ask for ours, and take the bytes from URL's own getter.
 */
const queryOfTracked = (url: URL, fields: ReadonlyArray<Field>): string => {
  const { searchParams } = url
  for (const { key, aliases, spelling } of fields) {
    for (const name of [key, ...aliases].flatMap((name) => [name, `amp;${name}`])) {
      searchParams.getAll(name)
      if (!spelling.list) continue
      searchParams.getAll(`${name}[]`)
      for (let index = 0; searchParams.getAll(`${name}[${index}]`).length || !index;) index++
    }
  }
  return Reflect.get(URL.prototype, "search", url).slice(1)
}

export const queryOf = (input: Input, fields: ReadonlyArray<Field>): string => {
  if (typeof input === "string") {
    if (input[0] === "?") return input.slice(1).toWellFormed()
    // As the URL parser does, drop the line breaks of a wrapped link and the spaces after it.
    const query = isLink(input) ? splitLink(input.replace(/[\t\n\r]|(?<![\0- ])[\0- ]+$/g, ""))[1] : input
    return query.toWellFormed()
  }
  if (input instanceof URL) {
    return Object.hasOwn(input, "searchParams") ? queryOfTracked(input, fields) : input.search.slice(1)
  }
  if (input instanceof URLSearchParams) return input.toString()
  if (input instanceof Request) return splitLink(input.url)[1]
  if (!input) throw new TypeError(`Search: ${String(input)} is not a link, a query or an object that holds one.`)
  const pairs = Object.entries(input).flatMap(([key, texts]) => [texts ?? []].flat().map((text) => [key, text]))
  return new URLSearchParams(pairs).toString()
}
