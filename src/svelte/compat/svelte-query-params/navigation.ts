/** From an adapter to a `Navigation`. Hooks that get the same layer share one write queue. */
import type * as Layer from "effect/Layer"
import type { Driver } from "../../../runtime/drivers/driver.js"
import { watchHistory } from "../../../runtime/drivers/browser.js"
import type { Navigation } from "../../../runtime/Navigation.js"
import { layerOf } from "../../../runtime/internal/service.js"
import { inBrowser } from "../../state/navigation.svelte.js"
import { splitLink } from "../../../codec/internal.js"
import type { Adapter, BrowserAdapter, URLLike, WindowLike } from "./types.js"

export interface Route {
  readonly layer: Layer.Layer<Navigation>
  readonly history: "push" | "replace"
  /** Whether the browser reports other code's `pushState` and `replaceState`. */
  isReported(this: void): boolean
}

const isOwnWindow = (windowObj: WindowLike | undefined): boolean => inBrowser && (windowObj ?? window) === window

export const hasNavigationApi = (windowObj?: WindowLike): boolean =>
  isOwnWindow(windowObj) && Boolean((window as Partial<Window>).navigation?.currentEntry)

const RouteKey = "~effect-url-state/route"

/** Marks the `browser` of a built-in adapter. A copy of it, whose methods may be others, does not have the mark. */
export const onLayer = (browser: BrowserAdapter, route: Route): BrowserAdapter =>
  Object.defineProperty(browser, RouteKey, { value: route })

export const builtInRoute = ({ browser }: Adapter): Route | undefined => (browser as { [RouteKey]?: Route })[RouteKey]

const prefixed = (mark: string, text = ""): string => (!text || text[0] === mark ? text : mark + text)

export const linkOf = (url: URLLike & { readonly pathname?: string }): string => {
  // While SvelteKit prerenders, only a URL's `href` can be read.
  const { pathname = "/", search, hash } = url instanceof URL ? new URL(url.href) : url
  return prefixed("/", pathname.replace(/^\/\//, "/.//")) + prefixed("?", search) + prefixed("#", hash)
}

export const searchOf = (link: string): string => splitLink(link)[1].replace(/^(?=.)/, "?")

export const driverOf = (
  location: () => URLLike,
  save: (search: string, hash: string, history: Route["history"]) => unknown,
  windowObj: WindowLike | undefined,
): Driver => {
  const read = (): string => linkOf(location())
  let writing = false
  return {
    read,
    async write(url, { history, signal }) {
      const before = read()
      writing = true
      try {
        await save(searchOf(url), splitLink(url)[2], history)
        // A `save` may start a navigation and not say when that ends. Too early a retry would add a second entry.
        for (let waited = 0; waited < 2000 && read() === before && !signal.aborted; waited += 20) {
          await new Promise((resolve) => setTimeout(resolve, 20))
        }
      } finally {
        writing = false
      }
    },
    subscribe(report) {
      if (isOwnWindow(windowObj)) return watchHistory(report, () => writing)
      const listener = (): void => report("navigated")
      windowObj?.addEventListener("popstate", listener)
      return () => windowObj?.removeEventListener("popstate", listener)
    },
  }
}

// Only ever filled in the browser.
const layers = new WeakMap<object, Layer.Layer<Navigation>>()

/** The one layer of an adapter or a window. */
export const layerFor = (owner: object, makeDriver: () => Driver): Layer.Layer<Navigation> => {
  const layer = layers.get(owner) ?? layerOf(makeDriver)
  if (inBrowser) layers.set(owner, layer)
  return layer
}

/** Whether a write pushes or replaces is up to a custom adapter. */
export const routeOf = (adapter: Adapter, windowObj: WindowLike | undefined): Route => {
  const builtIn = builtInRoute(adapter)
  if (builtIn) return builtIn
  const read = (): URLLike => adapter.browser.read()
  const save = (search: string, hash: string): void => adapter.browser.save(search, hash)
  const layer = layerFor(adapter, () => driverOf(read, save, windowObj))
  return { layer, history: "push", isReported: () => hasNavigationApi(windowObj) }
}
