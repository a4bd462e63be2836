/** Follows what might take the user away, from its start to its end, and tells the queue which it was. */
import type { Report } from "../../../runtime/drivers/driver.js"
import { hasAnchor, linkOf, placeOf, sameState } from "../../../runtime/drivers/link.js"
import { linkUnderModal, pageUrl } from "../address.js"
import type { Navigations, RouterNavigation } from "./navigations.js"
import { nextTask } from "../router.js"

type Cause =
  /** SvelteKit starts a link's navigation a frame after the click. */
  | { readonly name: "click" }
  | { readonly name: "router"; readonly navigation: RouterNavigation; readonly mayBeRedirect: boolean }
  | { readonly name: "action" }
  /** Back or Forward has changed the address. SvelteKit may yet undo that, for a `beforeNavigate` that cancels. */
  | { readonly name: "traversal"; readonly pageUrl: object; readonly href: string }
  /** The address is another path's, so there is nowhere to write until the modal closes. */
  | { readonly name: "modal" }

interface Departure {
  readonly cause: Cause
  /** The page's link when it began. */
  readonly from: string
  /** The user has left, whatever the link turns out to be. */
  readonly setsQuery: boolean
  /** A modal has been open during it, so Back only closes that. */
  readonly fromModal: boolean
}

export interface Departures {
  isActive(): boolean
  click(): void
  navigation(navigation: RouterNavigation, mayBeRedirect: boolean): void
  /** A navigation that brings a form action's result to this page, which the user has not left. */
  actionReturn(navigation: RouterNavigation): void
  /** `before` is the address that it left. */
  traversal(before: string): void
  /** Other code has added an entry, with no navigation. */
  push(): void
  unloading(): void
  /** A key or pointer press, or a return from the back-forward cache. */
  use(): void
  /** The queue is sending, so it no longer waits for the page to unload. */
  noteWrite(): void
  /** Something has stopped our write, and the user is still here. */
  restart(): void
  /** What was under way turned out to be a redirect of our own write. */
  redirected(): void
  /** Looks for an end, or for a modal. */
  check(): void
}

const afterFrame = async (): Promise<void> => {
  // A tab in the background has no frames.
  await new Promise((resolve) => {
    requestAnimationFrame(resolve)
    setTimeout(resolve, 100)
  })
  // The first task comes before SvelteKit's.
  await nextTask()
  await nextTask()
}

export const makeDepartures = (read: () => string, navigations: Navigations, report: Report): Departures => {
  let current: Departure | undefined
  /** The link as it was at the last check, since Back changes it before anything is told. */
  let last = read()
  let isUnloading = false
  /** Until this resolves, the navigation of a click may be yet to begin. */
  let clickDelay: Promise<void> | undefined

  const begin = (cause: Cause, setsQuery = false): void => {
    const fromModal = cause.name === "modal" || !!current?.fromModal
    current = { cause, from: current?.from ?? last, setsQuery, fromModal }
  }

  const end = (setsQuery = !!current?.setsQuery): void => {
    if (!current) return
    const { cause, from } = current
    current = undefined
    last = read()
    const isHere = cause.name === "action" ? placeOf(from) === placeOf(last) : sameState(from, last)
    report(isHere && !setsQuery ? "stayed" : "arrived")
    check()
  }

  const endAfter = async (wait: Promise<void>): Promise<void> => {
    const { cause } = current!
    await wait
    await clickDelay
    navigations.latest()
    if (current?.cause !== cause) return
    end(current.setsQuery && cause.name === "router" && cause.navigation.status === "completed")
  }

  const check = (): void => {
    const isCovered = linkUnderModal() !== undefined
    if (!current) {
      last = read()
      if (!isCovered) return
      begin({ name: "modal" })
      return report("started")
    }
    if (isCovered) current = { ...current, fromModal: true }
    const { cause, from, fromModal } = current
    if (cause.name === "modal" && !isCovered) end()
    if (cause.name === "traversal" && cause.pageUrl !== pageUrl()) end(!fromModal)
    if (cause.name === "router" && cause.navigation.to?.href === location.href) {
      // It has landed. A redirect of our own write looks the same until it ends.
      const hasLeft = cause.mayBeRedirect ? placeOf(from) !== placeOf(read()) : !sameState(from, read())
      if (hasLeft) end()
    }
  }

  return {
    isActive: () => !!current,
    check,
    click() {
      check()
      report("started")
      const delay = afterFrame().then(() => {
        if (clickDelay === delay) clickDelay = undefined
      })
      clickDelay = delay
      if (current && current.cause.name !== "modal") return
      begin({ name: "click" })
      void endAfter(delay)
    },
    navigation(navigation, mayBeRedirect) {
      const { type, to } = navigation
      const before = current?.cause
      // The address has changed already, and the queue's next write waits for the page.
      if (type === "popstate") return before?.name === "traversal" ? end(!current!.fromModal) : undefined
      // What is written after a click stays "after" through the link's start and its redirects.
      const continues = (before && clickDelay) || (before?.name === "router" && before.navigation.type === type)
      const isAnchor = !!to && hasAnchor(linkOf(to.href))
      begin({ name: "router", navigation, mayBeRedirect }, type === "form" || (type === "link" && !isAnchor))
      void endAfter(navigation.ended.then(nextTask))
      if (!continues) report("started")
    },
    actionReturn(navigation) {
      begin({ name: "action" })
      void endAfter(navigation.ended.then(nextTask))
      report("started")
    },
    traversal(before) {
      const cause = current?.cause
      if (cause?.name === "traversal" && cause.href === location.href && cause.pageUrl === pageUrl()) return end(false)
      if (cause?.name !== "traversal") begin({ name: "traversal", pageUrl: pageUrl(), href: before })
      report("started")
    },
    push() {
      if (current || sameState(last, read())) return
      last = read()
      report("arrived")
    },
    use() {
      if (isUnloading && !current) report("stayed")
      isUnloading = false
    },
    unloading() {
      // SvelteKit never ends a navigation that it has handed to the browser.
      if (current?.cause.name === "router") current.cause.navigation.end("aborted")
      if (linkUnderModal() !== undefined) return begin({ name: "modal" })
      current = undefined
      isUnloading = true
      report("unloading")
    },
    noteWrite() {
      isUnloading = false
    },
    restart() {
      if (current || isUnloading) return
      report("started")
      report("stayed")
    },
    redirected() {
      if (current && placeOf(current.from) === placeOf(read())) current = { ...current, from: read() }
    },
  }
}
