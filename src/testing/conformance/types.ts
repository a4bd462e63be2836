import type * as Layer from "effect/Layer"
import type { Navigation } from "../../runtime/Navigation.js"

/** A router that is open at some link, with the layer under test on it. It must serve the paths `/a` and `/b`. */
export interface ConformanceRouter {
  readonly layer: Layer.Layer<Navigation>
  /** The router's own path, query and hash, not as the layer sees them. */
  url(): string
  /** Follows a link, as a user would. */
  visit(url: string): unknown
  back(): unknown
  /** Makes the router fail its next write. Without it, the case for a failed write checks less. */
  failNext?(): unknown
  /** Called when a case has ended. */
  close?(): unknown
}

export interface ConformanceCase {
  /** The promise that it checks. */
  readonly name: string
  /** Rejects, with what happened instead, if the layer breaks the promise. */
  readonly run: () => Promise<void>
}
