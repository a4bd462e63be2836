/** What the browser says about its history, with or without the Navigation API. Nothing is patched. */
import { splitLink } from "../../codec/internal.js"

export interface HistoryEvents {
  /** The current entry has changed. `byLink` says that it is the one that a click on a link asked for. */
  onChange(type: "push" | "replace" | "traverse", byLink: boolean): void
  /** Another document is being fetched. If it is a download, or the user decides to stay, nothing will say so. */
  onUnloading(): void
  /** A sign that the user is still on this page. */
  onUse(): void
  /** The user has left this document. */
  onLeave(): void
}

/** Fired on the window after a driver's own history call, of which a browser without the Navigation API says nothing. */
export const writeEvent = "effect-url-state:write"

/** The link that an event is on, if it opens in this tab. */
export const anchorOf = (event: Event): HTMLAnchorElement | undefined => {
  const anchor = event.composedPath().find((target) => target instanceof HTMLAnchorElement)
  if (!anchor?.protocol.startsWith("http") || anchor.hasAttribute("download")) return undefined
  return ["", "_self"].includes(anchor.target) ? anchor : undefined
}

/** The link that a click follows in this tab. */
export const followedBy = (click: MouseEvent): HTMLAnchorElement | undefined => {
  const isModified = click.button !== 0 || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey
  return isModified ? undefined : anchorOf(click)
}

/** Whether following this URL only moves within the document. */
export const isInDocument = (href: string, from = location.href): boolean =>
  href.includes("#") && splitLink(href).slice(0, 2).join("?") === splitLink(from).slice(0, 2).join("?")

/** Listens until `signal` aborts. */
export const listenToHistory = (events: HistoryEvents, signal: AbortSignal): void => {
  const first = { signal, capture: true }
  let clicked: string | undefined
  const change = (type: "push" | "replace" | "traverse"): void => {
    const byLink = clicked === location.href
    clicked = undefined
    events.onChange(type, byLink)
  }
  const noteClick = (click: MouseEvent): void => {
    clicked = followedBy(click)?.href
  }
  addEventListener("click", noteClick, first)

  const { navigation } = window as Partial<Window>
  // This API reports other code's pushState too. It is missing in older browsers, and inert in an opaque origin.
  if (navigation?.currentEntry) {
    const onEntry = ({ navigationType: type }: NavigationCurrentEntryChangeEvent): void =>
      change(type === "push" || type === "traverse" ? type : "replace")
    const onNavigate = ({ destination, downloadRequest }: NavigateEvent): void => {
      if (!destination.sameDocument && downloadRequest === null) events.onUnloading()
    }
    navigation.addEventListener("currententrychange", onEntry, { signal })
    navigation.addEventListener("navigate", onNavigate, { signal })
  } else {
    // Following an anchor fires popstate too. Its entry is new, so has no state, and comes of a click or adds to the count.
    let length = history.length
    const countEntries = (): void => {
      length = history.length
    }
    const onPopState = ({ state }: PopStateEvent): void => {
      const isAnchor = state === null && location.href.includes("#")
      const isNew = isAnchor && (clicked === location.href || history.length !== length)
      countEntries()
      change(isNew ? "push" : "traverse")
    }
    // Safari on iOS has no beforeunload either.
    const onUnclaimedClick = (click: MouseEvent): void => {
      const href = followedBy(click)?.href
      if (href && !click.defaultPrevented && !isInDocument(href)) events.onUnloading()
    }
    // A router answers a click with pushState, which fires nothing.
    const lookAfterClick = (): void => {
      const before = { href: location.href, length: history.length }
      setTimeout(() => {
        const hasMoved = location.href !== before.href || history.length !== before.length
        if (signal.aborted || !hasMoved || clicked !== location.href) return
        countEntries()
        change("push")
      })
    }
    addEventListener("click", lookAfterClick, first)
    addEventListener(writeEvent, countEntries, { signal })
    addEventListener("popstate", onPopState, first)
    addEventListener("hashchange", () => change("replace"), { signal })
    addEventListener("click", onUnclaimedClick, { signal })
  }

  addEventListener("beforeunload", () => events.onUnloading(), { signal })
  addEventListener("pagehide", () => events.onLeave(), { signal })
  for (const type of ["keydown", "pointerdown", "pageshow"]) addEventListener(type, () => events.onUse(), first)
}
