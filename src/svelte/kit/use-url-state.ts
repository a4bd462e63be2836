import type { Fields, Search } from "../../codec/search/types.js"
import { bind } from "../state/binding.svelte.js"
import type { UrlStateBinding, UseUrlStateOptions } from "../state/types.js"
import { layerSvelteKit } from "./layer.js"

/**
 * A Search's fields as rune state that goes through SvelteKit's router, and renders from the request's link.
 *
 * @example
 * <script lang="ts">
 *   const [params, url] = useUrlState(Films, { history: { page: "push" } })
 * </script>
 *
 * <a href={url.href({ page: params.page + 1 })}>Next</a>
 */
export const useUrlState = <F extends Fields>(
  search: Search<F>,
  options: NoInfer<UseUrlStateOptions<F>> = {},
): UrlStateBinding<F> => bind(search, options, layerSvelteKit)
