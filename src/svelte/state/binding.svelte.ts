/** A store as rune state, for the page that its component is on. */
import type * as Layer from "effect/Layer"
import { untrack } from "svelte"
import { EncodeError, Form, type Snapshot, type Values } from "../../codec/internal.js"
import type { Fields, Issue, Patch, Search } from "../../codec/Search.js"
import type { Navigation } from "../../runtime/Navigation.js"
import type { WriteOptions } from "../../runtime/internal/options.js"
import { makeStore } from "../../runtime/internal/store.js"
import type { Outcome } from "../../runtime/queue/write.js"
import type { LinkAttributes } from "./control-types.js"
import { FieldState } from "./field.svelte.js"
import { follow } from "./follow.svelte.js"
import { writeUndecided } from "./mounting.svelte.js"
import { type BuiltLayer, providedSource, sourceOf } from "./navigation.svelte.js"
import { retryDrafts } from "./retry.js"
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

  let link = ""
  // Most components build no links, and setting a signal in each of them is a good part of a write's cost.
  let buildsLinks = false
  let trackedLink: string | undefined = $state.raw()
  let linkIssues: ReadonlyArray<Issue> = $state.raw([])
  let shown: Snapshot | undefined
  /** Whether a write was refused, so that a draft may be waiting for another field to change. */
  let hasRefused = false

  const states = fields.map((field) => new FieldState(field, (value) => update({ [field.name]: value })))
  const byName = Object.fromEntries(fields.map(({ name }, index) => [name, states[index]!]))

  const show = (next: string, navigated?: boolean): void => {
    const before = shown
    const snapshot = store.read(next)
    link = next
    if (buildsLinks) trackedLink = next
    shown = snapshot
    if (navigated) for (const state of states) FieldState.refuse(state, undefined)
    if (snapshot === before) return
    const changes = store.changes(before, snapshot)
    if (changes.issues) linkIssues = snapshot.issues
    for (const { index, value, issue } of changes.fields) FieldState.show(states[index]!, value, issue)
    // Not at once: the write that is being shown has yet to finish, and to keep its own draft.
    if (hasRefused) queueMicrotask(retry)
  }

  const checkPage = follow(source(), show)
  if (options.clean) $effect(() => untrack(() => store.clean()))

  // A write that comes after the layer's last component has gone finds it built anew.
  const builtLayer = (): BuiltLayer => {
    const current = source()
    if (current.queue !== queue) {
      queue = current.queue
      store = makeStore(queue, search, options)
    }
    return current
  }

  const refuse = ({ field, reason, message }: EncodeError): void => {
    const index = positions.get(field)
    if (index === undefined) return
    FieldState.refuse(states[index]!, { field, key: fields[index]!.key, raw: [], reason, message })
    hasRefused = true
    // Two drafts can pass together where each is refused alone.
    queueMicrotask(retry)
  }

  const writer = makeWriter(builtLayer, checkPage, refuse)

  /** A cleared input assigns null. For a field that does not take null, that means the default. */
  const prepare = (patch: Values): Values => {
    const prepared = { ...patch }
    for (const name of Object.keys(patch)) {
      const index = positions.get(name)
      if (index === undefined) continue
      FieldState.refuse(states[index]!, undefined)
      if (patch[name] === null && !Form.accepts(fields[index]!, null)) prepared[name] = undefined
    }
    return prepared
  }

  const update = (patch: Values | ((values: Values) => Values), writeOptions?: WriteOptions): Promise<Outcome> => {
    writeUndecided()
    return writer.run((settle) =>
      store.update((values) => prepare(typeof patch === "function" ? patch(values) : patch), writeOptions, settle),
    )
  }

  /** A key that is no field is a mistake, and still throws. */
  const linkTo = (patch: Values = {}): LinkAttributes => {
    try {
      return { href: url.href(patch) }
    } catch (error) {
      if (error instanceof EncodeError && Object.keys(patch).every((name) => positions.has(name))) {
        return { "aria-disabled": "true" }
      }
      throw error
    }
  }

  const retry = (): void => {
    hasRefused = states.some((state) => FieldState.refusalOf(state))
    retryDrafts(byName, (patch) => linkTo(patch).href !== undefined, update)
  }

  const params = {}
  for (const [name, state] of Object.entries(byName)) {
    Object.defineProperty(params, name, {
      enumerable: true,
      get: () => state.current,
      set(value: unknown) {
        state.current = value
      },
    })
  }

  const url = {
    update,
    reset: (...names: ReadonlyArray<string>) => update(store.resetting(names)),
    flush: () => writer.run((settle) => store.flush(settle)),
    cancel: () => Promise.resolve(untrack(() => store.cancel())),
    href(patch: Patch<F> = {}): string {
      buildsLinks = true
      const next = search.href(trackedLink ?? link, patch)
      return queue.driver.href?.(next) ?? next
    },
    link: linkTo,
    get isDefault() {
      return states.every((state) => state.isDefault)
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
