/** The drivers on the History API. They differ in where the address bar keeps the link. */
import { splitLink } from "../../codec/internal.js"
import type { Driver, Report } from "./driver.js"
import { hasAnchor, linkOf, placeOf, sameState } from "./link.js"
import { listenToHistory, writeEvent } from "./history-events.js"
import { staticDriver } from "./static.js"

const readAddress = (): string => linkOf(location.href)

/** Reports changes of the browser's history. A push that `isExpected` does not count as a navigation. */
export const watchHistory = (report: Report, isExpected: () => boolean, read = readAddress): (() => void) => {
  const controller = new AbortController()
  let last = read()

  const onChange = (type: "push" | "replace" | "traverse", byLink: boolean): void => {
    const from = last
    last = read()
    // An anchor, or an entry for a dialog's state. A plain link to the same query sets that query, though.
    const keepsState = sameState(from, last) && (hasAnchor(last) || !byLink)
    if (type === "traverse") return report("navigated")
    // A link from `href` holds the writes that were pending, which are then committed.
    report(type === "push" && !isExpected() && !keepsState ? "arrived" : "replaced")
  }
  // Without the Navigation API, a write or a router's push fires no event.
  const catchUp = (): void => {
    last = read()
  }
  for (const type of ["click", writeEvent]) {
    addEventListener(type, catchUp, { signal: controller.signal, capture: true })
  }

  listenToHistory(
    {
      onChange,
      onUnloading: () => report("unloading"),
      onUse: () => report("stayed"),
      onLeave: () => report("navigated"),
    },
    controller.signal,
  )
  return () => controller.abort()
}

const historyDriver = (read: () => string, href: (url: string) => string): Driver => {
  // A server cannot know this link, so it renders the defaults.
  if (typeof location === "undefined") return { ...staticDriver("/"), href }
  let writing = false
  return {
    read,
    href,
    subscribe(report) {
      let place = placeOf(read())
      const onChange: Report = (change) => {
        const from = place
        place = placeOf(read())
        // A router hears of a move from popstate or hashchange, which come later. It gets to remove its page first.
        if (place === from) report(change)
        else setTimeout(report, 10)
      }
      return watchHistory(onChange, () => writing, read)
    },
    write(url, options) {
      const target = href(url)
      if (!target.startsWith("#") && ["about:", "blob:", "data:"].includes(location.protocol)) {
        throw new Error(`a document at ${location.protocol} cannot have a query. Use layerFragment or layerMemory.`)
      }
      // The absolute URL is proof against a <base> element.
      const absolute = new URL(target, location.href)
      if (target === "#") absolute.hash = ""
      writing = true
      try {
        // Routers keep their data in history.state.
        history[`${options.history}State`](history.state, "", absolute)
      } finally {
        writing = false
      }
      window.dispatchEvent(new Event(writeEvent))
      if (options.scroll) scrollTo(0, 0)
    },
  }
}

export const browserDriver = (): Driver => historyDriver(readAddress, (url) => url)

export const hashDriver = (): Driver =>
  historyDriver(
    () => location.hash.slice(1) || "/",
    (url) => `#${url}`,
  )

const readFragment = (): string => {
  const [path, , hash] = splitLink(readAddress())
  const query = hash.slice(1).replaceAll("#", "%23")
  return query ? `${path}?${query}` : path
}

export const fragmentDriver = (): Driver => historyDriver(readFragment, (url) => `#${splitLink(url)[1]}`)
