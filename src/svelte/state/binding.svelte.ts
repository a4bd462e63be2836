/** A store as rune state, for the page that its component is on. */
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import type * as Layer from "effect/Layer"
import { untrack } from "svelte"
import { EncodeError, type Issue } from "../../codec/errors.js"
import type { Snapshot, Values } from "../../codec/search/codec.js"
import { spell } from "../../codec/search/field.js"
import type { Fields, Patch, Search } from "../../codec/search/types.js"
import { Fault } from "../../codec/spelling/spelling.js"
import type { NavigationError } from "../../runtime/errors.js"
import { placeOf } from "../../runtime/link.js"
import type { Navigation } from "../../runtime/Navigation.js"
import type { WriteOptions } from "../../runtime/options.js"
import { makeStore, type Settle } from "../../runtime/store.js"
import type { Outcome } from "../../runtime/write.js"
import { FieldState } from "./field.svelte.js"
import { follow } from "./follow.svelte.js"
import { providedSource, sourceOf } from "./navigation.svelte.js"
import type { UrlStateBinding, UseUrlStateOptions } from "./types.js"

export const bind = <F extends Fields>(
  search: Search<F>,
  options: UseUrlStateOptions<F>,
  fallback: Layer.Layer<Navigation>,
): UrlStateBinding<F> => {
  const source = (options.navigation ? undefined : providedSource()) ?? sourceOf(options.navigation ?? fallback)
  let { queue } = source()
  let store = makeStore(queue, search, options)
  const { fields } = store.codec

  let link = $state.raw("")
  let linkIssues: ReadonlyArray<Issue> = $state.raw([])
  let pending = $state.raw(false)
  let error: NavigationError | undefined = $state.raw()
  const unsettled = new Set<Promise<Outcome>>()
  let shown: Snapshot | undefined

  const states = fields.map((field) => new FieldState(field, (value) => void update({ [field.name]: value })))
  const byName = Object.fromEntries(fields.map(({ name }, index) => [name, states[index]!]))

  const show = (next: string, navigated?: boolean): void => {
    const [before, snapshot] = [shown, (shown = store.read((link = next)))]
    if (navigated) for (const state of states) FieldState.refuse(state, undefined)
    if (snapshot === before) return
    const { values, issues } = snapshot
    const newIssues = issues.length !== before?.issues.length || issues.some((issue, at) => issue !== before.issues[at])
    if (newIssues) linkIssues = issues
    fields.forEach(({ name }, index) => {
      if (!newIssues && Object.is(values[name], before.values[name])) return
      FieldState.show(
        states[index]!,
        values[name],
        issues.find(({ field }) => field === name),
      )
    })
  }

  const page = follow(source(), show)
  if (options.clean) $effect(() => untrack(() => store.clean()))

  /** Runs a write. The layer stays built until that is settled, even if the component goes first. */
  const track = (start: (settle: Settle) => void): Promise<Outcome> => {
    const { promise, resolve, reject } = Promise.withResolvers<Outcome>()
    promise.catch(() => {})
    untrack(() => {
      const lease = source()
      if (lease.queue !== queue) store = makeStore((queue = lease.queue), search, options)
      const release = lease.hold()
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
        if (failure instanceof EncodeError) refuse(failure)
        else error = failure
        reject(failure)
      }
      // A write from a page that the user has left must not land on the next one.
      if (placeOf(queue.link()) !== page.place) return settle(Exit.succeed("cancelled"))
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

  const refuse = ({ field, reason, message }: EncodeError): void => {
    const index = fields.findIndex(({ name }) => name === field)
    if (index >= 0) FieldState.refuse(states[index]!, { field, key: fields[index]!.key, raw: [], reason, message })
  }

  /** A cleared input assigns null. For a field that does not take null, that means the default. */
  const prepare = (patch: Values): Values => {
    const prepared = { ...patch }
    fields.forEach((field, index) => {
      if (!Object.hasOwn(patch, field.name)) return
      FieldState.refuse(states[index]!, undefined)
      if (patch[field.name] === null && spell(field, null) instanceof Fault) prepared[field.name] = undefined
    })
    return prepared
  }

  const update = (patch: Values | ((values: Values) => Values), writeOptions?: WriteOptions): Promise<Outcome> =>
    track((settle) =>
      store.update((values) => prepare(typeof patch === "function" ? patch(values) : patch), writeOptions, settle),
    )

  const params = {}
  for (const [name, state] of Object.entries(byName)) {
    Object.defineProperty(params, name, {
      enumerable: true,
      get: () => state.current,
      set: (value: unknown) => (state.current = value),
    })
  }

  const url = {
    update,
    reset: (...names: ReadonlyArray<string>) => update(store.resetting(names)),
    flush: () => track((settle) => store.flush(settle)),
    cancel: () => Promise.resolve(untrack(() => store.cancel())),
    href(patch: Patch<F> = {}) {
      const next = search.href(link, patch)
      return queue.driver.href?.(next) ?? next
    },
    get issues() {
      return [...linkIssues, ...states.flatMap((state) => FieldState.refusalOf(state) ?? [])]
    },
    get pending() {
      return pending
    },
    get error() {
      return error
    },
    fields: byName,
  }
  return [params, url] as unknown as UrlStateBinding<F>
}
