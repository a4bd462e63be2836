/** When the next history operation may start. Times are in milliseconds. */

// Safari allows the fewest calls, 100 in 10 s. This makes 93 at most.
const burst = 10
const interval = 120

// With the delays below that is about 35 s, which outlasts the longest window of any browser (30 s in Safari 16).
const attempts = 20

export interface RateLimit {
  /** The earliest time that the rate allows: `-Infinity` within the burst, so that no one need read the clock. */
  next(): number
  /** Notes a history operation. */
  spend(now: number): void
  /** Notes how the operation went, and tells whether a refused one is tried again. */
  retry(refused: boolean, now: number): boolean
}

export const makeRateLimit = (throttle: boolean): RateLimit => {
  // The time at which the whole burst is available again.
  let rested = -Infinity
  let freeAt = -Infinity
  let retryAt = -Infinity
  let refusals = 0
  return {
    next: () => Math.max(freeAt, retryAt),
    spend(now) {
      if (!throttle) return
      rested = Math.max(rested, now) + interval
      const at = rested - (burst - 1) * interval
      freeAt = at > now ? at : -Infinity
    },
    retry(refused, now) {
      refusals = refused && refusals < attempts ? refusals + 1 : 0
      retryAt = refusals > 0 ? now + Math.min(interval * 2 ** refusals, 2000) : -Infinity
      return refusals > 0
    },
  }
}
