import type * as Effect from "effect/Effect"

export interface DriverOptions {
  readonly history: "replace" | "push"
  /** Scroll to the top afterwards. */
  readonly scroll: boolean
  /** Do not load the route's data again. */
  readonly shallow: boolean
  /** Aborted when the user navigates before the write has landed. It must not land after that. */
  readonly signal: AbortSignal
}

/** `"cancelled"` says that the router refused on purpose, so the write is not tried again. */
type Written = void | "cancelled"

/** A router, as far as the write queue needs it. A link here is a path, a query and a hash. */
export interface Driver {
  /** The current link. */
  read(): string
  /** Changes the link, and ends when it has. An error fails the write; an unchanged link has it tried again. */
  write(url: string, options: DriverOptions): Written | PromiseLike<Written> | Effect.Effect<Written, unknown>
  /**
   * Calls `report` when the link may have changed, until the returned function is called. Any change but our own
   * write then counts as a navigation and cancels pending writes. Say `"replaced"` when other code rewrote the same
   * entry, and `"navigated"` for a navigation that has only begun or that leads to the same link.
   */
  subscribe(report: (change?: "navigated" | "replaced") => void): () => void
  /** Awaited before each write, for a router in which a write would abort the user's navigation. */
  ready?(): PromiseLike<unknown>
  /** A link as the `href` of an anchor, where the two differ. */
  href?(url: string): string
  /** The link of the page being shown, where that lags behind `read`. Svelte tracks what this reads. */
  page?(): string
  /** Set to `false` where no browser limits the rate of writes. */
  readonly throttle?: boolean
}
