import * as Effect from "effect/Effect"
import * as Semaphore from "effect/Semaphore"

/** Runs effects that have the same name one at a time. */
export type Turns = <A, E>(name: string, effect: Effect.Effect<A, E>) => Effect.Effect<A, E>

export const makeTurns = (): Turns => {
  const queues = new Map<string, { readonly semaphore: Semaphore.Semaphore; size: number }>()
  return (name, effect) =>
    Effect.acquireUseRelease(
      Effect.sync(() => {
        const queue = queues.get(name) ?? { semaphore: Semaphore.makeUnsafe(1), size: 0 }
        queue.size++
        queues.set(name, queue)
        return queue
      }),
      ({ semaphore }) => semaphore.withPermit(effect),
      (queue) =>
        Effect.sync(() => {
          queue.size--
          if (queue.size === 0) queues.delete(name)
        }),
    )
}
