import * as Data from "effect/Data"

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
}> {}
