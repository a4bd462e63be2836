import { Navigation } from "../../../../runtime/Navigation.js"
import { inBrowser } from "../../../state/navigation.svelte.js"
import { driverOf, hasNavigationApi, layerFor, onLayer, type Route } from "../navigation.js"
import type { Adapter, URLLike, WindowLike } from "../types.js"

export interface BrowserAdapterOptions {
  /** Stands in for `window`. */
  windowObj?: WindowLike | undefined
  /** Replace the history entry, where the default is to add one. */
  replace?: boolean
}

/**
 * The default adapter, on the History API. On the server a write changes only the params.
 *
 * @example
 * createUseQueryParams({ q: z.string().default("") }, { adapter: browser({ replace: true }) })
 */
export const browser = ({ windowObj, replace }: BrowserAdapterOptions = {}): Adapter => {
  const history = replace ? "replace" : "push"
  const read = (): URLLike => (windowObj ?? window).location
  const save = (search: string, hash: string, how: Route["history"] = history): void => {
    const { history, location } = windowObj ?? window
    // With an empty query alone, the link would keep the one that it has.
    history[`${how}State`](history.state, "", (search || location.pathname || "?") + hash)
  }
  const isOther = windowObj && !(inBrowser && windowObj === window)
  const layer = isOther ? layerFor(windowObj, () => driverOf(read, save, windowObj)) : Navigation.layerBrowser
  const route: Route = { layer, history, isReported: () => hasNavigationApi(windowObj) }
  return { isBrowser: () => inBrowser, browser: onLayer({ read, save }, route), server: { save() {} } }
}
