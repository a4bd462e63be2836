import type { Runtime } from "./task.js"
import { makeTimer } from "./timer.js"

export interface RateLimiter {
  /** Runs `job` when its time comes, in place of any job that is still waiting. */
  readonly schedule: (job: () => void) => void
  readonly stop: () => void
}

export const makeRateLimiter = (debounce: number, throttle: number, runtime: Runtime): RateLimiter => {
  const timer = makeTimer(runtime)
  let waiting: (() => void) | undefined

  const release = (): void => {
    const job = waiting
    waiting = undefined
    if (!job) return
    if (debounce === 0 && throttle > 0) timer.start(throttle, release)
    job()
  }

  return {
    schedule: (job) => {
      waiting = job
      if (debounce > 0) timer.start(debounce, release)
      else if (!timer.running) release()
    },
    stop: () => {
      waiting = undefined
      timer.stop()
    },
  }
}
