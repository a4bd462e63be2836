import * as Context from "effect/Context"
import type * as Layer from "effect/Layer"
import type { Driver as RouterDriver } from "./drivers/driver.js"
import { browserDriver, fragmentDriver, hashDriver } from "./drivers/browser.js"
import { memoryHistory } from "./drivers/memory.js"
import { staticDriver } from "./drivers/static.js"
import { key, layerOf, type Service } from "./internal/service.js"

/**
 * The link and its history. A program provides one layer, which owns the write queue that all its states share.
 *
 * @example
 * UrlState.make(Films).pipe(Effect.flatMap((state) => state.get), Effect.provide(Navigation.layerBrowser))
 */
export class Navigation extends Context.Service<Navigation, Service>()(key) {
  /** The address bar, through the History API. */
  static readonly layerBrowser: Layer.Layer<Navigation> = layerOf(browserDriver, "browser")

  /** A link inside the hash: `#/route?q=1`. */
  static readonly layerHash: Layer.Layer<Navigation> = layerOf(hashDriver, "hash")

  /** The state alone in the hash, which no server sees: `#q=a&n=3`. The path and the query stay as they are. */
  static readonly layerFragment: Layer.Layer<Navigation> = layerOf(fragmentDriver, "fragment")

  /** A link in memory, for state that should not show in the address bar. */
  static layerMemory(url: string | URL = "/"): Layer.Layer<Navigation> {
    return layerOf(() => memoryHistory(url))
  }

  /** The link of one server request. A write fails, since the visitor's link cannot change. */
  static layerStatic(url: string | URL): Layer.Layer<Navigation> {
    return layerOf(() => staticDriver(url))
  }

  /** Any other router. */
  static layerFrom(driver: RouterDriver): Layer.Layer<Navigation> {
    return layerOf(() => driver)
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to put a type on a class
export declare namespace Navigation {
  /** What `layerFrom` needs of a router. */
  type Driver = RouterDriver
}
