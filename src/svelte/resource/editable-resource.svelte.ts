import { untrack } from "svelte"
import { on } from "svelte/events"
import { check } from "./check.js"
import { type Editor, type EditorView, makeEditor } from "./editor.js"
import { lifetime } from "./lifetime.svelte.js"
import { detach, keyOf, read, type Source, type ValueOf } from "./source.js"
import type { DataOf, ErrorOf, RuntimeOption, Task } from "./task.js"

/**
 * The state that `editableResource` keeps; its promises never reject over a failed request.
 *
 * @example
 * let { list }: { list: EditableResource<WatchList, ApiError> } = $props()
 */
export interface EditableResource<A, E = Error> {
  /** The item with its edits, or without them after a failed save. */
  readonly current: A | undefined
  readonly loading: boolean
  /** Whether a save or the removal is in flight. */
  readonly saving: boolean
  /** Whether there are edits that the server has not confirmed. */
  readonly dirty: boolean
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

interface LoadRequest {
  /** True under `refresh`, when a cached answer will not do. */
  readonly fresh: boolean
  readonly signal: AbortSignal
}

interface Options<Id, A, Saved, Removed, R> extends RuntimeOption<R> {
  /** Stores the changed fields or the whole value. If it answers with an item, that becomes `current`. */
  readonly save: (id: Id, change: { readonly patch: Partial<A>; readonly value: A }) => Saved
  readonly remove?: ((id: Id) => Removed) | undefined
  /** Saves this many milliseconds after the last edit. */
  readonly autosave?: number | undefined
  /** The first item, which is then not fetched. */
  readonly initialData?: A | undefined
}

type ItemOf<T> = NonNullable<DataOf<T>>

interface Item {
  readonly key: string
  readonly id: never
  readonly editor: Editor
}

/**
 * An item that is edited at once on the page and saved in the background.
 *
 * @example
 * const list = editableResource(() => params.list, (id) => lists.get(id), {
 *   save: (id, { patch }) => lists.update(id, patch),
 *   autosave: 500,
 *   runtime,
 * })
 */
export function editableResource<
  const S extends Source,
  Loaded extends Task<object | null | undefined, R>,
  Saved extends Task<DataOf<Loaded> | void, R>,
  Removed extends Task<unknown, R> = never,
  R = never,
>(
  source: S,
  fetcher: (id: ValueOf<S>, request: LoadRequest) => Loaded,
  options: Options<ValueOf<S>, NoInfer<ItemOf<Loaded>>, Saved, Removed, R>,
): EditableResource<ItemOf<Loaded>, ErrorOf<Loaded | Saved | NoInfer<Removed>>>
export function editableResource(
  source: Source,
  fetcher: (id: never, request: LoadRequest) => Task,
  options: Options<never, object, Task, Task, never>,
): EditableResource<object, unknown> {
  check("source", source, "source")
  check("fetcher", fetcher, "function")
  check("options", options, "object")
  const { save, remove, autosave, initialData, runtime } = options
  check("save", save, "function")
  check("remove", remove, "function?")
  check("autosave", autosave, "millis?")
  check("runtime", runtime, "runtime?")
  if (initialData !== undefined) check("initialData", initialData, "object")

  // The source may change before the first effect runs, and then the initial item is not its own.
  const initialKey = initialData && untrack(() => keyOf(read(source)))
  const idle = { saving: false, dirty: false, error: undefined }
  let view = $state.raw<EditorView>({ current: initialData, loading: !initialData, ...idle })
  let open: Item | undefined
  /** Items that were left with edits still to save. Coming back to one takes it up where it was. */
  const unsaved = new Map<string, Editor>()

  const leave = async (key: string, editor: Editor): Promise<void> => {
    unsaved.set(key, editor)
    await editor.leave()
    const { dirty, error } = editor.view()
    if (!dirty && unsaved.get(key) === editor) unsaved.delete(key)
    // Nothing on the page can show this any more.
    if (dirty && !alive()) console.error("editableResource: edits could not be saved after unmounting.", error)
  }

  const alive = lifetime(() => {
    if (open) unsaved.set(open.key, open.editor)
    for (const [key, editor] of unsaved) void leave(key, editor)
  })

  const follow = (): Item => {
    const value = read(source)
    const key = keyOf(value)
    if (key === open?.key) return open
    return untrack(() => {
      const id = detach(value) as never
      const initial = !open && key === initialKey ? initialData : undefined
      if (open) void leave(open.key, open.editor)
      const editor: Editor =
        unsaved.get(key) ??
        makeEditor({
          initial,
          load: (request) => fetcher(id, request),
          save: (change) => save(id, change),
          autosave,
          runtime,
          onChange: () => {
            if (open?.editor === editor) view = editor.view()
          },
        })
      unsaved.delete(key)
      open = { key, id, editor }
      if (!initial) void editor.load(false)
      return open
    })
  }
  $effect(() => void follow())

  // A phone may never wake a tab that was put away, so the wait for the autosave ends here.
  $effect(() =>
    on(document, "visibilitychange", () => {
      if (document.visibilityState === "hidden") open?.editor.hurry()
    }),
  )

  /** The source may have changed in this very tick, and an edit must not land on the item before. */
  const act = <A>(action: (item: Item) => A): A | undefined => (alive() ? untrack(() => action(follow())) : undefined)

  return {
    get current() {
      return view.current
    },
    get loading() {
      return view.loading
    },
    get saving() {
      return view.saving
    },
    get dirty() {
      return view.dirty
    },
    get error() {
      return view.error
    },
    update: (patch) =>
      act(({ editor }) =>
        editor.update((edited) => {
          const fields = typeof patch === "function" ? (patch as (edited: object) => object)(edited) : patch
          check("patch", fields, "object")
          return detach({ ...fields })
        }),
      ),
    save: async () => (await act(({ editor }) => editor.save())) ?? false,
    remove: async () => {
      if (!remove) throw new TypeError("remove: pass a remove function in the options of editableResource.")
      return (await act(({ editor, id }) => editor.remove(() => remove(id)))) ?? false
    },
    refresh: async () => act(({ editor }) => editor.load(true)),
    discard: () => act(({ editor }) => editor.discard()),
  }
}
