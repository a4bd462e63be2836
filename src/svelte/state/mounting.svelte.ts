/**
 * Mounting never writes. Svelte's bindings assign as they mount: a control that is given no value hands over its own,
 * and a hydrated one hands over what the browser made of a value that it cannot show. These reach the same setter as
 * the app's own assignments, which must land, so they are told apart by their timing and by the controls in the page.
 */
import { untrack } from "svelte"
import { isFirstOption, isSubstitute } from "./dom.js"
import { isRendering } from "./rendering.svelte.js"

interface Assignment {
  write(): unknown
  /** Lets readers see the value without writing it. Gives the function that takes it back. */
  preview(): () => unknown
}

/** An assignment that may be a slider's, which is not in the page yet to be asked. */
interface Undecided {
  readonly guard: MountGuard
  /** A binding renders its value straight after assigning it. */
  rendered: boolean
  decide(write: boolean): void
}

// Only ever filled in the browser, and only until the end of a render.
const undecided = new Set<Undecided>()

/** Writes what turns out not to be a binding's assignment, so that it keeps its place before the next write. */
export const writeUndecided = (): void => {
  for (const assignment of undecided) if (!assignment.rendered) assignment.decide(true)
}

const isAbsent = (value: unknown): boolean => value === undefined || value === null

/** Filters the assignments to one field. */
export class MountGuard {
  /** Whether the field was just found to have no value, outside any effect. A binding looks before it assigns. */
  #probed = false
  /** An assignment from outside a render shows that hydration is over. */
  #hydrated = false
  #previews = $state.raw(0)

  noteRead(value: unknown): void {
    if ($effect.tracking()) {
      this.#probed = false
      // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes the reader
      this.#previews
      for (const assignment of undecided) assignment.rendered ||= assignment.guard === this
    } else if (isAbsent(value) && !this.#probed) {
      this.#probed = true
      queueMicrotask(() => {
        this.#probed = false
      })
    }
  }

  /** Writes `value`, unless a control assigned it as it mounted. */
  assign(before: unknown, value: unknown, assignment: Assignment): void {
    writeUndecided()
    const probed = this.#probed
    this.#probed = false
    if (typeof document === "undefined") assignment.write()
    else if (isAbsent(before) && probed && isRendering()) this.#fillIn(value, assignment)
    else if (!this.#isFromControl(before, value)) assignment.write()
  }

  /** Whether a hydrating input is handing over `value` because it cannot show what it was given. */
  isFromHydration(value: unknown, given?: string): boolean {
    this.#hydrated ||= typeof document === "undefined" || !isRendering()
    return !this.#hydrated && isSubstitute(value, given)
  }

  /** Drops what is undecided, since the field has been written. */
  supersede(): void {
    for (const assignment of undecided) if (assignment.guard === this) assignment.decide(false)
  }

  #isFromControl(before: unknown, value: unknown): boolean {
    // A select and an editable element assign from an effect, and an input from its template.
    if ($effect.tracking()) return isAbsent(before) && (value === "" || isFirstOption(value))
    const isText = typeof before === "string" || typeof before === "number"
    return this.isFromHydration(value, isText ? `${before}` : undefined)
  }

  /** A field with no value is given one during a render: by a control, or by code such as `params.size ??= 20`. */
  #fillIn(value: unknown, assignment: Assignment): void {
    if (value === "" || value === false || isAbsent(value)) return
    if (Array.isArray(value) && value.length === 0) {
      // A component that starts a list goes on to read it.
      assignment.preview()
      untrack(() => this.#previews++)
    } else if (typeof value === "number" || value === "#000000") {
      this.#decideOnceMounted(value, assignment)
    } else {
      assignment.write()
    }
  }

  #decideOnceMounted(value: unknown, assignment: Assignment): void {
    const endPreview = assignment.preview()
    const pending: Undecided = {
      guard: this,
      rendered: false,
      decide: (write) => {
        if (!undecided.delete(pending)) return
        endPreview()
        untrack(() => this.#previews++)
        if (write) assignment.write()
      },
    }
    undecided.add(pending)
    $effect(() => untrack(() => pending.decide(!isSubstitute(value))))
    // A component can be discarded before it is mounted.
    $effect.pre(() => () => pending.decide(false))
  }
}
