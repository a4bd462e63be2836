import * as Effect from "effect/Effect"
import { ApiError } from "../ApiError.js"

export interface Canceller {
  /** Fails `effect` with `CANCELLED`, interrupting it, when `signal` aborts or `cancelAll` is called. */
  readonly guard: <A>(effect: Effect.Effect<A, ApiError>, signal?: AbortSignal) => Effect.Effect<A, ApiError>
  readonly cancelAll: () => void
}

const cancelled = (): Effect.Effect<never, ApiError> =>
  Effect.fail(new ApiError({ code: "CANCELLED", message: "The call was cancelled." }))

export const makeCanceller = (): Canceller => {
  const running = new Set<() => void>()

  const untilCancelled = (signal: AbortSignal | undefined): Effect.Effect<never, ApiError> =>
    Effect.callback((resume) => {
      if (signal?.aborted) return resume(cancelled())
      const release = (): void => {
        running.delete(cancel)
        signal?.removeEventListener("abort", cancel)
      }
      const cancel = (): void => {
        release()
        resume(cancelled())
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
