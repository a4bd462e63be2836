/** SvelteKit's router as a driver: it writes, and tells the queue about everything else that moves the page. */
import { page } from "$app/state"
import { untrack } from "svelte"
import type { Driver, Report } from "../../../runtime/drivers/driver.js"
import { followedBy, isInDocument, listenToHistory } from "../../../runtime/drivers/history-events.js"
import { linkOf, placeOf } from "../../../runtime/drivers/link.js"
import { track } from "../../state/track.js"
import { hasQueryInHash, makeLinkReader, pageLink } from "../address.js"
import { makeActionReturn } from "./action-return.js"
import { makeDepartures } from "./departures.js"
import { makeLoadData } from "./load-data.js"
import { makeNavigations, type RouterNavigation } from "./navigations.js"
import { markComplete } from "../retain/retained.js"
import { readNavigating } from "../router.js"
import { makeWriter } from "./writer.js"

export const kitDriver = (): Driver => {
  let listener: Report | undefined
  const report: Report = (change) => {
    listener?.(change)
    if (change === "stayed" || change === "arrived") void reloadIfStale()
  }

  const onStart = (navigation: RouterNavigation, isOlder: boolean): void => {
    if (writer.claim(navigation)) return
    // One from before this driver is what brought its page, or a download that is long over.
    if (isOlder && (navigation.willUnload || navigation.to?.href === location.href)) return
    if (navigation.willUnload) return departures.unloading()
    const returned = actionReturn.adjust(navigation)
    if (returned === "not one") departures.navigation(navigation, writer.isBusy() && navigation.type === "goto")
    else departures.actionReturn(navigation)
    // Its loads have begun with the link as it was.
    if (returned === "changed") data.noteLoaded(true)
  }

  const read = makeLinkReader()
  const actionReturn = makeActionReturn(read)
  const data = makeLoadData(() => void reloadIfStale())
  const navigations = makeNavigations(onStart)
  const departures = makeDepartures(read, navigations, report)
  const writer = makeWriter(navigations, departures, data)
  /** The address at the last change, since Back changes it before anything is told. */
  let address = location.href

  const reloadIfStale = async (): Promise<void> => {
    await navigations.quiet()
    if (departures.isActive() || writer.isBusy()) return
    if (data.needsReload() || writer.isStuck()) report("stale")
  }

  const catchUp = (): void => {
    navigations.latest()
    departures.check()
    writer.keepUp()
    address = location.href
    report("replaced")
  }

  const onChange = (type: "push" | "replace" | "traverse"): void => {
    const latest = navigations.latest()
    const isRouters = latest?.to?.href === location.href && latest.status !== "completed"
    if (type === "traverse") departures.traversal(address)
    else if (type === "push" && !isRouters) departures.push()
    catchUp()
  }

  const onClick = (click: MouseEvent): void => {
    catchUp()
    const anchor = followedBy(click)
    if (!anchor || (isInDocument(anchor.href) && !anchor.hash.startsWith("#/"))) return
    const isSamePage = anchor.origin === location.origin && placeOf(linkOf(anchor.href)) === placeOf(read())
    if (isSamePage || writer.isLoading()) departures.click()
    // SvelteKit skips beforeNavigate during a navigation, so a write in flight would switch off the app's guards.
    writer.stop()
  }

  const watchPage = (): void => {
    $effect.pre(() => {
      track(readNavigating().complete)
      navigations.latest()
    })
    $effect(() => {
      track(page.data)
      untrack(() => {
        if (writer.isBusy()) writer.noteData()
        else actionReturn.noteRefresh()
      })
    })
    $effect(() => {
      track(page.url, page.state, page.data, page.form)
      untrack(() => {
        data.notePage()
        writer.noteForm()
        if (actionReturn.lostRefresh()) data.noteLoaded(true)
        catchUp()
      })
    })
  }

  return {
    read,
    page: pageLink,
    href: (url) => markComplete(url, read()),
    isStale: () => data.isStale() || writer.isStuck(),
    write: (url, options) => writer.write(url, options),

    // This also outlasts mounting, during which the router throws.
    async ready() {
      await navigations.quiet()
      catchUp()
    },

    subscribe(queueReport) {
      const controller = new AbortController()
      const { signal } = controller
      listener = queueReport
      listenToHistory(
        {
          onChange,
          onUnloading: () => departures.unloading(),
          onUse: () => departures.use(),
          onLeave: () => report("navigated"),
        },
        signal,
      )
      addEventListener("click", onClick, { signal, capture: true })
      addEventListener("submit", actionReturn.noteSubmit, { signal, capture: true })
      // WebKit and Firefox fail the fetches of a page that starts to unload, which would show the error page.
      addEventListener("beforeunload", () => writer.stop(), { signal })
      // Outside of the component that happens to build the layer, so that it does not pause when that one leaves.
      const stopWatching = Promise.resolve().then(() => $effect.root(watchPage))
      if (hasQueryInHash()) void reloadIfStale()
      return () => {
        listener = undefined
        controller.abort()
        void stopWatching.then((stop) => stop())
      }
    },
  }
}
