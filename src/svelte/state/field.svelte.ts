import { untrack } from "svelte"
import { type Field, Form } from "../../codec/internal.js"
import type { Issue } from "../../codec/Search.js"
import { BoxBrand, WritableBoxBrand } from "../box-brand.js"
import { makeControls } from "./attributes.svelte.js"
import { type Host, shownIn } from "./controls.svelte.js"
import { MountGuard } from "./mounting.svelte.js"
import { Mirror } from "./nested.js"
import { equal, isBranch } from "./tree.js"

interface Entered {
  readonly entry: unknown
  readonly value: unknown
}

/** What was entered in a control. */
interface Draft extends Entered {
  readonly format: Form.Format
  /** Whether the entry means a value. It may still have been refused. */
  readonly parsed: boolean
  /** What the control showed first. That entry keeps its meaning, even where it shows only part of the value. */
  readonly origin: Entered
}

/** One field as rune state. Each has its own signals, so a write wakes only the readers of what it changed. */
export class FieldState {
  readonly [BoxBrand] = true
  readonly [WritableBoxBrand] = true

  readonly #field: Field
  readonly #assign: (value: unknown) => unknown
  #value: unknown = $state.raw()
  #linkIssue: Issue | undefined = $state.raw()
  #refusal: Issue | undefined = $state.raw()
  #draft: Draft | undefined = $state.raw()
  /** What readers see in the place of no value, for a control that is mounting. */
  #preview: unknown
  // Made on first use: most fields of most components are only ever read.
  #guard: MountGuard | undefined
  #mirror: Mirror | undefined
  #controls: ReturnType<typeof makeControls> | undefined

  constructor(field: Field, assign: (value: unknown) => unknown) {
    this.#field = field
    this.#assign = assign
  }

  get current(): unknown {
    let value = this.#value
    if (value === undefined || value === null) {
      value = this.#preview ?? value
      this.#mounting.noteRead(value)
    }
    if (typeof value !== "object" || !isBranch(value)) return value
    this.#mirror ??= new Mirror({
      value: () => this.#value ?? this.#preview,
      assign: this.#assign,
      guard: this.#mounting,
    })
    return this.#mirror.view
  }

  set current(value: unknown) {
    const before = untrack(() => this.#value)
    this.#mounting.assign(before, value, {
      write: () => this.#assign(value),
      preview: () => {
        this.#preview = value
        return () => {
          this.#preview = undefined
        }
      },
    })
  }

  get issue(): Issue | undefined {
    return this.#refusal ?? this.#linkIssue
  }

  get isDefault(): boolean {
    return equal(this.#value, this.#field.fallback())
  }

  get draft(): string | number | null {
    return shownIn(this.#host, Form.draftFormat)
  }

  set draft(entry: string | number | null) {
    if (!this.#mounting.isFromHydration(entry)) this.#enter(Form.draftFormat, entry)
  }

  as(type: string, ...given: ReadonlyArray<unknown>): object {
    this.#controls ??= makeControls(this.#host)
    return this.#controls(type, given)
  }

  get #mounting(): MountGuard {
    this.#guard ??= new MountGuard()
    return this.#guard
  }

  get #host(): Host {
    return {
      field: this.#field,
      value: () => this.#value,
      issue: () => this.issue,
      draft: <Entry>(format: Form.Format<Entry>) =>
        this.#draft?.format === format ? (this.#draft as { readonly entry: Entry }) : undefined,
      enter: (format, entry) => this.#enter(format, entry),
    }
  }

  #enter(format: Form.Format, entry: unknown): void {
    untrack(() => {
      const origin =
        this.#draft?.format === format
          ? this.#draft.origin
          : { entry: format.show(this.#field, this.#value), value: this.#value }
      const issues: Array<Issue> = []
      const value = entry === origin.entry ? origin.value : format.parse(this.#field, entry, issues)
      const parsed = issues.length === 0
      if (parsed) this.#assign(value)
      else this.#refusal = issues[0]
      this.#draft = { format, entry, value, parsed, origin }
    })
  }

  /** Shows what the link holds. A new value replaces the draft. */
  static show(state: FieldState, value: unknown, issue: Issue | undefined): void {
    if (!Object.is(state.#value, value)) {
      FieldState.refuse(state, undefined)
      state.#preview = undefined
    }
    state.#value = value
    state.#linkIssue = issue
  }

  /** Shows why an assignment was refused, or with no issue forgets that and the draft. */
  static refuse(state: FieldState, issue: Issue | undefined): void {
    state.#refusal = issue
    state.#draft = undefined
    state.#guard?.supersede()
  }

  static refusalOf(state: FieldState): Issue | undefined {
    return state.#refusal
  }

  /** The value of a draft that was refused, and the function that shows the draft again once that is written. */
  static refusedDraft(state: FieldState): { readonly value: unknown; restore(): void } | undefined {
    const draft = state.#draft
    if (!draft?.parsed || !state.#refusal) return undefined
    const restore = (): void => {
      // If it was refused after all, it is dropped, or it would be tried for ever.
      if (!state.#refusal) state.#draft = draft
    }
    return { value: draft.value, restore }
  }
}
