/** A component's writes as promises, with how they are going as rune state. */
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import { untrack } from "svelte"
import { EncodeError } from "../../codec/internal.js"
import type { NavigationError } from "../../runtime/NavigationError.js"
import type { Settle } from "../../runtime/internal/store.js"
import type { Outcome } from "../../runtime/queue/write.js"
import type { PageCheck } from "./follow.svelte.js"
import type { BuiltLayer } from "./navigation.svelte.js"

export interface Writer {
  readonly pending: boolean
  readonly error: NavigationError | undefined
  /** Runs a write. The layer stays built until that is settled, even if the component goes first. */
  run(start: (settle: Settle) => void): Promise<Outcome>
}

export const makeWriter = (
  builtLayer: () => BuiltLayer,
  checkPage: PageCheck,
  onRefused: (error: EncodeError) => void,
): Writer => {
  const unsettled = new Set<Promise<Outcome>>()
  let pending = $state.raw(false)
  let error: NavigationError | undefined = $state.raw()

  const run: Writer["run"] = (start) => {
    const { promise, resolve, reject } = Promise.withResolvers<Outcome>()
    const { queue, hold } = builtLayer()
    const release = hold()
    const close = (): void => {
      release()
      unsettled.delete(promise)
      pending = unsettled.size > 0
    }
    const settle: Settle = (exit) => {
      close()
      if (Exit.isSuccess(exit)) {
        if (exit.value === "committed") error = undefined
        return resolve(exit.value)
      }
      const failure = Cause.squash(exit.cause) as EncodeError | NavigationError
      if (failure instanceof EncodeError) onRefused(failure)
      else error = failure
      // The failure shows in the state, so the caller may ignore the promise.
      promise.catch(() => {})
      reject(failure)
    }
    checkPage(queue, (here) => {
      // A write from a page that the user has left must not land on the next one.
      if (!here) return settle(Exit.succeed("cancelled"))
      unsettled.add(promise)
      try {
        start(settle)
      } catch (mistake) {
        close()
        throw mistake
      }
      pending = unsettled.size > 0
    })
    return promise
  }

  return {
    get pending() {
      return pending
    },
    get error() {
      return error
    },
    run: (start) => untrack(() => run(start)),
  }
}
