/** A history in memory that can be as slow, as strict and as unreliable as a browser's. */
import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Driver } from "../runtime/drivers/driver.js"
import { memoryHistory, type MemoryHistory } from "../runtime/drivers/memory.js"

export interface Options {
  /** How long each write takes to land, as with a router that loads data first. */
  readonly latency?: Duration.Input
  /**
   * Limits history calls as a browser does, and has the queue pace itself as it does there. `true` is Chromium's
   * limit: past 200 calls in 10,000 ms it drops them silently. Firefox and Safari throw.
   */
  readonly rateLimit?: boolean | { readonly calls: number; readonly millis: number; readonly throws?: boolean }
}

export interface TestHistory {
  readonly memory: MemoryHistory
  readonly driver: Driver
  failNext(): void
}

export const testHistory = (url: string | URL, { latency, rateLimit }: Options): TestHistory => {
  const memory = memoryHistory(url)
  const limit = rateLimit === true ? { calls: 200, millis: 10_000 } : rateLimit
  let calls: Array<number> = []
  let failures = 0

  const write: Driver["write"] = Effect.fnUntraced(function* (link, options) {
    if (latency) yield* Effect.sleep(latency)
    if (failures > 0) {
      failures--
      return yield* Effect.fail(new Error("TestNavigation.failNext"))
    }
    if (limit) {
      const now = yield* Clock.currentTimeMillis
      calls = calls.filter((time) => now - time < limit.millis)
      if (calls.length >= limit.calls) {
        return limit.throws
          ? yield* Effect.fail(new DOMException("Too many history calls", "SecurityError"))
          : undefined
      }
      calls.push(now)
    }
    memory.write(link, options)
  })

  return {
    memory,
    driver: { ...memory, write, throttle: !!limit },
    failNext() {
      failures++
    },
  }
}
