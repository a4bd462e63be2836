/** The signature of `editableResource`. */
import type { RuntimeOption } from "./task.js"

type Opaque =
  string | number | boolean | bigint | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | CallableFunction

/** Lifts the `readonly` that a Schema puts on every field, so that they can be bound. */
type Writable<A> = A extends Opaque
  ? A
  : A extends ReadonlyArray<infer Element>
    ? ReadonlyArray<Writable<Element>> & A
    : A extends object
      ? { -readonly [K in keyof A]: Writable<A[K]> }
      : A

/**
 * The state that `editableResource` keeps; its promises never reject over a failed request.
 *
 * @example
 * let { list }: { list: EditableResource<WatchList, ApiError> } = $props()
 */
export interface EditableResource<A, E = Error> {
  /** The item with its edits, or without them after a rollback. Assigning to a field, at any depth, is an edit. */
  readonly current: (Writable<A> & A) | undefined
  readonly loading: boolean
  /** Whether a save or the removal is in flight. */
  readonly saving: boolean
  /** Whether there are edits that the server has not confirmed. */
  readonly dirty: boolean
  /** Whether this item, or any that was shown before it, has such edits. */
  readonly unsaved: boolean
  readonly error: E | undefined
  /** Replaces these fields at once. A function gets the item with all its edits, those of a failed save too. */
  readonly update: (patch: Partial<A> | ((edited: A) => Partial<A>)) => void
  /** Sends the edits, those of a failed save too, and tells whether they were saved. */
  readonly save: () => Promise<boolean>
  /** Deletes the item, and tells whether that worked. */
  readonly remove: () => Promise<boolean>
  /** Loads the item again, and keeps the edits. */
  readonly refresh: () => Promise<void>
  /** Gives up the edits that have not been sent. */
  readonly discard: () => void
}

export interface Options<Id, A, Saved, Removed, E, R> extends RuntimeOption<R> {
  /** Stores the changed fields or the whole value. If it answers with an item, that becomes `current`. */
  readonly save: (id: Id, change: { readonly patch: Partial<A>; readonly value: A }) => Saved
  readonly remove?: ((id: Id) => Removed) | undefined
  /** Saves this many milliseconds after the last edit. */
  readonly autosave?: number | undefined
  /** Whether a failed save takes the edits off the screen: by default yes without `autosave`, and no with it. */
  readonly rollback?: boolean | undefined
  /** Told of a failed save, also when its item is no longer shown. A retry that fails alike is not reported again. */
  readonly onSaveError?: ((error: E, id: Id) => void) | undefined
  /** The first item, which is then not fetched. */
  readonly initialData?: A | undefined
}
