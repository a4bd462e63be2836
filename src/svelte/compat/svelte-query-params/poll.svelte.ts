/** Without the Navigation API nothing reports other code's `pushState` or `replaceState`, so the link is looked at. */
import type { Connection } from "../shared/connection.svelte.js"

const intervalMillis = 100

// Taken before a test can fake them: `runAllTimers` never gets to the end of an interval.
const { setInterval, clearInterval } = globalThis

/** Looks at intervals. The function that it returns is for each use of the hook: it looks now, and when this turn ends. */
export const pollLink = (connection: Connection): (() => void) => {
  let isPolling = true

  connection.effect(() => {
    const timer = setInterval(() => {
      // A test's window can be torn down while a hook that was made outside any component lives on.
      if (typeof window === "undefined") clearInterval(timer)
      else connection.sync()
    }, intervalMillis)
    // Under jsdom this is Node's timer, which would keep the process alive.
    const { unref } = Object(timer) as { unref?: () => void }
    unref?.call(timer)
    return () => {
      isPolling = false
      clearInterval(timer)
    }
  })

  let isScheduled = false
  const lookSoon = (): void => {
    if (isScheduled) return
    isScheduled = true
    queueMicrotask(() => {
      isScheduled = false
      if (isPolling) connection.sync()
    })
  }
  lookSoon()

  return () => {
    if (!isPolling) return
    // State must not change under a render that is reading it.
    if (!$effect.tracking()) connection.sync()
    lookSoon()
  }
}
