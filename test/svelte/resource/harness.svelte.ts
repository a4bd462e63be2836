import { ManagedRuntime } from "effect"
import { TestClock } from "effect/testing"
import { flushSync } from "svelte"
import { onTestFinished } from "vitest"

/** Lets every promise that can settle do so. */
export const settle = async () => {
  flushSync()
  await new Promise((resolve) => setTimeout(resolve))
}

/** Builds a resource as a component would; `first` is its state before any effect has run. */
export const mount = (build) => {
  let state, first
  const unmount = $effect.root(() => {
    state = build()
    first = { ...state }
  })
  onTestFinished(unmount)
  flushSync()
  return { state, first, unmount }
}

/** A fetcher that ignores its signal, and answers when the test says. */
export const manual = () => {
  const calls = []
  let finished = false
  // A save that is left open would hold up the next test's item of the same id.
  onTestFinished(async () => {
    finished = true
    await Promise.all(calls.map(({ answer }) => answer()))
  })
  const fetcher = (...args) =>
    new Promise((resolve, reject) => {
      if (finished) return resolve()
      const answer = (value) => (resolve(value), settle())
      const fail = (error) => (reject(error), settle())
      calls.push({ args, answer, fail })
    })
  return { calls, fetcher, firsts: () => calls.map(({ args }) => args[0]) }
}

export const testClock = async () => {
  const runtime = ManagedRuntime.make(TestClock.layer({ warningDelay: "1 hour" }))
  onTestFinished(() => runtime.dispose())
  await runtime.context()
  const advance = async (millis) => {
    await settle()
    await runtime.runPromise(TestClock.adjust(millis))
    await settle()
  }
  return { runtime, advance }
}

export const cell = (initial) => {
  let value = $state(initial)
  return { get: () => value, set: (next) => ((value = next), settle()), setQuietly: (next) => (value = next) }
}
