/** A hook's values as rune state. Each key has signals of its own, so that a write wakes only its own readers. */
import * as Schema from "effect/Schema"
import { untrack } from "svelte"
import { codecOf, type Field } from "../../../codec/internal.js"
import * as Search from "../../../codec/Search.js"
import { FieldState } from "../../state/field.svelte.js"

type Lookup = (key: string) => unknown

export interface ReactiveValues {
  /** A change inside what this gives, such as a `push`, is an assignment of the whole value. */
  get(this: void, key: string): unknown
  /** Assigns, unless the value is one that a control hands over as it mounts. */
  set(this: void, key: string, value: unknown): void
  /** From now on each key has the value that `lookup` gives. */
  show(lookup: Lookup): void
}

// Only a draft would use the field, and these libraries have none.
const anyField: Field = /* @__PURE__ */ codecOf(/* @__PURE__ */ Search.make({ text: Schema.String })).fields[0]!

/** `keys` are those that are known ahead. Any other gets its state when it is first used. */
export const makeValues = (
  keys: ReadonlyArray<string>,
  assign: (key: string, value: unknown) => void,
): ReactiveValues => {
  let shown: Lookup = $state.raw(() => undefined)
  const makeState = (key: string): FieldState => new FieldState(anyField, (value) => assign(key, value))
  const states = new Map(keys.map((key) => [key, makeState(key)]))

  const stateOf = (key: string): FieldState => {
    const known = states.get(key)
    if (known) return known
    // Svelte does not subscribe a reader to state that it has just made, so this reader depends on `shown` instead.
    const lookup = shown
    return untrack(() => {
      const state = makeState(key)
      FieldState.show(state, lookup(key), undefined)
      states.set(key, state)
      return state
    })
  }

  return {
    get: (key) => stateOf(key).current,
    set(key, value) {
      const state = untrack(() => stateOf(key))
      state.current = value
    },
    show(lookup) {
      shown = lookup
      for (const [key, state] of states) FieldState.show(state, lookup(key), undefined)
    },
  }
}

/** A record as a `Lookup`, in which `constructor` is a key like any other. */
export const inRecord =
  (record: Readonly<Record<string, unknown>>): Lookup =>
  (key) =>
    Object.hasOwn(record, key) ? record[key] : undefined
