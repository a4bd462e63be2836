/** A store as rune state, for the page that its component is on. */
import type * as Layer from "effect/Layer"
import { untrack } from "svelte"
import type { EncodeError, Issue } from "../../codec/errors.js"
import type { Snapshot, Values } from "../../codec/search/codec.js"
import { spell } from "../../codec/search/field.js"
import type { Fields, Patch, Search } from "../../codec/search/types.js"
import { isFault } from "../../codec/spelling/spelling.js"
import type { Navigation } from "../../runtime/Navigation.js"
import type { WriteOptions } from "../../runtime/options.js"
import { makeStore } from "../../runtime/store.js"
import type { Outcome } from "../../runtime/queue/write.js"
import { FieldState } from "./field.svelte.js"
import { follow } from "./follow.svelte.js"
import { type Lease, providedSource, sourceOf } from "./navigation.svelte.js"
import type { UrlStateBinding, UseUrlStateOptions } from "./types.js"
import { makeWriter } from "./writer.svelte.js"

export const bind = <F extends Fields>(
  search: Search<F>,
  options: UseUrlStateOptions<F>,
  fallback: Layer.Layer<Navigation>,
): UrlStateBinding<F> => {
  const source = (options.navigation ? undefined : providedSource()) ?? sourceOf(options.navigation ?? fallback)
  let { queue } = source()
  let store = makeStore(queue, search, options)
  const { fields, positions } = store.codec

  let link = $state.raw("")
  let linkIssues: ReadonlyArray<Issue> = $state.raw([])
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

  const admit = follow(source(), show)
  if (options.clean) $effect(() => untrack(() => store.clean()))

  // A write that comes after the layer's last component has gone finds it built anew.
  const lease = (): Lease => {
    const current = source()
    if (current.queue !== queue) store = makeStore((queue = current.queue), search, options)
    return current
  }

  const refuse = ({ field, reason, message }: EncodeError): void => {
    const index = positions.get(field)
    if (index !== undefined)
      FieldState.refuse(states[index]!, { field, key: fields[index]!.key, raw: [], reason, message })
  }

  const writer = makeWriter(lease, admit, refuse)

  /** A cleared input assigns null. For a field that does not take null, that means the default. */
  const prepare = (patch: Values): Values => {
    const prepared = { ...patch }
    for (const name of Object.keys(patch)) {
      const index = positions.get(name)
      if (index === undefined) continue
      FieldState.refuse(states[index]!, undefined)
      if (patch[name] === null && isFault(spell(fields[index]!, null))) prepared[name] = undefined
    }
    return prepared
  }

  const update = (patch: Values | ((values: Values) => Values), writeOptions?: WriteOptions): Promise<Outcome> =>
    writer.run((settle) =>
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
    flush: () => writer.run((settle) => store.flush(settle)),
    cancel: () => Promise.resolve(untrack(() => store.cancel())),
    href(patch: Patch<F> = {}) {
      const next = search.href(link, patch)
      return queue.driver.href?.(next) ?? next
    },
    get issues() {
      return [...linkIssues, ...states.flatMap((state) => FieldState.refusalOf(state) ?? [])]
    },
    get pending() {
      return writer.pending
    },
    get error() {
      return writer.error
    },
    fields: byName,
  }
  return [params, url] as unknown as UrlStateBinding<F>
}
