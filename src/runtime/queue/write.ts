/** One write in the queue. */
import * as Exit from "effect/Exit"
import { mapQuery } from "../../codec/internal.js"
import type { DriverOptions } from "../drivers/driver.js"
import type { NavigationError } from "../NavigationError.js"
import { placeOf, sameQuery } from "../drivers/link.js"

/** How a write ended: it is in the link, the link held it already, or a navigation or `cancel` dropped it. */
export type Outcome = "committed" | "unchanged" | "cancelled"

export interface Write {
  readonly owner: object
  /** From a query to that query with this write. Applying it twice changes no more than once. */
  readonly edit: (query: string) => string
  /** The keys that it sets. */
  readonly keys: ReadonlyArray<string>
  readonly debounce: number
  readonly options: Omit<DriverOptions, "signal">
  /** Called exactly once. */
  readonly settle: (exit: Exit.Exit<Outcome, NavigationError>) => void
}

export interface QueuedWrite extends Write {
  /** The page that it was made on, which is the only one that it may land on. */
  readonly place: string
  /** Whether it has been with the router, where it may have landed although it is pending. */
  wasSent: boolean
  /** When its debounce ends. */
  due: number
  debounce: number
  settle: Write["settle"]
}

/** Changes nothing, and has the route's data loaded for the link as it is. */
export const reload: Write = {
  owner: {},
  edit: (query) => query,
  keys: [],
  debounce: 0,
  options: { history: "replace", scroll: false, shallow: false },
  settle() {},
}

/** Ends a write's debounce, which takes along all that is pending, and tells `onSettled` too how it ends. */
export const hurry = (write: QueuedWrite, onSettled: Write["settle"]): void => {
  const { settle } = write
  write.due = -Infinity
  write.debounce = 0
  write.settle = (exit) => {
    settle(exit)
    onSettled(exit)
  }
}

export const applyAll = (writes: ReadonlyArray<Write>, link: string): string =>
  mapQuery(link, (query) => writes.reduce((result, { edit }) => edit(result), query))

/** Whether the link has all that these writes set, whatever else it has. */
export const holds = (link: string, writes: ReadonlyArray<QueuedWrite>): boolean => {
  const place = placeOf(link)
  return writes.every((write) => write.place === place) && sameQuery(applyAll(writes, link), link)
}

export const settleAll = (writes: ReadonlyArray<Write>, exit: Exit.Exit<Outcome, NavigationError>): void => {
  for (const write of writes) write.settle(exit)
}

/** Commits the writes that the link holds and cancels the rest. A redirect can keep one key and change another. */
export const settleBy = (link: string, writes: ReadonlyArray<QueuedWrite>): void => {
  const outcomes = new Map<string, Outcome>()
  const outcomeOf = ({ keys }: Write): Outcome => {
    // A write that a later one has overwritten shares that one's fate.
    const related = writes.filter((other) => other.keys.some((key) => keys.includes(key)))
    return holds(link, related) ? "committed" : "cancelled"
  }
  for (const write of writes) {
    const name = write.keys.join("&")
    const outcome = outcomes.get(name) ?? outcomeOf(write)
    outcomes.set(name, outcome)
    write.settle(Exit.succeed(outcome))
  }
}

/** The options of several writes as those of one. Each gets at least what it asked for. */
export const combine = (all: ReadonlyArray<Omit<DriverOptions, "signal">>): Omit<DriverOptions, "signal"> => ({
  history: all.some(({ history }) => history === "push") ? "push" : "replace",
  scroll: all.some(({ scroll }) => scroll),
  shallow: all.every(({ shallow }) => shallow),
})
