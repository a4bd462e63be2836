import { page } from "$app/state"
import { splitLink } from "../../codec/internal.js"
import type { Fields, Search } from "../../codec/Search.js"
import { bind } from "../state/binding.svelte.js"
import { inBrowser } from "../state/navigation.svelte.js"
import type { Params, UrlControls, UseUrlStateOptions } from "../state/types.js"
import { watchHashLinks } from "./hash-links.js"
import { layerFor } from "./modal.svelte.js"

/** SvelteKit takes the first key that starts with a slash for the name of the action. */
const actionOf = (link: string, name: string): string => {
  if (!name) throw new Error("url.action: the name is empty. A form with no action attribute posts to the default one.")
  const pairs = splitLink(link)[1].split("&")
  const kept = pairs.filter((pair) => pair && !/^(?:\/|%2F)/i.test(pair))
  return `?${[...kept, `/${encodeURIComponent(name)}`].join("&")}`
}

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
): readonly [
  params: Params<F>,
  url: UrlControls<F> & {
    /** The `action` of a form for that named action, with the present query kept: `?q=cats&/save`. */
    action(this: void, name: string): string
  },
] => {
  const [params, url] = bind(search, options, layerFor(search))
  if (inBrowser) watchHashLinks()
  // In a layer that keeps the state elsewhere, the link has no query, and the page's stays.
  const pageQuery = (): string => (url.href().startsWith("#") ? page.url.href : url.href())
  return [params, Object.assign(url, { action: (name: string) => actionOf(pageQuery(), name) })]
}
