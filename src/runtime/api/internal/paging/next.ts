/** Reads a reply's `next`: a link, a page number or a cursor. */
import * as Predicate from "effect/Predicate"
import { type Asked, asCount, type Param, readParams, roleOf } from "./params.js"

export interface Next {
  /** Whether the reply points to a next page, if it is of a kind that does. */
  readonly hasNext?: boolean | undefined
  /** `null` if it has a place for a cursor, and none in it. */
  readonly cursor?: string | null | undefined
}

export const asCursor = (value: unknown): Next["cursor"] => {
  if (value === undefined) return undefined
  if (typeof value === "number" || typeof value === "bigint") return String(value)
  return typeof value === "string" && value !== "" ? value : null
}

export const isLink = (value: unknown): value is string =>
  typeof value === "string" && /^https?:\/\/|^[^?\s]*\?[^=]+=/.test(value)

const queryOf = (link: string): string => /\?([^#]*)/.exec(link)?.[1] ?? ""

export const askedByLink = (link: string): Asked => readParams(new URLSearchParams(queryOf(link)))

/** A link is not followed, since the caller builds each request. What moves on in it becomes the cursor. */
const readLink = (link: string, asked: Asked): Next => {
  const next = askedByLink(link)
  const wasAsked = ([key, value]: Param): boolean => asked.params.some((it) => it[0] === key && it[1] === value)
  const moved = readParams(next.params.filter((param) => roleOf(param[0]) !== "size" && !wasAsked(param)))
  const [first, ...others] = moved.params
  // The link leads to this same page, unless its path has the position.
  if (!first) return { hasNext: (next.page ?? next.offset ?? next.cursor) === undefined }
  if (moved.cursor !== undefined) return { hasNext: true, cursor: moved.cursor }
  if (moved.page !== undefined) return { hasNext: true }
  return { hasNext: true, cursor: moved.offset?.toString() ?? (others.length === 0 ? first[1] : queryOf(link)) }
}

export const readNext = (next: unknown, isNumbered: boolean, asked: Asked): Next => {
  if (isLink(next)) return readLink(next, asked)
  if (next === undefined || Predicate.isObjectOrArray(next)) return {}
  if (!next || next === "0") return { hasNext: false }
  const isPageNumber = isNumbered && asCount(next) !== undefined
  return isPageNumber || next === true ? { hasNext: true } : { hasNext: true, cursor: asCursor(next) }
}
