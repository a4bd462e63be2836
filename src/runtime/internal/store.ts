/** A Search on a queue, in plain functions. `UrlState` wraps these in effects, and the Svelte binding in runes. */
import type * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import {
  type Change,
  type Codec,
  codecOf,
  type Edits,
  EncodeError,
  plan,
  planClean,
  type Snapshot,
  type Values,
} from "../../codec/internal.js"
import type { Fields } from "../../codec/Search.js"
import type { NavigationError } from "../NavigationError.js"
import { type Reader, readerOf } from "./reader.js"
import { type Options, resolve, validate, type WriteOptions } from "./options.js"
import type { Queue } from "../queue/types.js"
import type { Outcome, Write } from "../queue/write.js"

export type Settle = (exit: Exit.Exit<Outcome, EncodeError | NavigationError>) => void

export interface Store {
  readonly codec: Codec
  read(link?: string): Snapshot
  readonly changes: Reader["changes"]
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

/** What a write changes, and how it is to be sent. */
type Plan = Change & Pick<Write, "debounce" | "options">

interface Edit {
  readonly apply: Write["edit"]
  /** Why it did not fit the last query that it was applied to. */
  refusal(): EncodeError | undefined
}

/** Fields that share a key can pass its limit together: on this query, which throws, or on a later one. */
const makeEdit = ({ layout }: Codec, from: string, edits: Edits): Edit => {
  const first = layout.splice(from, edits)
  let refusal: EncodeError | undefined
  return {
    refusal: () => refusal,
    apply(query) {
      refusal = undefined
      try {
        return query === from ? first : layout.splice(query, edits)
      } catch (error) {
        refusal = error as EncodeError
        return query
      }
    },
  }
}

export const makeStore = (queue: Queue, search: { readonly fields: Fields }, options: Options<Fields>): Store => {
  const codec = codecOf(search)
  validate(options, search.fields)
  const reader = readerOf(queue, codec)
  const read = (link = queue.link()): Snapshot => reader.read(link)

  /** Queues the edits that `planFor` makes of the current link, unless one of them is refused. */
  const write = (planFor: (from: Snapshot) => Plan, settle: Settle, context?: Context.Context<never>): void => {
    queue.sync()
    const from = read()
    let planned: Plan
    let edit: Edit
    try {
      planned = planFor(from)
      edit = makeEdit(codec, from.query, planned.edits)
    } catch (error) {
      if (error instanceof EncodeError) return settle(Exit.fail(error))
      throw error
    }
    const { edits, matters, debounce, options } = planned
    const keys = [...edits.keys()].map(({ key }) => key)
    // Values that only a pending write holds are not safe yet, so even a write that repeats them waits its turn.
    if (!matters && !queue.touches(keys)) return settle(Exit.succeed("unchanged"))
    const outcomeOf = (outcome: Outcome): Outcome => (matters || outcome === "cancelled" ? outcome : "unchanged")
    queue.add(
      {
        owner: store,
        edit: edit.apply,
        keys,
        debounce,
        options: matters ? options : { ...options, history: "replace", scroll: false },
        settle(exit) {
          const refusal = edit.refusal()
          settle(refusal ? Exit.fail(refusal) : Exit.map(exit, outcomeOf))
        },
      },
      context,
    )
  }

  const store: Store = {
    codec,
    read,
    changes: reader.changes,
    update(change, writeOptions, settle, context) {
      const planFor = (from: Snapshot): Plan => {
        const patch = typeof change === "function" ? change(from.values) : change
        return { ...plan(codec, from, patch), ...resolve(options, Object.keys(patch), writeOptions) }
      }
      write(planFor, settle, context)
    },
    resetting: (names) =>
      Object.fromEntries((names.length > 0 ? names : Object.keys(search.fields)).map((name) => [name, undefined])),
    flush(settle) {
      queue.sync()
      queue.flush(settle)
    },
    cancel: () => queue.cancel(store),
    clean() {
      const planFor = (from: Snapshot): Plan => ({ ...planClean(codec, from), ...resolve({}, [""]) })
      write(planFor, () => {})
    },
  }
  return store
}
