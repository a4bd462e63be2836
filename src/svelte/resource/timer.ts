/** A wait on a runtime's clock. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { fork, type Runtime } from "./task.js"

export interface Timer {
  readonly running: boolean
  /** Starts over if it is running. `elapsed` is false if the runtime could not wait. */
  readonly start: (millis: number, then: (elapsed: boolean) => void) => void
  readonly stop: () => void
}

export const makeTimer = (runtime: Runtime): Timer => {
  let controller: AbortController | undefined
  const stop = (): void => {
    // Aborting ends the fiber at once, and its observer must find that the wait is no longer its own.
    const stopped = controller
    controller = undefined
    stopped?.abort()
  }
  return {
    get running() {
      return controller !== undefined
    },
    start: (millis, then) => {
      stop()
      const own = new AbortController()
      controller = own
      // A runtime that is broken or disposed ends the wait early, so that the work after it reports the fault.
      fork(Effect.sleep(millis), runtime, own.signal).addObserver((exit) => {
        if (controller !== own) return
        controller = undefined
        then(Exit.isSuccess(exit))
      })
    },
    stop,
  }
}
