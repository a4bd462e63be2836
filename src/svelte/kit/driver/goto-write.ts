/** One write as a `goto`. Its loads can take long, and the page lives on meanwhile. */
import { page } from "$app/state"
import { splitLink } from "../../../codec/internal.js"
import { linkOf, placeOf, sameQuery } from "../../../runtime/drivers/link.js"
import { addressLink, pageLink } from "../address.js"
import type { FormResult } from "./form-result.js"
import type { Navigations, RouterNavigation } from "./navigations.js"
import { gotoInPlace, nextTask } from "../router.js"
import { announce, leadsTo } from "../url-write.js"

export type Ending =
  /** The router ended it, at our link or where a redirect led. */
  | "loaded"
  /** A `beforeNavigate` cancelled it. */
  | "vetoed"
  /** The page took it, but the browser dropped the history call. */
  | "dropped"
  /** Another navigation or an invalidation stopped it. */
  | "interrupted"

export interface GotoWrite {
  /** What `form` is to be afterwards. */
  form: FormResult | undefined
  /** An invalidation has ended during it, so it brings back the data from before that. */
  missedRefresh: boolean
  run(options: { readonly replace: boolean; readonly refresh: boolean }): Promise<Ending>
  /** Hears of a navigation that began during it, and tells whether that is its own. */
  claim(navigation: RouterNavigation): boolean
  /** Whether this navigation is its own, or looks like a redirect of that. */
  includes(navigation: RouterNavigation | undefined): boolean
  /** Whether it has yet to change the address. */
  isLoading(): boolean
  /** Whether the page is still that of another query than its own. */
  isOnOldPage(): boolean
  /** Whether other code has changed the query under it. */
  isOutdated(): boolean
  /** Has it land with the hash and the `page.state` of now, not those of when it began. */
  keepUp(): void
  /** From here on, no navigation counts as this write. */
  forget(this: void): void
}

export const makeGotoWrite = (href: string, navigations: Navigations, form: FormResult | undefined): GotoWrite => {
  const from = addressLink()
  const target = { from: new URL(location.href), to: new URL(href) }
  // SvelteKit reads this object only when it lands.
  const state: Record<string, unknown> = { ...page.state }
  /** Its own navigation, and all that began after it. */
  const chain: Array<RouterNavigation> = []
  let isAnswered = false

  const hasLanded = (): boolean =>
    chain.some(({ to }) => to?.search === location.search) && !sameQuery(from, addressLink())

  const includes = (navigation: RouterNavigation | undefined): boolean =>
    navigation?.type === "goto" && !!navigation.to && leadsTo(navigation.to, target)

  return {
    includes,
    form,
    missedRefresh: false,
    forget: announce(target),
    async run({ replace, refresh }) {
      const before = page.url
      try {
        // It resolves alike whether it landed, was redirected, was cancelled or was superseded.
        await gotoInPlace(href, { replace, state, refresh })
      } catch (error) {
        // A history call past the browser's rate limit throws, and leaves the navigation open for ever.
        navigations.latest()
        chain.at(-1)?.end("aborted")
        throw error
      } finally {
        isAnswered = true
      }
      // A hook that cancels may start a navigation in its place.
      if (chain.length === 0) await nextTask()
      if (chain.at(-1)?.status !== "completed") await navigations.ended()
      if (chain.some(({ status, type }) => status === "aborted" || type !== "goto")) return "interrupted"
      if (chain.length === 0 && page.url === before) return "vetoed"
      return sameQuery(pageLink(), addressLink()) ? "loaded" : "dropped"
    },
    claim(navigation) {
      const { type, to } = navigation
      chain.push(navigation)
      return chain.length === 1 && type === "goto" && !!to && placeOf(linkOf(to.href)) === placeOf(from)
    },
    isLoading: () => !isAnswered && !hasLanded(),
    isOnOldPage: () => !sameQuery(pageLink(), linkOf(href)) && chain.length === 1,
    isOutdated: () => !isAnswered && !hasLanded() && !sameQuery(from, addressLink()),
    keepUp() {
      const latest = chain.at(-1)
      if (!latest?.to || latest.status !== "underway" || !includes(latest)) return
      const { to } = latest
      const link = addressLink()
      const hash = splitLink(link)[2]
      // A redirect may have a hash of its own.
      const isNewer = hash !== splitLink(from)[2] || !to.hash
      if (isNewer && placeOf(link) === placeOf(from) && !hasLanded()) to.hash = hash
      if (page.state === state) return
      for (const key of Object.keys(state)) delete state[key]
      Object.assign(state, page.state)
    },
  }
}
