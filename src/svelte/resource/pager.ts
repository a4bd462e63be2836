/** The pages of one query, fetched one at a time. */
import { append, checkPage, type ItemKey, type Page, summarize, type Summary } from "./pages.js"
import { errorOf, run, type Runtime, type Task } from "./task.js"
import { makeTimer } from "./timer.js"

export interface PageRequest {
  /** Counts from 1. */
  readonly page: number
  /** The `nextCursor` of the page before. */
  readonly cursor: string | undefined
  /** True under `refresh`, when a cached answer will not do. */
  readonly fresh: boolean
  readonly signal: AbortSignal
}

export interface PagerView extends Summary {
  readonly loading: boolean
  readonly error: unknown
}

export interface Pager {
  /** Drops the fetch in flight and shows these pages. */
  readonly show: (pages: ReadonlyArray<Page>) => void
  /** Fetches the first page after `delay`, and replaces all pages with it. */
  readonly restart: (delay: number, fresh: boolean) => Promise<void>
  readonly loadMore: () => Promise<void>
  readonly stop: () => void
}

export const makePager = (options: {
  readonly fetch: (request: PageRequest) => Task<Page>
  readonly key: ItemKey
  readonly runtime: Runtime
  readonly onView: (view: PagerView) => void
  readonly onPages: (pages: ReadonlyArray<Page>) => void
}): Pager => {
  const { key, runtime } = options
  const timer = makeTimer(runtime)
  /** The pages that the next one follows: none after a restart, even while the old list is still shown. */
  let pages: ReadonlyArray<Page> = []
  let summary = summarize(pages, key)
  let inFlight: { readonly controller: AbortController; readonly done: Promise<void> } | undefined
  // The later pages of a refreshed list must be as new as its first.
  let fresh = false

  const publish = (loading: boolean, error?: unknown): void => options.onView({ ...summary, loading, error })

  const stop = (): void => {
    timer.stop()
    inFlight?.controller.abort()
    inFlight = undefined
  }

  const setPages = (next: ReadonlyArray<Page>): void => {
    summary = summarize(next, key)
    pages = next
  }

  const fetchNext = async (delay: number, signal: AbortSignal): Promise<void> => {
    if (delay > 0) await run(() => new Promise((resolve) => timer.start(delay, resolve)), runtime, signal)
    const request = { page: pages.length + 1, cursor: pages.at(-1)?.nextCursor ?? undefined, fresh, signal }
    const outcome = await run(() => options.fetch(request), runtime, signal)
    if (signal.aborted) return
    inFlight = undefined
    // With no error to explain it, the list of the query before would pass for this one's.
    if (outcome._tag === "Cancelled" && pages.length === 0 && !fresh) setPages([])
    if (outcome._tag !== "Done") return publish(false, errorOf(outcome))
    try {
      checkPage("page", outcome.value)
      setPages(append(pages, outcome.value))
    } catch (error) {
      return publish(false, error)
    }
    options.onPages(pages)
    publish(false)
  }

  const load = (delay: number): Promise<void> => {
    stop()
    publish(true)
    const controller = new AbortController()
    inFlight = { controller, done: fetchNext(delay, controller.signal) }
    return inFlight.done
  }

  return {
    show: (next) => {
      stop()
      fresh = false
      setPages(next)
      publish(false)
    },
    stop,
    restart: (delay, asFresh) => {
      fresh = asFresh
      pages = []
      return load(delay)
    },
    loadMore: async () => {
      if (inFlight) await inFlight.done
      else if (pages.length === 0 || summary.hasMore) await load(0)
    },
  }
}
