/** The signature of `resource`, which is runed's. */
import type { Source, ValueOf } from "./source.js"
import type { DataOf, ErrorOf, RuntimeOption, Task } from "./task.js"

/**
 * The state that `resource` keeps; `Empty` is `never` when there is an initial value or initial data.
 *
 * @example
 * let { film }: { film: Resource<Film, ApiError> } = $props()
 */
export interface Resource<A, E = Error, Empty = undefined, Info = unknown> {
  /** The newest answer. It stays while the next one loads, and if that fails. */
  readonly current: A | Empty
  readonly loading: boolean
  readonly error: E | undefined
  /** Sets `current` without fetching. */
  readonly mutate: (value: A) => void
  /** Fetches again. Gives `undefined` if that fails or is overtaken, and never rejects. */
  readonly refetch: (info?: Info) => Promise<A | undefined>
}

/**
 * The third argument of a `resource`'s fetcher; annotate it to give `data` and `refetching` their types.
 *
 * @example
 * resource(() => page, async (page, _, { data }: FetcherInfo<Film[]>) => [...(data ?? []), ...(await load(page))])
 */
export interface FetcherInfo<A = unknown, Info = unknown> {
  /** What `current` holds. */
  readonly data: A | undefined
  /** False after a change; after `refetch`, its argument or true. */
  readonly refetching: Info | boolean
  /** Registers what to undo when the source changes, the fetcher runs again or the component unmounts. */
  readonly onCleanup: (cleanup: () => void) => void
  /** Aborts at those same times. */
  readonly signal: AbortSignal
}

export interface Options<Initial, R> extends RuntimeOption<R> {
  /** Waits for the first change or `refetch`. */
  readonly lazy?: boolean | undefined
  /** Ignores changes once a fetch has started. */
  readonly once?: boolean | undefined
  readonly initialValue?: Initial
  /** The first source's answer, which is then not fetched. */
  readonly initialData?: Initial
  /** Fetches again when the tab or the network comes back. */
  readonly refetchOnFocus?: boolean | undefined
  /** Fetches after this many milliseconds without a change. It wins over `throttle`. */
  readonly debounce?: number | undefined
  /** Fetches at most once in this many milliseconds, ending with the last value. */
  readonly throttle?: number | undefined
}

type Previous<S> = S extends () => infer A ? A | undefined : Partial<ValueOf<S>>

// `data` has a type of its own, `Known`: were it the fetcher's result, a fetcher that takes its third argument
// would fix that as `unknown` before TypeScript had seen what it returns.
export type MakeResource = <
  const S extends Source,
  T extends Task<unknown, R>,
  R = never,
  Initial = undefined,
  Known = undefined extends Initial ? unknown : Initial,
  Info = unknown,
>(
  source: S,
  fetcher: (value: ValueOf<S>, previous: Previous<S>, info: FetcherInfo<Known, Info>) => T,
  options?: Options<Initial & NoInfer<DataOf<T> | undefined>, R>,
) => Resource<DataOf<T>, ErrorOf<T>, undefined extends NoInfer<Initial> ? undefined : never, Info>
