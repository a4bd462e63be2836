import type * as Effect from "effect/Effect"

export interface DriverOptions {
  readonly history: "replace" | "push"
  /** Scroll to the top afterwards. */
  readonly scroll: boolean
  /** Do not load the route's data again. */
  readonly shallow: boolean
  /** Aborted when a navigation ends before the write has landed. It must not land after that. */
  readonly signal: AbortSignal
}

/** `"cancelled"` says that the router refused or redirected on purpose, so the write is not tried again. */
export type Written = void | "cancelled"

/** What a driver tells the queue. */
export type Change =
  /** Other code changed the link, and the user is still on the page. Pending writes go on top. */
  | "replaced"
  /** The user has left. Every pending write is cancelled. */
  | "navigated"
  /** A navigation has begun. Writes are suspended until it ends as `"stayed"`, `"arrived"` or `"navigated"`. */
  | "started"
  /** The same, for one whose end may never be reported, such as a download. The next write or `flush` ends it. */
  | "unloading"
  /** The navigation ended with the user on the page, so the writes go on. */
  | "stayed"
  /** The navigation ended elsewhere. Only the writes made since it began go on, if it led to their path. */
  | "arrived"
  /** The route's data is not that of the link, so the link is to be written again. */
  | "stale"

/** Without a change, any link but that of our own write counts as `"navigated"`. */
export type Report = (change?: Change) => void

/** A router, as far as the write queue needs it. A link here is a path, a query and a hash. */
export interface Driver {
  /** The current link. */
  read(): string
  /** Changes the link, and ends when it has. An error fails the write; an unchanged link has it tried again. */
  write(url: string, options: DriverOptions): Written | PromiseLike<Written> | Effect.Effect<Written, unknown>
  /** Calls `report` when the link may have changed, until the returned function is called. */
  subscribe(report: Report): () => void
  /** Awaited before each write, for a router in which a write would abort the user's navigation. */
  ready?(): PromiseLike<unknown>
  /** A link as the `href` of an anchor, where the two differ. */
  href?(url: string): string
  /** The link of the page being shown, where that lags behind `read`. Svelte tracks what this reads. */
  page?(): string
  /** Whether the route's data is behind the link. A write that is not shallow is then sent even if it changes nothing. */
  isStale?(): boolean
  /** Set to `false` where no browser limits the rate of writes. */
  readonly throttle?: boolean
}
