/** The queue's one timer. */
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import type { Driver } from "./driver.js"
import type { Surroundings } from "./surroundings.js"

export interface Alarm {
  /** Replaces the time that was set. `-Infinity` is the end of this tick, and `Infinity` never. */
  set(at: number): void
  /** After it has rung, lets it be set for the same time again. */
  clear(): void
}

interface Setting {
  readonly at: number
  sleep?: Fiber.Fiber<void>
}

/** Calls `ring` once the time has come and the driver is ready. `onWait` hears of each real wait, in milliseconds. */
export const makeAlarm = (
  surroundings: Surroundings,
  driver: Pick<Driver, "ready">,
  ring: () => void,
  onWait: (delay: number) => void,
): Alarm => {
  let current: Setting | undefined
  return {
    set(at) {
      if (at === current?.at) return
      const old = current
      const own: Setting | undefined = (current = at < Infinity ? { at } : undefined)
      old?.sleep?.interruptUnsafe()
      if (!own) return
      const go = (): unknown => current === own && ring()
      const wake = (): unknown => current === own && (driver.ready ? driver.ready().then(go, go) : go())
      const delay = at === -Infinity ? 0 : at - surroundings.now()
      // With nothing to wait for, a microtask still gathers the other writes of this tick.
      if (delay <= 0) return void Promise.resolve().then(wake)
      onWait(delay)
      own.sleep = surroundings.fork(Effect.sleep(delay))
      own.sleep.addObserver(wake)
    },
    clear: () => (current = undefined),
  }
}
