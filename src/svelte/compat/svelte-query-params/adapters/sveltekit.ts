import { redirect } from "@sveltejs/kit"
import { layerSvelteKit } from "../../../kit/layer.js"
import { navigate } from "../../../kit/router.js"
import { inBrowser } from "../../../state/navigation.svelte.js"
import { hasNavigationApi, onLayer, type Route } from "../navigation.js"
import type { Adapter } from "../types.js"

export interface SvelteKitAdapterOptions {
  /** Replace the history entry, where the default is to add one. */
  replace?: boolean
}

/**
 * The adapter for SvelteKit's router, which keeps the focus and the scroll position. On the server a write redirects.
 *
 * @example
 * createUseQueryParams({ q: z.string().default("") }, { adapter: sveltekit({ replace: true }) })
 */
export const sveltekit = ({ replace = false }: SvelteKitAdapterOptions = {}): Adapter => {
  const save = (search: string, hash: string): void => {
    const { href } = Object.assign(new URL(location.href), { search, hash })
    void navigate(href, replace)
  }
  const route: Route = { layer: layerSvelteKit, history: replace ? "replace" : "push", isReported: hasNavigationApi }
  return {
    isBrowser: () => inBrowser,
    browser: onLayer({ read: () => location, save }, route),
    server: { save: (search) => redirect(307, search || "?") },
  }
}
