import { untrack } from "svelte"
import type { Issue } from "../../codec/errors.js"
import { escape } from "../../codec/query.js"
import { type Field, readField, spell } from "../../codec/search/field.js"
import { isFault } from "../../codec/spelling/spelling.js"
import { copy } from "../../codec/values.js"
import { BoxBrand, WritableBoxBrand } from "../box-brand.js"
import { watchNested } from "./nested.js"
import type { UrlField } from "./types.js"

type Draft = UrlField<unknown>["draft"]

/** One field as rune state. Each has its own signals, so a write wakes only the readers of what it changed. */
export class FieldState implements UrlField<unknown> {
  readonly [BoxBrand] = true
  readonly [WritableBoxBrand] = true

  readonly #field: Field
  readonly #assign: (value: unknown) => void
  #value: unknown = $state.raw()
  #linkIssue: Issue | undefined = $state.raw()
  #refusal: Issue | undefined = $state.raw()
  #typed: Draft | undefined = $state.raw()
  #watched: [value: unknown, watched: unknown] | undefined

  constructor(field: Field, assign: (value: unknown) => void) {
    this.#field = field
    this.#assign = assign
  }

  get current(): unknown {
    const value = this.#value
    if (typeof value !== "object" || !value) return value
    if (this.#watched?.[0] !== value) {
      const watched = watchNested(copy(value), (change) =>
        untrack(() => {
          const before = this.#value
          const next = copy(before ?? value)
          change(next as never)
          this.#assign(next)
          return this.#value !== before
        }),
      )
      this.#watched = [value, watched]
    }
    return this.#watched[1]
  }

  set current(value: unknown) {
    this.#assign(value)
  }

  get issue(): Issue | undefined {
    return this.#refusal ?? this.#linkIssue
  }

  get draft(): Draft {
    if (this.#typed !== undefined) return this.#typed
    const value = this.#value ?? ""
    const text = typeof value === "string" ? value : spell(this.#field, value)
    return isFault(text) ? "" : [text].flat().join()
  }

  set draft(typed: Draft) {
    const field = this.#field
    const text = `${typed ?? ""}`
    const issues: Array<Issue> = []
    if (!isFault(spell(field, text))) this.#assign(text)
    else if (!text.trim()) this.#assign(null)
    else {
      const value = readField(field, [escape(text.toWellFormed())], issues)
      if (issues[0]) this.#refusal = issues[0]
      else this.#assign(value)
    }
    this.#typed = typed
  }

  /** Shows what the link holds. A new value replaces the draft. */
  static show(state: FieldState, value: unknown, issue: Issue | undefined): void {
    if (!Object.is(state.#value, value)) FieldState.refuse(state, undefined)
    state.#value = value
    state.#linkIssue = issue
  }

  /** Shows why an assignment was refused, or with no issue forgets that and the draft. */
  static refuse(state: FieldState, issue: Issue | undefined): void {
    state.#refusal = issue
    state.#typed = undefined
  }

  static refusalOf(state: FieldState): Issue | undefined {
    return state.#refusal
  }
}
