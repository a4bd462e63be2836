import { tick } from "svelte"

/**
 * Calls back after a number of milliseconds, and returns the timer for `clearTimeout`.
 *
 * @example
 * const timer = afterSleep(2000, () => (copied = false))
 */
export function afterSleep(ms: number, callback: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(callback, ms)
}

/**
 * Calls back once Svelte has applied pending state changes to the DOM.
 *
 * @example
 * editing = true
 * afterTick(() => input.focus())
 */
export function afterTick(callback: () => unknown): void {
  void tick().then(callback)
}
