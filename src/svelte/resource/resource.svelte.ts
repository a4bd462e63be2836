import * as Equal from "effect/Equal"
import * as Predicate from "effect/Predicate"
import { untrack } from "svelte"
import { check } from "./check.js"
import { lifetime } from "./lifetime.svelte.js"
import { makeRateLimiter } from "./rate-limiter.js"
import { onPageEvents } from "./page-events.js"
import type { FetcherInfo, MakeResource, Options, Resource } from "./resource-types.js"
import { detach, read, type Source } from "./source.js"
import { errorOf, run, type Task } from "./task.js"

type Fetcher = (value: unknown, previous: unknown, info: FetcherInfo) => Task

// An object may have been changed in place, so only primitives can be known to be the same.
const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) && !Predicate.isObjectKeyword(a)

const cleanUpOn = (signal: AbortSignal, cleanup: () => void): void => {
  if (signal.aborted) cleanup()
  else signal.addEventListener("abort", () => cleanup())
}

const make = (
  watch: (effect: () => void) => void,
  source: Source,
  fetcher: Fetcher,
  options: Options<unknown, never> = {},
): Resource<unknown, unknown> => {
  const {
    lazy = false,
    once = false,
    debounce = 0,
    throttle = 0,
    initialData,
    refetchOnFocus = false,
    runtime,
  } = options
  check("source", source, "source")
  check("fetcher", fetcher, "function")
  check("lazy", lazy, "boolean?")
  check("once", once, "boolean?")
  check("debounce", debounce, "millis?")
  check("throttle", throttle, "millis?")
  check("refetchOnFocus", refetchOnFocus, "boolean?")
  check("runtime", runtime, "runtime?")

  const hasData = initialData !== undefined
  // The source may change before the first effect runs, and then the initial data is not its answer.
  const initialSource = hasData ? untrack(() => detach(read(source))) : undefined
  let current = $state(hasData ? initialData : options.initialValue)
  let loading = $state(!lazy && !hasData)
  let error = $state.raw<unknown>()

  const single = typeof source === "function"
  const rateLimiter = makeRateLimiter(debounce, throttle, runtime)
  let controller: AbortController | undefined
  /** Whether a fetch has started, or the initial data has stood in for one. */
  let started = false
  let seen: { readonly value: unknown } | undefined
  let waiting: Array<(value: unknown) => void> = []

  const alive = lifetime(() => {
    rateLimiter.stop()
    controller?.abort()
    for (const resolve of waiting) resolve(undefined)
    loading = false
  })

  const fetch = async (value: unknown, previous: unknown, refetching: unknown): Promise<void> => {
    const callers = waiting
    waiting = []
    started = true
    controller = new AbortController()
    const { signal } = controller
    const onCleanup = (cleanup: () => void): void => cleanUpOn(signal, cleanup)
    const outcome = await run(
      () => fetcher(value, previous, { data: current, refetching, onCleanup, signal }),
      runtime,
      signal,
    )
    const won = !signal.aborted && outcome._tag === "Done"
    if (won) current = outcome.value
    if (!signal.aborted) {
      error = errorOf(outcome)
      loading = false
    }
    for (const resolve of callers) resolve(won ? outcome.value : undefined)
  }

  const request = (value: unknown, previous: unknown, refetching: unknown): Promise<unknown> =>
    new Promise((resolve) => {
      seen = { value }
      controller?.abort()
      loading = true
      error = undefined
      waiting.push(resolve)
      rateLimiter.schedule(() => {
        void fetch(value, previous, refetching)
      })
    })

  const isUnchanged = (value: unknown, before: unknown): boolean =>
    single ? isSame(value, before) : (value as unknown[]).every((item, i) => isSame(item, (before as unknown[])[i]))

  const follow = (value: unknown): void => {
    if (seen) {
      if (!isUnchanged(value, seen.value)) void request(value, seen.value, false)
      return
    }
    seen = { value }
    started = hasData && Equal.equals(detach(value), initialSource)
    if (started) return
    if (hasData) void request(value, initialSource, false)
    else if (!lazy) void request(value, single ? undefined : [], false)
  }

  watch(() => {
    if (once && started) return
    const value = read(source)
    untrack(() => follow(value))
  })

  const revalidate = (): void => {
    if (started && seen) void request(seen.value, seen.value, true)
  }

  $effect(() => {
    if (!refetchOnFocus) return
    // A return to the tab is several events, and a fetch in flight will do for them. One from while offline will not.
    const focused = (): void => {
      if (!loading) revalidate()
    }
    return onPageEvents({ focused, online: revalidate })
  })

  return {
    get current() {
      return current
    },
    get loading() {
      return loading
    },
    get error() {
      return error
    },
    mutate: (value) => {
      current = value
    },
    refetch: (info) =>
      untrack(() => {
        if (!alive()) return Promise.resolve(undefined)
        const value = read(source)
        return request(value, value, info ?? true)
      }),
  }
}

const afterRender = (effect: () => void): void => {
  $effect(effect)
}

const beforeRender = (effect: () => void): void => {
  $effect.pre(effect)
}

type Arguments = [source: Source, fetcher: Fetcher, options?: Options<unknown, never>]

/**
 * Fetches whenever its source changes, and keeps only the newest answer; `resource.pre` starts before the render.
 *
 * @example
 * const film = resource(() => params.film, (id) => Api.get(["films", id], { response: Film }), { runtime })
 */
export const resource = /* @__PURE__ */ Object.assign((...args: Arguments) => make(afterRender, ...args), {
  pre: (...args: Arguments) => make(beforeRender, ...args),
}) as MakeResource & { readonly pre: MakeResource }
