/** What `editableResource` and the editor of each item know of each other. */
import type { StoredItem } from "./stored-item.js"
import type { Runtime } from "./task.js"

/** An editor outlives the showing of its item, and its component, for as long as it has something to save. */
export type Presence = "shown" | "left" | "unmounted"

export interface EditorView {
  readonly current: object | undefined
  readonly loading: boolean
  readonly saving: boolean
  readonly dirty: boolean
  readonly error: unknown
}

export interface Editor {
  readonly view: () => EditorView
  /** Starts with `initial`, or else loads the item. */
  readonly show: (initial: object | undefined) => void
  readonly update: (patchOf: (edited: object) => object) => void
  readonly save: () => Promise<boolean>
  readonly remove: () => Promise<boolean>
  readonly refresh: () => Promise<void>
  readonly discard: () => void
  /** Drops the load in flight and saves what is pending. */
  readonly leave: (presence: Exclude<Presence, "shown">) => Promise<boolean>
}

export interface EditorOptions {
  readonly key: string
  readonly fetcherText: string
  readonly item: StoredItem
  readonly autosave: number | undefined
  readonly rollback: boolean
  readonly runtime: Runtime
  readonly onChange: () => void
  readonly onSaveError: (error: unknown) => void
  /** It is off the screen, and will send nothing more. */
  readonly onClose: () => void
}
