import * as Data from "effect/Data"
import { recogniseAcrossCopies } from "../codec/internal.js"

/**
 * A write did not reach the link, and state has gone back to what the link holds.
 *
 * @example
 * state.update({ page: 2 }).pipe(Effect.catchTag("NavigationError", (error) => Effect.logError(error.url)))
 */
export class NavigationError extends Data.TaggedError("NavigationError")<{
  /** The link that could not be written. */
  readonly url: string
  readonly message: string
  readonly cause: unknown
}> {
  static {
    recogniseAcrossCopies(this, "NavigationError")
  }
}
