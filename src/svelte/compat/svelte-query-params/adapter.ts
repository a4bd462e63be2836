import type { URLLike } from "./types.js"

/** How a hook reads and writes the link. `search` has its `?` and `hash` its `#`, unless they are empty. */
export interface Adapter {
  isBrowser(): boolean
  browser: {
    read(): URLLike
    /** May return a promise. The write has landed once `read` gives the new link. */
    save(search: string, hash: string): void
  }
  server: {
    /** Called at once by each write that changes the query. */
    save(search: string): void
  }
}

/**
 * Gives an adapter its type.
 *
 * @example
 * defineAdapter({ isBrowser: () => true, browser: { read: () => router.url, save: router.go }, server: { save() {} } })
 */
export const defineAdapter = (adapter: Adapter): Adapter => adapter
