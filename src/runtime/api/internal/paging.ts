/** Works out where a page stands from what its reply says, and failing that from what was asked for. */
import * as Predicate from "effect/Predicate"
import type { Page } from "../search.js"
import type { Request } from "./request.js"

type Fields = Readonly<Record<string, unknown>>

const sizeNames = ["per_page", "perPage", "page_size", "pageSize", "limit"]

// Queries are text, and some databases count in strings too.
const asCount = (value: unknown): number | undefined => {
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value
  return typeof number === "number" && Number.isInteger(number) && number >= 0 ? number : undefined
}

const find = (fields: Fields, names: ReadonlyArray<string>): number | undefined =>
  names.map((name) => asCount(fields[name])).find(Predicate.isNotUndefined)

/** Throws if the reply has one of `names`, but not as a count. */
const stated = (reply: Fields, ...names: ReadonlyArray<string>): number | undefined => {
  const wrong = names.find((name) => Predicate.isNotNullish(reply[name]) && asCount(reply[name]) === undefined)
  if (wrong) throw new TypeError(`"${wrong}" is not a whole number.`)
  return find(reply, names)
}

const askedFor = ({ query, body }: Request): Fields => {
  const sent: unknown = JSON.parse(body ?? "null")
  return { ...Object.fromEntries(new URLSearchParams(query)), ...(Predicate.isObject(sent) ? sent : {}) }
}

const countPages = (total: number, page: number, length: number, size: number | undefined): number | undefined => {
  if (total === 0) return 0
  if (size) return Math.ceil(total / size)
  // With no size to go by, a short last page looks like a full one. Too many pages cost an empty request,
  // while too few would hide items.
  return length > 0 ? Math.max(page, Math.ceil(total / length)) : undefined
}

export const readPaging = (reply: Fields, length: number, request: Request): Omit<Page<never>, "items"> => {
  const asked = askedFor(request)
  const numbered = stated(reply, "page") ?? find(asked, ["page"])
  const page = numbered ?? 1
  const total = stated(reply, "total", "total_count", "totalCount")
  // A server may cap or ignore the size that it was asked for, so that counts only where the numbers bear it out.
  const wanted = find(asked, sizeNames)
  const borneOut = wanted !== undefined && (length === 0 || (page - 1) * wanted + length === total)
  const size = find(reply, sizeNames) ?? (borneOut ? wanted : undefined)
  const totalPages =
    stated(reply, "total_pages", "totalPages") ??
    (total === undefined ? undefined : countPages(total, page, length, size))

  const cursor = "next_cursor" in reply ? reply.next_cursor : reply.nextCursor
  const nextCursor = (typeof cursor === "string" && cursor) || (typeof cursor === "number" ? String(cursor) : undefined)
  const inferMore = (): boolean => {
    if (nextCursor !== undefined) return true
    const cursorsEnded = (cursor !== undefined || "cursor" in asked) && numbered === undefined
    if (length === 0 || cursorsEnded) return false
    return totalPages === undefined ? length >= (size ?? wanted ?? Infinity) : page < totalPages
  }
  const hasMore = [reply.has_more, reply.hasMore].find(Predicate.isBoolean) ?? inferMore()
  return { total, page, totalPages, hasMore, nextCursor }
}
