/** What a reply says about its page, in the conventions that are built in. What cannot be read throws. */
import * as Headers from "effect/http/Headers"
import * as Predicate from "effect/Predicate"
import type { Reply } from "../reply.js"
import { asCursor, askedByLink, isLink, type Next, readNext } from "./next.js"
import { type Asked, asCount, plainName } from "./params.js"

type Fields = Readonly<Record<string, unknown>>

export interface Stated extends Next {
  readonly items: ReadonlyArray<unknown>
  readonly total?: number | undefined
  readonly page?: number | undefined
  readonly totalPages?: number | undefined
  readonly size?: number | undefined
  readonly offset?: number | undefined
  readonly hasMore?: boolean | undefined
}

const names = {
  total: ["total", "totalcount", "totalitems", "totalentries", "totalresults", "totalrecords", "recordcount"],
  page: ["page", "currentpage", "pagenumber"],
  totalPages: ["totalpages", "lastpage", "pagecount", "pages"],
  size: ["perpage", "pagesize", "limit", "per", "pagelimit", "pageitems", "itemsperpage"],
  offset: ["skip", "offset"],
  hasMore: ["hasmore", "hasnext", "hasnextpage", "hasmorepages"],
  cursor: ["nextcursor", "nextpagetoken", "nexttoken", "endcursor"],
  next: ["next", "nextpageurl", "nexturl", "nextlink", "nextpage"],
  groups: ["meta", "metadata", "responsemetadata", "pagination", "paging", "pagy", "page", "pageinfo", "links"],
}

/** The fields of an object, and then those of the groups in it, such as `meta` and `meta.pagination`. */
const figuresIn = (fields: Fields, depth: number): Array<[name: string, value: unknown]> => {
  const own = Object.entries(fields).map(([key, value]): [string, unknown] => [plainName(key), value])
  const nested = own.flatMap(([name, value]) =>
    depth > 0 && names.groups.includes(name) && Predicate.isObject(value) ? figuresIn(value, depth - 1) : [],
  )
  return [...own, ...nested]
}

export const checkCounts = (fields: Fields, keys: ReadonlyArray<string>): void => {
  const wrong = keys.find((key) => Predicate.isNotNullish(fields[key]) && asCount(fields[key]) === undefined)
  if (wrong) throw new TypeError(`"${wrong}" is not a whole number.`)
}

const listIn = (json: unknown, hasFigures: boolean, path: string): ReadonlyArray<unknown> => {
  if (Array.isArray(json)) return json
  const fields = Predicate.isObject(json) ? json : {}
  const common = [fields.results, fields.items, fields.data].find(Array.isArray)
  if (common) return common
  // Rails names the list after what is in it: { films, meta }.
  const lists = Object.keys(fields).filter((key) => Array.isArray(fields[key]))
  const named = lists.find((key) => path.split("/").map(plainName).includes(plainName(key)))
  const hasGroup = [fields.meta, fields.pagination, fields.pagy].some(Predicate.isObject)
  const key = named ?? (hasGroup && lists.length === 1 ? lists[0] : undefined)
  if (key !== undefined && hasFigures) return fields[key] as ReadonlyArray<unknown>
  throw new TypeError('the reply is not a list, and has no list named "results", "items" or "data".')
}

const hrefOf = (value: unknown): unknown => (Predicate.isObject(value) && "href" in value ? value.href : value)

export const readStated = (json: unknown, { headers }: Reply, path: string, asked: Asked): Stated => {
  const body = Predicate.isObject(json) ? json : {}
  checkCounts(body, ["total", "total_count", "totalCount", "total_pages", "totalPages"])
  if (!Predicate.isObject(body.page)) checkCounts(body, ["page"])

  const links = Headers.parseLink(headers.link ?? "").flatMap(({ rel, target }) =>
    rel.map((it) => [it, target] as const),
  )
  const figures = [...figuresIn(body, 3), ...links, ...figuresIn(headers, 0)]
  const valuesOf = (wanted: ReadonlyArray<string>): Array<unknown> =>
    wanted.flatMap((name) => figures.filter((figure) => figure[0] === name).map(([, value]) => hrefOf(value)))
  const countOf = (wanted: ReadonlyArray<string>): number | undefined =>
    valuesOf(wanted).map(asCount).find(Predicate.isNotUndefined)

  const page = countOf(names.page)
  const [nextValue] = valuesOf(names.next)
  const isNumbered = (page ?? asked.page ?? countOf(["nextpage"])) !== undefined
  // A Link header and JSON:API leave `next` out on the last page, where the other links remain.
  const hasOtherLinks = valuesOf(["first", "prev", "previous", "last"]).some(isLink)
  const next = nextValue === undefined && hasOtherLinks ? { hasNext: false } : readNext(nextValue, isNumbered, asked)
  const lastLink = valuesOf(["last"]).find(isLink)
  const hasMore = valuesOf(names.hasMore).find(Predicate.isBoolean)
  // A bare `cursor` is the next one to some servers, and an echo of the request's to others.
  const bare = valuesOf(["cursor"]).filter((value) => nextValue === undefined && asCursor(value) !== asked.cursor)
  const cursor = asCursor([...valuesOf(names.cursor), ...bare][0])

  const hasFigures =
    valuesOf([names.total, names.totalPages, names.next, names.cursor, names.hasMore, "count"].flat()).length > 0
  const items = listIn(json, hasFigures, path)
  // `count` is the total to Django and Pagy, and the length of the page to others.
  const count = countOf(["count"]) ?? asCount(body.items)
  const isOnlyPage = next.hasNext === false && (page ?? asked.page ?? 1) === 1 && !asked.offset && !asked.cursor
  const countIsTotal = count !== undefined && (count > items.length || isOnlyPage)
  const rangeTotal = asCount(/\/(\d+)$/.exec(headers["content-range"] ?? "")?.[1])
  return {
    items,
    total: countOf(names.total) ?? rangeTotal ?? (countIsTotal ? count : undefined),
    page,
    totalPages: countOf(names.totalPages) ?? (lastLink === undefined ? undefined : askedByLink(lastLink).page),
    size: countOf(names.size),
    offset: countOf(names.offset),
    hasMore,
    hasNext: next.hasNext,
    // Numeric cursors end at zero.
    cursor: cursor === "0" && hasMore !== true ? null : (cursor ?? next.cursor ?? cursor),
  }
}
