/** The link that the page's state lives in, which is not always the address bar's as it stands. */
import * as paths from "$app/paths"
import { page } from "$app/state"
import { untrack } from "svelte"
import { mapQuery, splitLink } from "../../codec/internal.js"
import { linkOf, placeOf, sameState } from "../../runtime/drivers/link.js"
import { shallowPageHref } from "./history-entry.js"

// Older versions have no `resolve`.
const hasHashRouter = (): boolean =>
  !!(Reflect.get(paths, "resolve") as ((path: string) => string) | undefined)?.("/").includes("#")

/** The hash router reads the real query, `/?q=a#/list`, but people type `/#/list?q=a`. */
const liftQuery = (link: string): string => {
  const [path, query, hash] = splitLink(link)
  const [route, typed, anchor] = splitLink(hash.slice(1))
  if (!typed || !route.startsWith("/") || !hasHashRouter()) return link
  // The real query stays through a change of the hash, so the keys in the hash are the newer ones.
  const named = new URLSearchParams(typed)
  const kept = query.split("&").filter((pair) => [...new URLSearchParams(pair).keys()].some((key) => !named.has(key)))
  return mapQuery(`${path}#${route}${anchor}`, () => [...kept, typed].join("&"))
}

export const addressLink = (): string => liftQuery(linkOf(location.href))

/** Whether the address has keys that the router does not see. */
export const hasQueryInHash = (): boolean => addressLink() !== linkOf(location.href)

/** A new object whenever SvelteKit takes a URL for the page's. */
export const pageUrl = (): object => untrack(() => page.url)

/** The link that the page's loads were given. */
export const pageLink = (): string => linkOf(page.url.href)

/** While a shallow entry shows another path over the page, such as `/photo/1` over `/list`, that page's link. */
export const linkUnderModal = (): string | undefined => {
  const href = shallowPageHref()
  if (href === undefined) return undefined
  const place = placeOf(addressLink())
  const isOver = place !== placeOf(linkOf(href)) && place !== placeOf(untrack(pageLink))
  return isOver ? linkOf(href) : undefined
}

/** Gives a function that reads the page's link. */
export const makeLinkReader = (): (() => string) => {
  let last: { readonly href: string; readonly url: object; readonly link: string; readonly loaded: string } | undefined
  return () => {
    const [href, url] = [location.href, pageUrl()]
    // A write reads the link several times.
    if (href === last?.href && url === last.url) return last.link
    const covered = linkUnderModal()
    // The entry names the link that was loaded. Shallow writes since then are only in what was last read.
    if (covered !== undefined) return last && sameState(last.loaded, covered) ? last.link : covered
    last = { href, url, link: addressLink(), loaded: untrack(pageLink) }
    return last.link
  }
}
