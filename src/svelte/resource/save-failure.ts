/** What a failed save says about trying again. Errors are told by their shape, so that any client's will do. */
import * as Predicate from "effect/Predicate"
import type { Outcome } from "./task.js"

export type FailureKind =
  /** The server would not take one of the values. */
  | "refused"
  /** The item has changed since it was loaded, so the user has to choose. */
  | "stale"
  /** Any other answer that is no fault of the server, such as that the session has ended. */
  | "denied"
  /** The network or the server is down, or the call was cancelled. */
  | "temporary"
  | "unknown"

export interface Failure {
  readonly kind: FailureKind
  /** `undefined` after a cancellation. */
  readonly error: unknown
}

const kindOfStatus = (status: number): FailureKind => {
  if ([400, 409, 413, 422].includes(status)) return "refused"
  if (status === 412) return "stale"
  return status >= 500 || [0, 408, 425, 429].includes(status) ? "temporary" : "denied"
}

const kindOf = (error: unknown): FailureKind => {
  if (!Predicate.isObject(error)) return "unknown"
  // A thrown `Response`, which is no Error, arrives as the cause of one.
  const holders = [error, error.response, error.cause].filter(Predicate.isObject)
  const status = holders.map((holder) => holder.status ?? holder.statusCode).find(Predicate.isNumber)
  if (status !== undefined) return kindOfStatus(status)
  // A Schema has refused the value before it was sent.
  if (error._tag === "SchemaError" || error.code === "BAD_REQUEST") return "refused"
  // `fetch` rejects with a TypeError when the connection fails.
  const noReply = error._tag === "ApiError" || error.name === "TypeError" || error.name === "TimeoutError"
  return noReply ? "temporary" : "unknown"
}

export const failureOf = (outcome: Outcome<unknown>): Failure | undefined => {
  if (outcome._tag === "Done") return undefined
  if (outcome._tag === "Cancelled") return { kind: "temporary", error: undefined }
  const error = outcome.error ?? new Error("The request failed without an error.")
  return { kind: kindOf(error), error }
}

/** In milliseconds, after this many failures in a row. */
export const retryDelay = (failures: number): number => Math.min(500 * 2 ** (failures - 1), 30_000)
