import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { ApiError } from "../ApiError.js"

export interface Canceller {
  /** Interrupts `effect` and fails when `signal` aborts or `cancelAll` is called. */
  readonly guard: <A>(effect: Effect.Effect<A, ApiError>, signal?: AbortSignal) => Effect.Effect<A, ApiError>
  readonly cancelAll: () => void
}

export const isTimeout = (cause: unknown): boolean =>
  Predicate.hasProperty(cause, "name") && cause.name === "TimeoutError"

const errorFor = (signal: AbortSignal | undefined): ApiError => {
  const cause: unknown = signal?.reason
  return isTimeout(cause)
    ? new ApiError({ code: "TIMEOUT", message: "The call's signal timed out.", cause })
    : new ApiError({ code: "CANCELLED", message: "The call was cancelled." })
}

export const makeCanceller = (): Canceller => {
  const running = new Set<() => void>()

  const untilCancelled = (signal: AbortSignal | undefined): Effect.Effect<never, ApiError> =>
    Effect.callback((resume) => {
      if (signal?.aborted) return resume(Effect.fail(errorFor(signal)))
      const release = (): void => {
        running.delete(cancel)
        signal?.removeEventListener("abort", cancel)
      }
      const cancel = (): void => {
        release()
        resume(Effect.fail(errorFor(signal)))
      }
      running.add(cancel)
      signal?.addEventListener("abort", cancel)
      return Effect.sync(release)
    })

  return {
    guard: (effect, signal) => Effect.raceFirst(untilCancelled(signal), effect),
    // A copy, so that a call started by a caller's recovery is not cancelled too.
    cancelAll: () => [...running].forEach((cancel) => cancel()),
  }
}
