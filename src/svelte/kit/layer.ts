import { page } from "$app/state"
import type * as Layer from "effect/Layer"
import type { Driver } from "../../runtime/drivers/driver.js"
import { staticDriver } from "../../runtime/drivers/static.js"
import type { Navigation } from "../../runtime/Navigation.js"
import { layerOf } from "../../runtime/internal/service.js"
import { inBrowser } from "../state/navigation.svelte.js"
import { kitDriver } from "./driver/driver.svelte.js"

// While prerendering, only `href` can be read.
const makeDriver = (): Driver => (inBrowser ? kitDriver() : staticDriver(page.url.href))

/**
 * SvelteKit's router as a `Navigation`. On the server it is the request's link, and is built while a component is.
 *
 * @example
 * provideNavigation(layerSvelteKit.pipe(Layer.provideMerge(Layer.succeed(References.MinimumLogLevel, "Debug"))))
 */
export const layerSvelteKit: Layer.Layer<Navigation> = /* @__PURE__ */ layerOf(makeDriver, "SvelteKit")
