import { page } from "$app/state"
import { untrack } from "svelte"
import type { Driver } from "../../runtime/driver.js"
import { watchHistory } from "../../runtime/drivers/browser.js"
import { linkOf } from "../../runtime/link.js"
import { navigate, pageHref, underway } from "./router.js"

export const kitDriver = (): Driver => {
  /** Where our own write is going. */
  let target: string | undefined
  /** A navigation that `navigating` may still show, but that is over. */
  let ended: unknown

  return {
    read: () => linkOf(location.href),
    page: () => linkOf(pageHref()),

    // Any goto aborts the navigation in flight. The timer lets one that began in this tick show in `navigating`,
    // and outlasts mounting, during which the router throws.
    async ready() {
      for (;;) {
        await new Promise((resolve) => setTimeout(resolve))
        const { complete } = underway()
        if (!complete || complete === ended) return
        await complete.catch(() => {})
        ended = complete
      }
    },

    async write(url, { history, scroll, shallow, signal }) {
      const href = (target = new URL(url, location.href).href)
      const before = page.state
      signal.onabort = () => (target = undefined)
      try {
        // After a shallow push and then a real replace, Back would show stale data.
        await navigate(href, history === "replace", shallow && history === "replace")
      } catch (error) {
        ended = underway().complete
        throw error
      } finally {
        if (!signal.aborted) target = undefined
      }
      if (location.href === href) return scroll ? scrollTo(0, 0) : undefined
      // goto resolves either way. If the page took the write, the browser dropped it; if not, beforeNavigate did.
      return page.state === before ? "cancelled" : undefined
    },

    subscribe(report) {
      let seen = underway().complete
      // A link's landing does not cancel again. What was typed since the click goes on top of it, if the page stays.
      const announced = (): string | undefined => (underway().complete === seen ? underway().to?.url.href : undefined)
      const stopHistory = watchHistory(report, () => [target, announced()].includes(location.href))
      const watch = (): void => {
        $effect.pre(() => {
          const { complete, from, to } = underway()
          const href = to?.url.href
          if (!complete || complete === seen) return
          seen = complete
          // Once it has landed, what is pending is the new page's own.
          const landed = href === location.href && href !== from?.url.href
          if (href !== target && !landed) untrack(() => report("navigated"))
        })
        $effect(() => (void [page.url, page.state], untrack(() => report("replaced"))))
      }
      // Outside of the component that happens to build the layer, so that it does not pause when that one leaves.
      const stopWatch = Promise.resolve().then(() => $effect.root(watch))
      return () => {
        stopHistory()
        void stopWatch.then((stop) => stop())
      }
    },
  }
}
