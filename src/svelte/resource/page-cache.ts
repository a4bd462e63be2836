import type { Page } from "./pages.js"
import type { Runtime } from "./task.js"
import { makeTimer, type Timer } from "./timer.js"

/** The pages of recent queries. A query's time runs from its first page, the oldest. */
export interface PageCache {
  readonly get: (key: string) => ReadonlyArray<Page> | undefined
  readonly set: (key: string, pages: ReadonlyArray<Page>) => void
  readonly clear: () => void
}

const capacity = 50

export const makePageCache = (cacheTime: number, runtime: Runtime): PageCache => {
  const entries = new Map<string, { pages: ReadonlyArray<Page>; readonly expiry: Timer }>()
  const drop = (key: string): void => {
    entries.get(key)?.expiry.stop()
    entries.delete(key)
  }
  return {
    get: (key) => entries.get(key)?.pages,
    set: (key, pages) => {
      const entry = entries.get(key)
      if (entry && pages.length > 1) entry.pages = pages
      if (cacheTime === 0 || pages.length > 1) return
      drop(key)
      const expiry = makeTimer(runtime)
      entries.set(key, { pages, expiry })
      expiry.start(cacheTime, () => drop(key))
      for (const oldest of [...entries.keys()].slice(0, -capacity)) drop(oldest)
    },
    clear: () => [...entries.keys()].forEach(drop),
  }
}
