import type { Fields, Search } from "../../codec/Search.js"
import { Navigation } from "../../runtime/Navigation.js"
import { bind } from "./binding.svelte.js"
import { inBrowser, providedSource } from "./navigation.svelte.js"
import type { UrlStateBinding, UseUrlStateOptions } from "./types.js"

const isDevelopment = (): boolean => !!(import.meta as { env?: { DEV?: boolean } }).env?.DEV

/** SvelteKit does not know of entries that others push, so Back would leave its page and its data behind. */
const warnInSvelteKit = (): void => {
  if (!Object.keys((history.state ?? {}) as object).some((key) => key.startsWith("sveltekit:"))) return
  console.warn(
    'effect-url-state: this is a SvelteKit app, so import useUrlState from "effect-url-state/sveltekit". ' +
      'The one from "effect-url-state/svelte" writes past the router: loads do not run, and Back breaks.',
  )
}

/**
 * A Search's fields as rune state that lives in the address bar. On the server it shows the defaults, unless a parent
 * provides `Navigation.layerStatic(url)`.
 *
 * @example
 * <script lang="ts">
 *   const [params, url] = useUrlState(Films, { debounce: { q: 250 } })
 * </script>
 *
 * <input bind:value={params.q} />
 */
export const useUrlState = <F extends Fields>(
  search: Search<F>,
  options: NoInfer<UseUrlStateOptions<F>> = {},
): UrlStateBinding<F> => {
  if (isDevelopment() && inBrowser && !options.navigation && !providedSource()) warnInSvelteKit()
  return bind(search, options, Navigation.layerBrowser)
}
