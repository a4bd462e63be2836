/** Whether the loads' data is that of the link. SvelteKit runs a load again only for keys that it saw change. */
import { page } from "$app/state"
import { placeOf, sameState } from "../../../runtime/drivers/link.js"
import { addressLink, hasQueryInHash, pageLink } from "../address.js"
import { shallowPageHref } from "../history-entry.js"

type Data =
  | "loaded"
  /** Behind on purpose. */
  | "behind a shallow write"
  /** A refresh has loaded the link from before a shallow write. */
  | "refreshed too early"
  /** SvelteKit takes the data for current, as after Back from an anchor's entry, which loads nothing. */
  | "mistaken"

export interface LoadData {
  isStale(): boolean
  /** Stale, and not because a write asked for that. */
  needsReload(): boolean
  /** Whether a reload must run every load. */
  isMistaken(): boolean
  noteShallowWrite(): void
  noteLoaded(isOutdated: boolean): void
  /** Takes in a change of `page`. */
  notePage(): void
}

/** No route has this page, so SvelteKit cannot navigate to it. */
export const isNotFound = (): boolean => page.route.id === null && page.status === 404

export const makeLoadData = (onStale: () => void): LoadData => {
  let state: Data = "loaded"
  let seen = { link: pageLink(), route: page.route, data: page.data }

  const isStale = (): boolean => {
    if (isNotFound()) return false
    if (state === "mistaken") return true
    // The app's own shallow routing is its own affair.
    if (state === "loaded" && shallowPageHref() !== undefined && !hasQueryInHash()) return false
    const [link, loaded] = [addressLink(), pageLink()]
    return placeOf(link) === placeOf(loaded) && !sameState(link, loaded)
  }

  return {
    isStale,
    needsReload: () => state !== "behind a shallow write" && isStale(),
    isMistaken: () => state === "mistaken",
    noteShallowWrite() {
      if (state === "loaded") state = "behind a shallow write"
    },
    noteLoaded(isOutdated) {
      state = isOutdated ? "mistaken" : "loaded"
      if (isOutdated) onStale()
    },
    notePage() {
      const before = { ...seen, state }
      seen = { link: pageLink(), route: page.route, data: page.data }
      const hasMoved = !sameState(before.link, seen.link)
      // Whatever loads makes a new `route` object.
      if (hasMoved && before.route === seen.route) state = "mistaken"
      else if (hasMoved && state !== "mistaken") state = "loaded"
      else if (before.data !== seen.data && state === "behind a shallow write") state = "refreshed too early"
      if (state !== before.state && state !== "loaded") onStale()
    },
  }
}
