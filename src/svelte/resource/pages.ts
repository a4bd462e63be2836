/** What a list's pages add up to. */
import * as Equal from "effect/Equal"
import { check } from "./check.js"

/** What a fetcher answers with. `Api.search` gives one. */
export interface Page<Item = unknown> {
  readonly items: ReadonlyArray<Item>
  readonly total?: number | undefined
  /** By default, whether there is a `nextCursor` or the items so far fall short of `total`. */
  readonly hasMore?: boolean | undefined
  readonly nextCursor?: string | null | undefined
}

export type ItemKey = ((item: never) => unknown) | undefined

export interface Summary {
  readonly items: ReadonlyArray<unknown>
  readonly total: number
  readonly hasMore: boolean
}

export const checkPage = (field: string, page: Page): void => {
  check(field, page, "object")
  check(`${field}.items`, page.items, "list")
}

/** Adds a page, unless the cursors have led back to it. A cursor alone proves nothing: a scroll's may never change. */
export const append = (pages: ReadonlyArray<Page>, page: Page): ReadonlyArray<Page> => {
  const isSamePage = ({ nextCursor, items }: Page): boolean =>
    nextCursor === page.nextCursor && Equal.equals(items, page.items)
  const isCircle = Boolean(page.nextCursor) && page.items.length > 0 && pages.some(isSamePage)
  return [...pages, isCircle ? { items: [], hasMore: false } : page]
}

const withoutRepeats = (items: ReadonlyArray<unknown>, key: ItemKey): ReadonlyArray<unknown> => {
  if (!key) return items
  const firsts = new Map<unknown, unknown>()
  for (const item of items) {
    const id = key(item as never)
    // A mistyped field would make every item a repeat of the first.
    if (id === undefined || id === null) throw new TypeError(`key: it gave ${id} for an item. Return the item's id.`)
    if (!firsts.has(id)) firsts.set(id, item)
  }
  return [...firsts.values()]
}

const hasPageAfter = (last: Page | undefined, count: number, total: number | undefined): boolean => {
  if (!last) return false
  if (last.nextCursor) return last.hasMore !== false
  if (total !== undefined && count >= total) return false
  return last.hasMore ?? (total !== undefined && last.items.length > 0)
}

export const summarize = (pages: ReadonlyArray<Page>, key: ItemKey): Summary => {
  const received = pages.flatMap((page) => page.items)
  const items = withoutRepeats(received, key)
  const last = pages.at(-1)
  // Some servers count only for the first page.
  const total = pages.findLast((page) => page.total !== undefined)?.total
  // Each repeat stands for a row that was inserted, which only a total from after that includes.
  const count = last?.total === undefined ? items.length : received.length
  return { items, total: total ?? items.length, hasMore: hasPageAfter(last, count, total) }
}
