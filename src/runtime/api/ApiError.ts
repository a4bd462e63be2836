import * as Data from "effect/Data"
import * as Predicate from "effect/Predicate"

// Text rather than a symbol, so that the types of two copies agree as well.
const brand = "~effect-url-state/ApiError"

/**
 * Why a call failed, with a `code` to branch on and the server's own message where it gave one.
 *
 * @example
 * Api.get(["films", 7]).pipe(Effect.catchIf((error) => error.code === "NOT_FOUND", () => Effect.undefined))
 */
export class ApiError extends Data.TaggedError("ApiError")<{
  readonly code:
    | "BAD_REQUEST"
    | "UNAUTHORIZED"
    | "FORBIDDEN"
    | "NOT_FOUND"
    | "CONFLICT"
    | "VALIDATION_ERROR"
    | "RATE_LIMITED"
    | "SERVER_ERROR"
    | "SERVICE_UNAVAILABLE"
    | "TIMEOUT"
    | "NETWORK_ERROR"
    | "INVALID_RESPONSE"
    | "CANCELLED"
    | "UNKNOWN_ERROR"
  readonly message: string
  /** The HTTP status, if a whole reply came. */
  readonly status?: number | undefined
  /** The reply's body, if it was JSON. */
  readonly details?: unknown
  readonly cause?: unknown
}> {
  /** Also knows an error from another copy of this package. A subclass is told by its prototype, as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ApiError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return Predicate.hasProperty(value, brand)
  }

  get [brand](): true {
    return true
  }
}
