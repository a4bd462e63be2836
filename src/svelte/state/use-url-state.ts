import type { Fields, Search } from "../../codec/search/types.js"
import { Navigation } from "../../runtime/Navigation.js"
import { bind } from "./binding.svelte.js"
import { inBrowser } from "./navigation.svelte.js"
import type { UrlStateBinding, UseUrlStateOptions } from "./types.js"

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
): UrlStateBinding<F> => bind(search, options, inBrowser ? Navigation.layerBrowser : Navigation.layerStatic("/"))
