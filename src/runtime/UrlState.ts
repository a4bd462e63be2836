/** A Search's values as state on the current `Navigation`, for Effect programs. */
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Stream from "effect/Stream"
import type { EncodeError, PatchOrFunction, Values, ValuesOf } from "../codec/internal.js"
import type { Fields, Issue, Patch, Search } from "../codec/Search.js"
import type { NavigationError } from "./NavigationError.js"
import type { Navigation } from "./Navigation.js"
import type { Options, WriteOptions } from "./internal/options.js"
import { Key, queueOf } from "./internal/service.js"
import { makeStore, type Store } from "./internal/store.js"
import type { Outcome } from "./queue/write.js"

export type { Options, Outcome, WriteOptions }

export interface UrlState<F extends Fields> {
  /** The values, with every write so far, whether or not it has reached the link. */
  readonly get: Effect.Effect<ValuesOf<F>>
  readonly issues: Effect.Effect<ReadonlyArray<Issue>>
  /** Changes some fields, and completes when the write is settled. Interrupting it does not cancel the write. */
  update<P = Patch<F>>(
    this: void,
    patch: PatchOrFunction<F, P>,
    options?: WriteOptions,
  ): Effect.Effect<Outcome, EncodeError | NavigationError>
  /** Takes these fields out of the link, or all of them if none is named. */
  reset(this: void, ...fields: ReadonlyArray<keyof F>): Effect.Effect<Outcome, EncodeError | NavigationError>
  /** Sends what is pending on the layer without waiting for its debounce. */
  readonly flush: Effect.Effect<Outcome, NavigationError>
  /** Drops this state's writes that have not been sent. */
  readonly cancel: Effect.Effect<Outcome>
}

interface Observable {
  readonly "~observe": (listener: (values: Values) => void) => () => void
}

/**
 * The state of a Search in the current link.
 *
 * @example
 * const state = yield* UrlState.make(Films, { debounce: { q: 250 } })
 * yield* state.update({ page: 2 }, { history: "push" })
 */
export const make = <F extends Fields>(
  search: Search<F>,
  options: NoInfer<Options<F>> = {},
): Effect.Effect<UrlState<F>, never, Navigation> =>
  Effect.map(Key, (service) => {
    const queue = queueOf(service)
    const store = makeStore(queue, search, options)
    if (options.clean) store.clean()

    const update = (
      patch: Parameters<Store["update"]>[0],
      writeOptions?: WriteOptions,
    ): Effect.Effect<Outcome, unknown> =>
      Effect.withFiber(({ context }) => Effect.callback((resume) => store.update(patch, writeOptions, resume, context)))
    const state = {
      get: Effect.sync(() => store.read().values),
      issues: Effect.sync(() => store.read().issues),
      update,
      reset: (...names: ReadonlyArray<string>) => update(store.resetting(names)),
      flush: Effect.callback<Outcome, unknown>((resume) => store.flush(resume)),
      cancel: Effect.sync(() => store.cancel()),
      "~observe": (listener: (values: Values) => void) => {
        listener(store.read().values)
        return queue.subscribe((link) => listener(store.read(link).values))
      },
    }
    return state as unknown as UrlState<F>
  })

/**
 * The current values, and then the new ones each time that a field changes.
 *
 * @example
 * yield* Stream.runForEach(UrlState.changes(state), ({ page }) => Effect.log(page))
 */
export const changes = <F extends Fields>(state: UrlState<F>): Stream.Stream<ValuesOf<F>> =>
  Stream.callback<ValuesOf<F>>((queue) =>
    Effect.acquireRelease(
      Effect.sync(() => {
        let last: Values | undefined
        return (state as UrlState<F> & Observable)["~observe"]((values) => {
          if (last && Object.keys(values).every((name) => Object.is(values[name], last![name]))) return
          last = values
          Queue.offerUnsafe(queue, values as ValuesOf<F>)
        })
      }),
      (stop) => Effect.sync(stop),
    ),
  )
