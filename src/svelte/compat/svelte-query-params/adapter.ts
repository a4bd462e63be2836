import type { Adapter } from "./types.js"

export type { Adapter, BrowserAdapter, ServerAdapter } from "./types.js"

/**
 * Gives an adapter its type.
 *
 * @example
 * defineAdapter({ isBrowser: () => true, browser: { read: () => router.url, save: router.go }, server: { save() {} } })
 */
export const defineAdapter = (adapter: Adapter): Adapter => adapter
