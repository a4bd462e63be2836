/**
 * SvelteKit ignores a link to the hash that it believes the page to have. It does not hear of the writes of a layer
 * that lives in the hash, so after one of those a link back to the earlier state would do nothing.
 */
import { page } from "$app/state"
import { followedBy, isInDocument } from "../../runtime/drivers/history-events.js"
import { shallowPageHref } from "./history-entry.js"
import { gotoInPlace } from "./router.js"

const follow = async (href: string): Promise<void> => {
  const oldURL = location.href
  await gotoInPlace(href, { replace: false, state: page.state, refresh: false })
  // The browser would have fired this, and without the Navigation API nothing else tells the layer.
  dispatchEvent(new HashChangeEvent("hashchange", { oldURL, newURL: location.href }))
}

const onClick = (click: MouseEvent): void => {
  const anchor = followedBy(click)
  if (!anchor || click.defaultPrevented || !isInDocument(anchor.href)) return
  // In an entry that the app made by shallow routing, the two hashes differ on purpose.
  if (shallowPageHref() !== undefined) return
  const believed = page.url.href.split("#")[1]
  if (anchor.href.split("#")[1] !== believed || anchor.hash === location.hash) return
  click.preventDefault()
  void follow(anchor.href)
}

/** Follows such links. The body hears of a click after the app and before SvelteKit, and takes a listener only once. */
export const watchHashLinks = (): void => document.body.addEventListener("click", onClick)
