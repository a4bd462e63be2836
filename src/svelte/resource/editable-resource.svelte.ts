import { untrack } from "svelte"
import { check } from "./check.js"
import type { EditableResource, Options } from "./editable-types.js"
import { makeEditor } from "./editor.js"
import type { Editor, EditorView } from "./editor-types.js"
import { lifetime } from "./lifetime.svelte.js"
import { detach, keyOf, read, type Source, type ValueOf } from "./source.js"
import { type LoadRequest, makeStoredItem } from "./stored-item.js"
import type { DataOf, ErrorOf, Task } from "./task.js"
import { makeWritable, snapshot } from "./writable.js"

type ItemOf<T> = NonNullable<DataOf<T>>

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
  options: Options<ValueOf<S>, NoInfer<ItemOf<Loaded>>, Saved, Removed, NoInfer<ErrorOf<Loaded | Saved>>, R>,
): EditableResource<ItemOf<Loaded>, ErrorOf<Loaded | Saved | NoInfer<Removed>>>
export function editableResource(
  source: Source,
  fetcher: (id: never, request: LoadRequest) => Task,
  options: Options<never, object, Task, Task, unknown, never>,
): EditableResource<object, unknown> {
  check("source", source, "source")
  check("fetcher", fetcher, "function")
  check("options", options, "object")
  const { save, remove, autosave, rollback = autosave === undefined, onSaveError, initialData, runtime } = options
  check("save", save, "function")
  check("remove", remove, "function?")
  check("autosave", autosave, "millis?")
  check("rollback", rollback, "boolean?")
  check("onSaveError", onSaveError, "function?")
  check("runtime", runtime, "runtime?")
  if (initialData !== undefined) check("initialData", initialData, "object")

  // The source may change before the first effect runs, and then the initial item is not its own.
  const initialKey = initialData && untrack(() => keyOf(read(source)))
  const editors = new Map<string, Editor>()
  let shown: { readonly key: string; readonly editor: Editor } | undefined

  /** What turns the item with this key into a `current` whose assignments are edits to it. */
  const writableFor = (key: string | undefined): ReturnType<typeof makeWritable> =>
    makeWritable({
      track: () => view,
      isTracking: () => $effect.tracking(),
      onEdit: (patch) => {
        // Hydration assigns what the user typed before it, and that is before the first effect.
        if (alive() && !shown) untrack(follow)
        const editor = key === undefined ? undefined : editors.get(key)
        if (alive() && editor?.view().current) editor.update(() => patch)
      },
    })

  let writable = writableFor(initialKey)
  const idle = { saving: false, dirty: false, error: undefined }
  let view = $state.raw<EditorView>({ current: initialData && writable(initialData), loading: !initialData, ...idle })
  let unsaved = $state.raw(false)

  const publish = (editor: Editor): void => {
    unsaved = [...editors.values()].some((each) => each.view().dirty)
    if (editor !== shown?.editor) return
    const next = editor.view()
    view = { ...next, current: next.current && writable(next.current) }
  }

  const open = (key: string, id: never): Editor => {
    const item = makeStoredItem({
      load: (request) => fetcher(id, request),
      save: (change) => save(id, change),
      remove: () => remove?.(id) ?? Promise.resolve(),
      runtime,
    })
    const editor: Editor = makeEditor({
      key,
      fetcherText: String(fetcher),
      item,
      autosave,
      rollback,
      runtime,
      onChange: () => publish(editor),
      // Apart from the save, so that a handler which throws cannot stop the next one.
      onSaveError: (error) => queueMicrotask(() => onSaveError?.(error, id)),
      onClose: () => editors.delete(key),
    })
    editors.set(key, editor)
    return editor
  }

  const unmount = async (editor: Editor): Promise<void> => {
    await editor.leave("unmounted")
    const { dirty, error } = editor.view()
    // Nothing on the page can show this any more.
    if (dirty && !onSaveError) console.error("editableResource: edits could not be saved after unmounting.", error)
  }

  const alive = lifetime(() => {
    for (const editor of editors.values()) void unmount(editor)
  })

  const follow = (): Editor => {
    const value = read(source)
    const key = keyOf(value)
    if (key === shown?.key) return shown.editor
    return untrack(() => {
      const seeded = !shown && key === initialKey
      void shown?.editor.leave("left")
      if (!seeded) writable = writableFor(key)
      const editor = editors.get(key) ?? open(key, detach(value) as never)
      shown = { key, editor }
      editor.show(seeded ? initialData : undefined)
      return editor
    })
  }
  $effect(() => {
    follow()
  })

  /** The source may have changed in this very tick, and an edit must not land on the item before. */
  const act = <A>(action: (editor: Editor) => A): A | undefined =>
    alive() ? untrack(() => action(follow())) : undefined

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
    get unsaved() {
      return unsaved
    },
    get error() {
      return view.error
    },
    update: (patch) =>
      act((editor) =>
        editor.update((edited) => {
          const fields = typeof patch === "function" ? (patch as (edited: object) => object)(edited) : patch
          check("patch", fields, "object")
          return snapshot({ ...fields })
        }),
      ),
    save: async () => (await act((editor) => editor.save())) ?? false,
    remove: async () => {
      if (!remove) throw new TypeError("remove: pass a remove function in the options of editableResource.")
      return (await act((editor) => editor.remove())) ?? false
    },
    refresh: async () => act((editor) => editor.refresh()),
    discard: () => act((editor) => editor.discard()),
  }
}
