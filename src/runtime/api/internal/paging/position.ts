/** Works out where a page stands from what its reply says, and failing that from what was asked for. */
import type { Page } from "../../page.js"
import type { ListMemory } from "./memory.js"
import type { Asked } from "./params.js"
import type { Stated } from "./stated.js"

export type Position = Omit<Page<never>, "items">

export interface Finding {
  readonly position: Position
  /** True if a last page and a page that the server cut short would both look like this one. */
  readonly isGuess: boolean
}

/** A filtered scan has empty pages on its way, but some servers also hand out new cursors for ever. */
const mostEmptyPages = 5

/** A server may cap or ignore the size asked for, and still echo it, so that counts only where it adds up. */
const sizeOf = (stated: Stated, asked: Asked, known: number | undefined): { size?: number; isSure: boolean } => {
  const { length } = stated.items
  if (stated.size && stated.size !== asked.size) return { size: stated.size, isSure: true }
  if (known) return { size: Math.max(known, length), isSure: true }
  if (!asked.size || length > asked.size) return { isSure: false }
  if (length === 0 || length === asked.size) return { size: asked.size, isSure: true }
  const before = asked.offset ?? stated.offset ?? ((stated.page ?? asked.page ?? 1) - 1) * asked.size
  const endsTheList = stated.total === undefined || before + length === stated.total
  return endsTheList ? { size: asked.size, isSure: false } : { isSure: false }
}

const countPages = (total: number, page: number, length: number, size: number | undefined): number | undefined => {
  if (total === 0) return 0
  if (size) return Math.ceil(total / size)
  // With no size to go by, a short last page looks like a full one. Too many pages cost an empty request,
  // while too few would hide items.
  return length > 0 ? Math.max(page, Math.ceil(total / length)) : undefined
}

const cursorLeadsOn = (stated: Stated, cursor: string, memory: ListMemory): boolean => {
  const step = memory.advance(cursor, stated.items)
  if (!step) return false
  return stated.hasMore ?? (stated.hasNext !== false && step.seen !== stated.total && step.empty < mostEmptyPages)
}

export const locate = (stated: Stated, asked: Asked, memory: ListMemory): Finding => {
  const { items, total, cursor } = stated
  const { length } = items
  const { size, isSure } = sizeOf(stated, asked, memory.size)
  const numbered = stated.page ?? asked.page
  const offset = asked.offset ?? stated.offset
  const page = numbered ?? Math.floor((offset ?? 0) / (size ?? (length || Infinity))) + 1
  const isLastByLink = stated.hasNext === false && numbered !== undefined && length > 0
  const counted = total === undefined ? undefined : countPages(total, page, length, size)
  const totalPages = stated.totalPages ?? (isLastByLink && counted ? page : counted)

  const found = (hasMore: boolean, isGuess = false): Finding => {
    const nextOffset = numbered === undefined && offset !== undefined ? String(offset + length) : undefined
    const nextCursor = hasMore ? (cursor ?? nextOffset) : undefined
    return { position: { total, page, totalPages, hasMore, nextCursor }, isGuess }
  }

  const isPastTotal = offset !== undefined && total !== undefined && offset + length >= total
  const isPastPages = numbered !== undefined && page >= (stated.totalPages ?? Infinity)
  if ((isPastTotal || isPastPages) && stated.hasMore !== true) return found(false)
  if (typeof cursor === "string") return found(cursorLeadsOn(stated, cursor, memory))
  if (stated.hasMore !== undefined) return found(stated.hasMore && (length > 0 || page < (totalPages ?? 0)))
  if (length === 0) return found(false)
  if (stated.hasNext !== undefined) return found(stated.hasNext)
  if (offset !== undefined && total !== undefined) return found(true)
  const cursorsEnded = (cursor === null || memory.isAtCursor) && (numbered ?? offset) === undefined
  if (cursorsEnded) return found(false)
  if (totalPages === undefined) return found(length >= (size ?? asked.size ?? Infinity), !isSure)
  const hasMore = page < totalPages
  return found(hasMore, !hasMore && !isSure && stated.totalPages === undefined && page * length < (total ?? 0))
}
