/** The pages of one query, fetched one at a time. */
import { check } from "./check.js"
import { errorOf, run, type Runtime, type Task } from "./task.js"
import { makeTimer } from "./timer.js"

/** What a fetcher answers with. `Api.search` gives one. */
export interface Page<Item = unknown> {
  readonly items: ReadonlyArray<Item>
  readonly total?: number | undefined
  /** By default, whether there is a `nextCursor` or the items so far fall short of `total`. */
  readonly hasMore?: boolean | undefined
  readonly nextCursor?: string | null | undefined
}

export interface PageRequest {
  /** Counts from 1. */
  readonly page: number
  /** The `nextCursor` of the page before. */
  readonly cursor: string | undefined
  /** True under `refresh`, when a cached answer will not do. */
  readonly fresh: boolean
  readonly signal: AbortSignal
}

export interface PagerView {
  readonly items: ReadonlyArray<unknown>
  readonly total: number
  readonly hasMore: boolean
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

export const checkPage = (field: string, page: Page): void => {
  check(field, page, "object")
  check(`${field}.items`, page.items, "list")
}

export const summarize = (pages: ReadonlyArray<Page>): Pick<PagerView, "items" | "total" | "hasMore"> => {
  const items = pages.flatMap((page) => page.items)
  const last = pages.at(-1)
  // Some servers count only for the first page.
  const total = pages.findLast((page) => page.total !== undefined)?.total
  const short = total === undefined ? undefined : items.length < total
  const hasMore = last?.nextCursor
    ? last.hasMore !== false
    : short !== false && (last?.hasMore ?? (short === true && last?.items.length !== 0))
  return { items, total: total ?? items.length, hasMore }
}

export const makePager = (options: {
  readonly fetch: (request: PageRequest) => Task<Page>
  readonly runtime: Runtime
  readonly onView: (view: PagerView) => void
  readonly onPages: (pages: ReadonlyArray<Page>) => void
}): Pager => {
  const { runtime } = options
  const timer = makeTimer(runtime)
  let pages: ReadonlyArray<Page> = []
  let summary = summarize(pages)
  let flight: { readonly controller: AbortController; readonly done: Promise<void> } | undefined
  // The later pages of a refreshed list must be as new as its first.
  let fresh = false

  const publish = (loading: boolean, error?: unknown): void => options.onView({ ...summary, loading, error })

  const stop = (): void => {
    timer.stop()
    flight?.controller.abort()
    flight = undefined
  }

  const show = (next: ReadonlyArray<Page>): void => {
    stop()
    fresh = false
    summary = summarize((pages = next))
    publish(false)
  }

  const fetchAfter = async (before: ReadonlyArray<Page>, delay: number, signal: AbortSignal): Promise<void> => {
    if (delay > 0) await run(() => new Promise<void>((resolve) => timer.start(delay, resolve)), runtime, signal)
    const request = { page: before.length + 1, cursor: before.at(-1)?.nextCursor ?? undefined, fresh, signal }
    const outcome = await run(() => options.fetch(request), runtime, signal)
    if (signal.aborted) return
    flight = undefined
    if (outcome._tag !== "Done") return publish(false, errorOf(outcome))
    try {
      checkPage("page", outcome.value)
    } catch (error) {
      return publish(false, error)
    }
    summary = summarize((pages = [...before, outcome.value]))
    options.onPages(pages)
    publish(false)
  }

  const load = (before: ReadonlyArray<Page>, delay: number): Promise<void> => {
    stop()
    publish(true)
    const controller = new AbortController()
    flight = { controller, done: fetchAfter(before, delay, controller.signal) }
    return flight.done
  }

  return {
    show,
    stop,
    restart: (delay, asFresh) => {
      fresh = asFresh
      return load([], delay)
    },
    loadMore: () => flight?.done ?? (pages.length === 0 || summary.hasMore ? load(pages, 0) : Promise.resolve()),
  }
}
