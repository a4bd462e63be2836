/** The writes that go through the driver together, as one history operation. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import type { Driver } from "../drivers/driver.js"
import { NavigationError } from "../NavigationError.js"
import { combine, type QueuedWrite } from "./write.js"

export interface Batch {
  /** The router's link when the batch was sent. */
  readonly from: string
  readonly url: string
  readonly writes: ReadonlyArray<QueuedWrite>
  readonly abort: AbortController
  /** Set once the router's link holds the writes, which can be long before the driver answers. */
  landed: boolean
}

/** What the driver said. `"unsure"` where only the link can tell whether the write was taken. */
export type Answer = "unsure" | "cancelled" | NavigationError

export const failure = (url: string, why: string, cause?: unknown): NavigationError =>
  new NavigationError({ url, cause, message: `Could not write ${url}: ${why}` })

export const send = (driver: Driver, { url, writes, abort }: Batch): Effect.Effect<unknown, unknown> =>
  Effect.suspend((): Effect.Effect<unknown, unknown> => {
    const result = driver.write(url, { ...combine(writes.map(({ options }) => options)), signal: abort.signal })
    if (Effect.isEffect(result)) return result
    return Predicate.isPromiseLike(result) ? Effect.promise(() => result) : Effect.succeed(result)
  })

export const answerOf = (url: string, sent: Exit.Exit<unknown, unknown>): Answer => {
  if (Exit.isSuccess(sent)) return sent.value === "cancelled" ? "cancelled" : "unsure"
  const cause = Cause.squash(sent.cause)
  // This is how Firefox and Safari refuse a call past their rate limit.
  return (cause as Error | undefined)?.name === "SecurityError" ? "unsure" : failure(url, String(cause), cause)
}
