/** The native `resource` under runed's names. */
import { resource } from "../../resource/index.js"

/**
 * A `resource` that starts its fetch before the render.
 *
 * @example
 * const film = resourcePre(() => params.id, (id) => fetch(`/api/films/${id}`).then((reply) => reply.json()))
 */
export const resourcePre = ((...args: Parameters<typeof resource.pre>) => resource.pre(...args)) as typeof resource.pre

/** The options of `resource`. */
export interface ResourceOptions<Data> {
  /** Waits for the first change or `refetch`. */
  lazy?: boolean
  /** Ignores changes once a fetch has started. */
  once?: boolean
  initialValue?: Data
  /** Fetches after this many milliseconds without a change. It wins over `throttle`. */
  debounce?: number
  /** Fetches at most once in this many milliseconds. */
  throttle?: number
}

/** What a resource shows. */
export interface ResourceState<Data, HasInitialValue extends boolean = false> {
  current: HasInitialValue extends true ? Data : Data | undefined
  loading: boolean
  error: Error | undefined
}

/** What `resource` returns. */
export interface ResourceReturn<
  Data,
  RefetchInfo = unknown,
  HasInitialValue extends boolean = false,
> extends ResourceState<Data, HasInitialValue> {
  mutate: (value: Data) => void
  refetch: (info?: RefetchInfo) => Promise<Data | undefined>
}

/** The third argument of a fetcher. */
export interface ResourceFetcherRefetchInfo<Data, RefetchInfo = unknown> {
  data: Data | undefined
  refetching: RefetchInfo | boolean
  onCleanup: (cleanup: () => void) => void
  signal: AbortSignal
}

/** A fetcher. For a list of sources, the first call's `previous` is an empty list. */
export type ResourceFetcher<Source, Data, RefetchInfo = unknown> = (
  value: Source,
  previous: Source extends Array<unknown> ? Partial<Source> : Source | undefined,
  info: ResourceFetcherRefetchInfo<Data, RefetchInfo>,
) => Promise<Data>
