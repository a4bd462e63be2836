import type { Driver } from "../driver.js"
import { linkOf, placeOf } from "../link.js"

/** Reports changes of the browser's history. A push that `isExpected` does not count as a navigation. */
export const watchHistory = (report: Parameters<Driver["subscribe"]>[0], isExpected: () => boolean): (() => void) => {
  const controller = new AbortController()
  const { signal } = controller
  const { navigation } = window as Partial<Window>
  // This API reports other code's pushState too. It is missing in older browsers, and inert in an opaque origin.
  if (navigation?.currentEntry) {
    navigation.addEventListener(
      "currententrychange",
      ({ navigationType: type }) =>
        report(type === "traverse" || (type === "push" && !isExpected()) ? "navigated" : "replaced"),
      { signal },
    )
    // A link to another document: this one lives on while that loads.
    navigation.addEventListener(
      "navigate",
      (event) => event.destination.sameDocument || event.downloadRequest !== null || report("navigated"),
      { signal },
    )
  } else {
    for (const type of ["popstate", "pagehide"]) addEventListener(type, () => report("navigated"), { signal })
    addEventListener("hashchange", () => report(), { signal })
  }
  return () => controller.abort()
}

const historyDriver = (read: () => string, href: (url: string) => string): Driver => {
  let writing = false
  return {
    read,
    href,
    subscribe(report) {
      let place = placeOf(read())
      return watchHistory(
        (change) => {
          // A router hears of a move from popstate or hashchange, which come later. It gets to remove its page first.
          if (place === (place = placeOf(read()))) report(change)
          else setTimeout(report, 10)
        },
        () => writing,
      )
    },
    write(url, options) {
      writing = true
      try {
        // Routers keep their data in history.state. The absolute URL is proof against a <base> element.
        history[`${options.history}State`](history.state, "", new URL(href(url), location.href))
      } finally {
        writing = false
      }
      if (options.scroll) scrollTo(0, 0)
    },
  }
}

export const browserDriver = (): Driver =>
  historyDriver(
    () => linkOf(location.href),
    (url) => url,
  )

export const hashDriver = (): Driver =>
  historyDriver(
    () => location.hash.slice(1) || "/",
    (url) => `#${url}`,
  )
