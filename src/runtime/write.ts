/** One write in the queue. */
import type * as Exit from "effect/Exit"
import { mapQuery } from "../codec/query.js"
import type { DriverOptions } from "./driver.js"
import type { NavigationError } from "./errors.js"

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

export const applyAll = (writes: ReadonlyArray<Write>, link: string): string =>
  mapQuery(link, (query) => writes.reduce((result, { edit }) => edit(result), query))

export const settleAll = (writes: ReadonlyArray<Write>, exit: Exit.Exit<Outcome, NavigationError>): void => {
  for (const write of writes) write.settle(exit)
}

/** The options of several writes as those of one. Each gets at least what it asked for. */
export const combine = (all: ReadonlyArray<Omit<DriverOptions, "signal">>): Omit<DriverOptions, "signal"> => ({
  history: all.some(({ history }) => history === "push") ? "push" : "replace",
  scroll: all.some(({ scroll }) => scroll),
  shallow: all.every(({ shallow }) => shallow),
})
