/** Effect's clock, logger and fibers, for the queue's plain functions. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"

export interface Services {
  /** From here on, this context's services come before the layer's. That is how a test's clock reaches the queue. */
  prefer(caller: Context.Context<never>): void
  context(): Context.Context<never>
  fork<A, E>(effect: Effect.Effect<A, E>, options?: Effect.RunOptions): Fiber.Fiber<A, E>
  /** In milliseconds, and never going back. */
  now(): number
  date(): Date
}

export const makeServices = (layer: Context.Context<never>): Services => {
  let context = layer
  return {
    prefer(caller) {
      context = Context.merge(layer, caller)
    },
    context: () => context,
    fork: (effect, options) => Effect.runForkWith(context)(effect, options),
    now: () => Number(Context.get(context, Clock.Clock).monotonicTimeNanosUnsafe()) / 1e6,
    date: () => new Date(Context.get(context, Clock.Clock).currentTimeMillisUnsafe()),
  }
}
