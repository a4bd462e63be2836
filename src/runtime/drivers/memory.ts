import type { Change, Driver, DriverOptions, Report } from "./driver.js"
import { hasAnchor, resolveLink, sameState } from "./link.js"

export interface MemoryHistory extends Driver {
  write(url: string, options: Pick<DriverOptions, "history">): void
  /** Oldest first. */
  entries(): Array<string>
  /** Back or Forward. Past either end nothing happens. */
  go(steps: number): void
  /** Follows a link. */
  visit(url: string | URL): void
}

export const memoryHistory = (url: string | URL): MemoryHistory => {
  const entries = [resolveLink(url)]
  const listeners = new Set<Report>()
  let index = 0

  const read = (): string => entries[index]!
  const write: MemoryHistory["write"] = (url, { history }) => {
    const link = resolveLink(url, read())
    if (history === "push") {
      index++
      entries.length = index
    }
    entries[index] = link
  }
  const report = (change: Change): void => listeners.forEach((listener) => listener(change))

  return {
    throttle: false,
    read,
    write,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    entries: () => [...entries],
    go(steps) {
      if (entries[index + steps] === undefined) return
      index += steps
      report("navigated")
    },
    visit(url) {
      const link = resolveLink(url, read())
      const isAnchor = hasAnchor(link) && sameState(link, read())
      if (isAnchor) report("started")
      // As in a browser, a link to the current page adds no entry.
      write(link, { history: link === read() ? "replace" : "push" })
      report(isAnchor ? "stayed" : "navigated")
    },
  }
}
