/** The queue's one timer. */
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import type { Driver } from "../drivers/driver.js"
import type { Services } from "./services.js"

export interface Timer {
  /** Replaces the time that was set. `-Infinity` is the end of this tick, and `Infinity` never. */
  set(at: number): void
}

interface Timeout {
  readonly at: number
  sleep?: Fiber.Fiber<void>
}

/** Calls `onDue` once the time has come and the driver is ready. `onWait` hears of each real wait, in milliseconds. */
export const makeTimer = (
  services: Services,
  driver: Pick<Driver, "ready">,
  onDue: () => void,
  onWait: (delay: number) => void,
): Timer => {
  let current: Timeout | undefined

  const start = (timeout: Timeout): void => {
    const fire = (): void => {
      if (current !== timeout) return
      current = undefined
      onDue()
    }
    const fireWhenReady = (): void => {
      if (current !== timeout) return
      if (driver.ready) driver.ready().then(fire, fire)
      else fire()
    }
    const delay = timeout.at === -Infinity ? 0 : timeout.at - services.now()
    if (delay > 0) {
      onWait(delay)
      timeout.sleep = services.fork(Effect.sleep(delay))
      timeout.sleep.addObserver(fireWhenReady)
    } else {
      // With nothing to wait for, a microtask still gathers the other writes of this tick.
      void Promise.resolve().then(fireWhenReady)
    }
  }

  return {
    set(at) {
      if (at === current?.at) return
      const earlier = current
      current = at < Infinity ? { at } : undefined
      earlier?.sleep?.interruptUnsafe()
      if (current) start(current)
    },
  }
}
