import { untrack } from "svelte"
import { check } from "./check.js"
import { lifetime } from "./lifetime.svelte.js"
import { makePageCache } from "./page-cache.js"
import { makePager, type PageRequest, type PagerView } from "./pager.js"
import { checkPage, type Page, summarize } from "./pages.js"
import { detach, keyOf, read, type Source, type ValueOf } from "./source.js"
import type { DataOf, ErrorOf, RuntimeOption, Task } from "./task.js"

/**
 * The state that `pagedResource` keeps; its promises never reject.
 *
 * @example
 * let { films }: { films: PagedResource<Film, ApiError> } = $props()
 */
export interface PagedResource<Item, E = Error> {
  /** The items of all pages so far. */
  readonly items: ReadonlyArray<Item>
  /** The server's total, or else the number of items so far. */
  readonly total: number
  readonly hasMore: boolean
  readonly loading: boolean
  readonly error: E | undefined
  /** Appends the next page, or repeats a failed page or refresh. While a page is loading, it only waits for that. */
  readonly loadMore: () => Promise<void>
  /** Fetches the first page again, and replaces the items when it arrives. */
  readonly refresh: () => Promise<void>
  /** Empties the list and the cache, without fetching. */
  readonly reset: () => void
}

interface Options<Item, R> extends RuntimeOption<R> {
  /** Waits this many milliseconds after the query changes. */
  readonly debounce?: number | undefined
  /** For this many milliseconds, going back to a query shows its pages without fetching. */
  readonly cacheTime?: number | undefined
  /** The first page of the first query, which is then not fetched. */
  readonly initialData?: Page<Item> | undefined
  /** Names an item, so that one which an earlier page held is dropped. */
  readonly key?: ((item: Item) => unknown) | undefined
  /** Shows the old list until the new query answers. */
  readonly keepPrevious?: boolean | undefined
}

type ItemOf<T> = DataOf<T> extends Page<infer Item> ? Item : never

/**
 * A list that grows a page at a time, and starts again when its query changes.
 *
 * @example
 * const films = pagedResource(
 *   () => params.director,
 *   (director, { page }) => Api.search("films", { query: { director, page }, item: Film }),
 *   { runtime },
 * )
 */
export function pagedResource<const S extends Source, T extends Task<Page, R>, R = never>(
  source: S,
  fetcher: (query: ValueOf<S>, request: PageRequest) => T,
  options?: Options<NoInfer<ItemOf<T>>, R>,
): PagedResource<ItemOf<T>, ErrorOf<T>>
export function pagedResource(
  source: Source,
  fetcher: (query: never, request: PageRequest) => Task<Page>,
  {
    debounce = 0,
    cacheTime = 0,
    initialData,
    key: itemKey,
    keepPrevious = false,
    runtime,
  }: Options<unknown, never> = {},
): PagedResource<unknown, unknown> {
  check("source", source, "source")
  check("fetcher", fetcher, "function")
  check("debounce", debounce, "millis?")
  check("cacheTime", cacheTime, "millis?")
  check("key", itemKey, "function?")
  check("keepPrevious", keepPrevious, "boolean?")
  check("runtime", runtime, "runtime?")
  if (initialData !== undefined) checkPage("initialData", initialData)

  const initial = initialData ? [initialData] : []
  // The query may change before the first effect runs, and then the initial page is not its own.
  const initialKey = initialData && untrack(() => keyOf(read(source)))
  let view = $state.raw<PagerView>({ ...summarize(initial, itemKey), loading: !initialData, error: undefined })
  let query: { readonly key: string; readonly value: unknown } | undefined

  const cache = makePageCache(cacheTime, runtime)
  const pager = makePager({
    fetch: (request) => fetcher(query?.value as never, request),
    key: itemKey,
    runtime,
    onView: (next) => {
      view = next
    },
    onPages: (pages) => {
      if (query) cache.set(query.key, pages)
    },
  })
  const reset = (): void => {
    cache.clear()
    pager.show([])
  }
  const alive = lifetime(() => {
    cache.clear()
    pager.stop()
  })

  const follow = (): void => {
    const value = read(source)
    const key = keyOf(value)
    if (key === query?.key) return
    const first = !query
    query = { key, value: detach(value) }
    const seeded = first && key === initialKey
    if (seeded) cache.set(key, initial)
    const known = seeded ? initial : cache.get(key)
    untrack(() => {
      if (known) return pager.show(known)
      if (!keepPrevious) pager.show([])
      void pager.restart(first ? 0 : debounce, false)
    })
  }
  $effect(follow)

  /** The query may have changed in this very tick, before the effect has run. */
  const act = (action: () => Promise<void> | void) => async (): Promise<void> => {
    if (!alive()) return
    await untrack(() => {
      follow()
      return action()
    })
  }

  return {
    get items() {
      return view.items
    },
    get total() {
      return view.total
    },
    get hasMore() {
      return view.hasMore
    },
    get loading() {
      return view.loading
    },
    get error() {
      return view.error
    },
    loadMore: act(pager.loadMore),
    refresh: act(() => {
      cache.clear()
      return pager.restart(0, true)
    }),
    reset: () => {
      void act(reset)()
    },
  }
}
