/** What a request, or a link to the next page, asks for. */
import * as Predicate from "effect/Predicate"
import { parseJson, writeJson } from "../json/text.js"
import type { Request } from "../request.js"

export type Param = readonly [key: string, value: string]

export interface Asked {
  readonly params: ReadonlyArray<Param>
  readonly page: number | undefined
  readonly offset: number | undefined
  readonly size: number | undefined
  readonly cursor: string | undefined
}

/** One name for `per_page`, `perPage`, `_per_page`, `X-Per-Page` and `pagination[perPage]`. */
export const plainName = (key: string): string =>
  key
    .toLowerCase()
    .replace(/^(x-)?(wp-|pagination(?=.))?/, "")
    .replace(/[^a-z]/g, "")

const roles = {
  page: /^(page|pagenumber|pagenum|pageno|currentpage)$/,
  offset: /^(page)?(offset|skip)$/,
  size: /^(per|perpage|take|maxresults|(page)?(size|limit))$/,
  cursor: /^(page|next|starting)?(cursor|after)$|^(page|next|nextpage|continuation)token$|^marker$/,
}

export const roleOf = (key: string): keyof typeof roles | undefined => {
  // Without its underscore, json-server's offset is the name of many a filter.
  if (key === "_start") return "offset"
  return (Object.keys(roles) as Array<keyof typeof roles>).find((role) => roles[role].test(plainName(key)))
}

// Queries and headers are text, and some databases count in strings too.
export const asCount = (value: unknown): number | undefined => {
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value
  return typeof number === "number" && Number.isInteger(number) && number >= 0 ? number : undefined
}

export const readParams = (all: Iterable<Param>): Asked => {
  const params = [...all].filter(([, value]) => value !== "")
  // A bare `size` may be that of a shoe, so any other name for the page's goes first.
  const ranked = params.toSorted(([a], [b]) => Number(a === "size") - Number(b === "size"))
  const valuesOf = (role: string): Array<string> => ranked.filter(([key]) => roleOf(key) === role).map(([, it]) => it)
  const countOf = (role: string): number | undefined => valuesOf(role).map(asCount).find(Predicate.isNotUndefined)
  const [cursor] = valuesOf("cursor")
  return { params, page: countOf("page"), offset: countOf("offset"), size: countOf("size"), cursor }
}

const keyWithin = (key: string, name: string): string => (key === "" ? name : `${key}[${name}]`)

/** `{ page: { size: 5 } }` as `page[size]=5`. */
const paramsIn = (json: unknown, key: string): Array<Param> => {
  if (json === null) return []
  if (!Predicate.isObject(json)) return [[key, typeof json === "string" ? json : JSON.stringify(json)]]
  return Object.entries(json).flatMap(([name, value]) => paramsIn(value, keyWithin(key, name)))
}

export const askedBy = ({ query, body }: Request): Asked =>
  readParams([...paramsIn(JSON.parse(body ?? "null"), ""), ...new URLSearchParams(query)])

/** The value of a page number or an offset, moved past a page of `length` items. */
const countAfter = (key: string, value: unknown, length: number): number | undefined => {
  const steps: Readonly<Record<string, number>> = { page: 1, offset: length }
  const step = steps[roleOf(key) ?? ""]
  const count = asCount(value)
  return step === undefined || count === undefined ? undefined : count + step
}

const queryAfter = (query: string, length: number): string => {
  const pairs = query.split("&").map((pair) => {
    const [key = "", value] = [...new URLSearchParams(pair)].flat()
    const count = countAfter(key, value, length)
    return count === undefined ? pair : pair.replace(/=.*/, `=${count}`)
  })
  return pairs.join("&")
}

const jsonAfter = (json: unknown, key: string, length: number): unknown => {
  if (Predicate.isObject(json)) {
    return Object.fromEntries(
      Object.entries(json).map(([name, value]) => [name, jsonAfter(value, keyWithin(key, name), length)]),
    )
  }
  const count = countAfter(key, json, length)
  if (count === undefined) return json
  return typeof json === "string" ? String(count) : count
}

const bodyAfter = (body: string, length: number): string => {
  const json = parseJson(body)
  const moved = writeJson(jsonAfter(json, "", length))
  return moved === writeJson(json) ? body : moved
}

/** The request for the page after one of `length` items, if this one has a page or an offset to move on. */
export const requestAfter = (request: Request, length: number): Request | undefined => {
  const query = queryAfter(request.query, length)
  const body = request.body && bodyAfter(request.body, length)
  return query === request.query && body === request.body ? undefined : { ...request, query, body, retries: 0 }
}
