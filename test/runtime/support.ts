import { Effect } from "effect"
import { TestClock } from "effect/testing"

/** Starts a write now, and gives its fiber. */
export const start = (write) => Effect.forkChild(write, { startImmediately: true })

const turn = Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))

/** Lets this tick end, and then moves the clock. */
export const advance = (millis) => Effect.andThen(turn, Effect.andThen(TestClock.adjust(millis), turn))
