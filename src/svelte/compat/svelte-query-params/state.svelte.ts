/** One hook's view of the link as rune state. Unlike `bind`, it can write keys that are not fields. */
import * as Exit from "effect/Exit"
import type { EncodeError } from "../../../codec/errors.js"
import { splitLink } from "../../../codec/query.js"
import type { Snapshot, Values } from "../../../codec/search/codec.js"
import { refusal } from "../../../codec/search/field.js"
import { codecOf } from "../../../codec/search/search.js"
import type { Search } from "../../../codec/search/types.js"
import type { WriteOptions } from "../../../runtime/options.js"
import { makeStore } from "../../../runtime/store.js"
import { FieldState } from "../../state/field.svelte.js"
import { type Admit, follow } from "../../state/follow.svelte.js"
import type { Source } from "../../state/navigation.svelte.js"
import { makeWriter } from "../../state/writer.svelte.js"
import { warn } from "../shared/warn.js"
import { readWhole } from "./query.js"
import type { Known } from "./search.js"
import { attempt } from "./spelling.js"

export interface QueryState {
  readonly link: string
  readonly params: Values
  write(patch: Values): void
  unsubscribe(): void
}

export const makeState = (
  known: Known,
  source: Source,
  options: WriteOptions,
  onChange?: (link: string) => void,
): QueryState => {
  const { whole, finish } = known
  const codec = codecOf(known.search)
  let link = $state.raw("")
  let output: Values = $state.raw({})
  let snapshot: Snapshot | undefined
  let subscribed = true

  const fields = {}
  const states = codec.fields.map((field) => {
    const state = new FieldState(field, (value) => write({ [field.name]: value }))
    Object.defineProperty(fields, field.name, { enumerable: true, get: () => state.current })
    return state
  })

  const show = (next: string): void => {
    const query = splitLink((link = next))[1]
    if (query === snapshot?.query) return
    const { values } = (snapshot = codec.read(query, snapshot))
    codec.fields.forEach(({ name }, index) => FieldState.show(states[index]!, values[name], undefined))
    output = whole ? readWhole(whole, next).values : (finish?.(values) ?? fields)
  }

  let admit: Admit
  const start = (): void => void (admit = follow(source(), (next) => subscribed && show(next)))
  let stop: (() => void) | undefined
  try {
    start()
  } catch {
    // Called outside any component, the hook has no owner for its effects but itself, and belongs to no page.
    stop = $effect.root(start)
    admit = (_, write) => write(true)
  }
  const writer = makeWriter(source, admit!, () => {})

  /** A validator of the whole query cannot refuse one field, so it is shown the link that the write would make. */
  const refusalOf = (search: Search, from: string, patch: Values): EncodeError | undefined => {
    const next = whole && attempt(() => search.href(from, patch))
    const fault = typeof next === "string" && !readWhole(whole!, from).fault && readWhole(whole!, next).fault
    return fault ? refusal(Object.keys(patch).join(", "), patch, fault) : undefined
  }

  const write = (patch: Values): void => {
    let changed = false
    const search = known.including(Object.keys(patch))
    const outcome = writer.run((settle) => {
      const { queue } = source()
      const before = queue.link()
      const refused = refusalOf(search, before, patch)
      if (refused) return settle(Exit.fail(refused))
      makeStore(queue, search, options).update(patch, undefined, settle)
      // Also after `unsubscribe`, a hook shows what it has written.
      show(queue.link())
      changed = link !== before
    })
    outcome.catch(warn)
    if (changed) onChange?.(link)
  }

  return {
    get link() {
      return link
    },
    get params() {
      return output
    },
    write,
    unsubscribe() {
      subscribed = false
      stop?.()
    },
  }
}
