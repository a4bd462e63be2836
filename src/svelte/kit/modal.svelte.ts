/** A modal at another path, `/photo/1` over `/list`, has an address of its own for the state that only it uses. */
import type * as Layer from "effect/Layer"
import type { Driver } from "../../runtime/drivers/driver.js"
import { browserDriver } from "../../runtime/drivers/browser.js"
import type { Navigation } from "../../runtime/Navigation.js"
import { layerOf } from "../../runtime/internal/service.js"
import { inBrowser } from "../state/navigation.svelte.js"
import { perDocument } from "../state/per-document.js"
import { linkUnderModal } from "./address.js"
import { layerSvelteKit } from "./layer.js"

// A navigation would put the modal's route in the page's place, and a push would be an entry that the router lacks.
const modalDriver = (): Driver => {
  const driver = browserDriver()
  return { ...driver, write: (url, options) => driver.write(url, { ...options, history: "replace" }) }
}

const layerModal: Layer.Layer<Navigation> = /* @__PURE__ */ layerOf(modalDriver, "SvelteKit modal")

/** The layer for a component that is being set up. What the page's components use stays the page's. */
export const layerFor = (search: object): Layer.Layer<Navigation> => {
  if (!inBrowser) return layerSvelteKit
  const inUse = perDocument("searches of the page", () => new Set<{ readonly search: object }>())
  if (linkUnderModal() !== undefined && ![...inUse].some((use) => use.search === search)) return layerModal
  $effect.pre(() => {
    const use = { search }
    inUse.add(use)
    return () => inUse.delete(use)
  })
  return layerSvelteKit
}
