/** One item and its unsaved edits. Its loads, saves and removal take turns, so none can undo a later one. */
import * as Predicate from "effect/Predicate"
import { errorOf, type Outcome, run, type Runtime, type Task } from "./task.js"
import { makeTimer } from "./timer.js"

export interface EditorView {
  readonly current: object | undefined
  readonly loading: boolean
  readonly saving: boolean
  readonly dirty: boolean
  readonly error: unknown
}

export interface Editor {
  readonly view: () => EditorView
  readonly update: (patchOf: (edited: object) => object) => void
  readonly save: () => Promise<boolean>
  readonly remove: (start: () => Task) => Promise<boolean>
  readonly load: (fresh: boolean) => Promise<void>
  readonly discard: () => void
  /** Ends the wait for an autosave. */
  readonly hurry: () => void
  /** Drops the load in flight and saves what is pending. */
  readonly leave: () => Promise<boolean>
}

/** Keeps the prototype, which a spread would take from an instance of a Schema.Class. */
const apply = (item: object, ...patches: ReadonlyArray<object | undefined>): object => {
  if (!patches.some(Boolean)) return item
  const fields = patches.reduce<object>((all, patch) => ({ ...all, ...patch }), item)
  return Object.setPrototypeOf(fields, Object.getPrototypeOf(item) as object | null) as object
}

export const makeEditor = (options: {
  readonly initial: object | undefined
  readonly load: (request: { readonly fresh: boolean; readonly signal: AbortSignal }) => Task
  readonly save: (change: { readonly patch: object; readonly value: object }) => Task
  readonly autosave: number | undefined
  readonly runtime: Runtime
  readonly onChange: () => void
}): Editor => {
  const { autosave, runtime, onChange } = options
  const timer = makeTimer(runtime)
  let saved = options.initial
  let sending: object | undefined
  let pending: object | undefined
  /** After a failed save, `pending` is neither shown nor sent until it is asked for again. */
  let heldBack = false
  let removing = false
  let loader: AbortController | undefined
  let loadError: unknown
  let writeError: unknown
  let lastTurn: Promise<unknown> | undefined

  const inTurn = <A>(job: () => Promise<A>): Promise<A> => {
    const turn = (lastTurn ? lastTurn.then(job) : job()).finally(() => {
      if (lastTurn === turn) lastTurn = undefined
    })
    lastTurn = turn
    return turn
  }

  const conclude = (outcome: Outcome<unknown>): boolean => {
    writeError = errorOf(outcome)
    onChange()
    return outcome._tag === "Done"
  }

  const send = async (): Promise<boolean> => {
    if (!pending || !saved || heldBack) return !pending
    timer.stop()
    const change = { patch: pending, value: apply(saved, pending) }
    sending = pending
    pending = loadError = writeError = undefined
    onChange()
    const outcome = await run(() => options.save(change), runtime)
    if (outcome._tag === "Done") {
      saved = Predicate.isObject(outcome.value) ? outcome.value : change.value
      if (pending && !timer.running) void inTurn(send)
    } else {
      pending = apply(change.patch, pending)
      heldBack = outcome._tag === "Failed"
    }
    sending = undefined
    return conclude(outcome)
  }

  const saveLater = (): void => {
    if (autosave !== undefined) timer.start(autosave, () => void inTurn(send))
  }

  const save = (): Promise<boolean> => {
    timer.stop()
    heldBack = false
    onChange()
    return inTurn(send)
  }

  return {
    view: () => ({
      current: saved && apply(saved, sending, heldBack ? undefined : pending),
      loading: loader !== undefined,
      saving: sending !== undefined || removing,
      dirty: sending !== undefined || pending !== undefined,
      error: loadError ?? writeError,
    }),
    update: (patchOf) => {
      if (!saved) throw new Error("update: there is no item to edit yet. Wait until current is set.")
      const patch = patchOf(apply(saved, sending, pending))
      if (Object.keys(patch).length === 0) return
      pending = { ...pending, ...patch }
      heldBack = false
      onChange()
      saveLater()
    },
    save,
    remove: (start) =>
      inTurn(async () => {
        if (!saved) return false
        removing = true
        loadError = writeError = undefined
        onChange()
        const outcome = await run(start, runtime)
        removing = false
        if (outcome._tag === "Done") saved = pending = undefined
        return conclude(outcome)
      }),
    load: (fresh) => {
      loader?.abort()
      const { signal } = (loader = new AbortController())
      loadError = undefined
      // While edits are held back, the error that says why stays.
      if (!heldBack) writeError = undefined
      onChange()
      return inTurn(async () => {
        const outcome = await run(() => options.load({ fresh, signal }), runtime, signal)
        if (signal.aborted) return
        loader = undefined
        if (outcome._tag === "Done") saved = outcome.value ?? undefined
        loadError = errorOf(outcome)
        onChange()
      })
    },
    discard: () => {
      pending = writeError = undefined
      heldBack = false
      onChange()
    },
    hurry: () => {
      if (timer.running && !heldBack) void save()
    },
    leave: () => {
      timer.stop()
      loader?.abort()
      loader = undefined
      // This is the last chance, so it is taken even if the save in flight fails.
      return inTurn(() => {
        heldBack = false
        return send()
      })
    },
  }
}
