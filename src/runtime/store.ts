/** A Search on a queue, in plain functions. `UrlState` wraps these in effects, and the Svelte binding in runes. */
import type * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import { EncodeError } from "../codec/errors.js"
import { splitLink } from "../codec/query.js"
import type { Codec, Snapshot, Values } from "../codec/search/codec.js"
import { codecOf, respell } from "../codec/search/search.js"
import type { Fields } from "../codec/search/types.js"
import type { NavigationError } from "./errors.js"
import { type Options, resolve, validate, type WriteOptions } from "./options.js"
import type { Queue } from "./queue.js"
import type { Outcome } from "./write.js"

export type Settle = (exit: Exit.Exit<Outcome, EncodeError | NavigationError>) => void

export interface Store {
  readonly codec: Codec
  read(link?: string): Snapshot
  update(
    patch: Values | ((values: Values) => Values),
    options: WriteOptions | undefined,
    settle: Settle,
    context?: Context.Context<never>,
  ): void
  /** The patch that resets these fields, or all of them. */
  resetting(names: ReadonlyArray<string>): Values
  flush(settle: Settle): void
  cancel(): Outcome
  clean(): void
}

// States with the same Search on the same queue decode each link once between them.
const shared = new WeakMap<Queue, WeakMap<Codec, Snapshot>>()

export const makeStore = (queue: Queue, search: { readonly fields: Fields }, options: Options<Fields>): Store => {
  const codec = codecOf(search)
  validate(options, search.fields)
  const snapshots = shared.get(queue) ?? new WeakMap<Codec, Snapshot>()
  shared.set(queue, snapshots)

  const read = (link = queue.link()): Snapshot => {
    const query = splitLink(link)[1]
    let snapshot = snapshots.get(codec)
    if (snapshot?.query !== query) snapshots.set(codec, (snapshot = codec.read(query, snapshot)))
    return snapshot
  }

  const store: Store = {
    codec,
    read,
    update(change, writeOptions, settle, context) {
      queue.sync()
      const from = read()
      const patch = typeof change === "function" ? change(from.values) : change
      let plan
      try {
        plan = codec.plan(from, patch)
      } catch (error) {
        if (error instanceof EncodeError) return settle(Exit.fail(error))
        throw error
      }
      const { edits, matters } = plan
      const keys = [...edits.keys()].map(({ key }) => key)
      // Values that only a pending write holds are not safe yet, so even a write that repeats them waits its turn.
      if (!matters && !queue.touches(keys)) return settle(Exit.succeed("unchanged"))
      const { debounce, options: asked } = resolve(options, Object.keys(patch), writeOptions)
      const write = { owner: store, edit: (query: string) => codec.layout.splice(query, edits), keys, debounce }
      if (matters) return queue.add({ ...write, options: asked, settle }, context)
      queue.add(
        {
          ...write,
          options: { ...asked, history: "replace", scroll: false },
          settle: (exit) => settle(Exit.map(exit, (outcome) => (outcome === "committed" ? "unchanged" : outcome))),
        },
        context,
      )
    },
    resetting: (names) =>
      Object.fromEntries((names[0] ? names : Object.keys(search.fields)).map((name) => [name, undefined])),
    flush(settle) {
      queue.sync()
      queue.flush(settle)
    },
    cancel: () => queue.cancel(store),
    clean() {
      queue.sync()
      const from = read()
      const edits = respell(codec, from, (index) => !!from.raws[index])
      const edit = (query: string): string => codec.layout.splice(query, edits)
      if (edit(from.query) === from.query) return
      const { options } = resolve({}, [""])
      queue.add({ owner: store, edit, keys: [], debounce: 0, options, settle: () => {} })
    },
  }
  return store
}
