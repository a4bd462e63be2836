/** Decides when one item's edits are saved and shown. Its requests take turns, so none can undo a later one. */
import type { Editor, EditorOptions, EditorView, Presence } from "./editor-types.js"
import { apply, makeEdits } from "./edits.js"
import { makeLoader } from "./loader.js"
import { onPageEvents } from "./page-events.js"
import { type Failure, type FailureKind, retryDelay } from "./save-failure.js"
import { makeSaver } from "./saver.js"
import { makeTimer } from "./timer.js"
import { makeTurns } from "./turns.js"

/** Why a save starts: it was asked for, an edit has rested, or an earlier one failed. */
type Reason = "asked" | "edit" | "retry"

export const makeEditor = (options: EditorOptions): Editor => {
  const { item, autosave, rollback, runtime, onChange } = options
  const automatic = autosave !== undefined
  const edits = makeEdits()
  const timer = makeTimer(runtime)
  let waitingFor: Reason = "edit"
  let presence: Presence = "shown"
  /** After a rollback, the edits are neither shown nor sent until they are asked for again. */
  let rolledBack = false
  let removing = false
  let savesUnderWay = 0
  let lastFailure: Failure | undefined
  /** Since the edits were last all saved. */
  let failures: Array<FailureKind> = []

  const isDirty = (): boolean => edits.all().length > 0

  // A late retry must not undo what the user has since done to the item in another component.
  const mayBeOvertaken = (): boolean => loader.outdated && presence !== "shown" && failures.length > 0

  const view = (): EditorView => ({
    current: item.value && apply(item.value, rolledBack ? [] : edits.all()),
    loading: loader.isLoading(),
    saving: saver.sending().length > 0 || removing,
    dirty: isDirty(),
    error: loader.error ?? lastFailure?.error ?? edits.refused()[0]?.refusal?.error,
  })

  const shouldRetry = ({ kind, error }: Failure): boolean => {
    if (error === undefined) return automatic || presence !== "shown"
    if (!automatic || rollback || kind === "refused" || kind === "stale") return false
    return kind !== "denied" || presence !== "unmounted"
  }

  const saveAfter = (delay: number, reason: Reason): void => {
    waitingFor = reason
    timer.start(delay, (elapsed) => {
      // On a disposed runtime every wait ends at once, so retries would spin.
      if (elapsed || reason === "edit") void save(reason)
      else closeIfDone()
    })
  }

  const conclude = (failure: Failure | undefined, reason: Reason): void => {
    const failed = failure?.error !== undefined
    const isRepeat = reason === "retry" && lastFailure?.error !== undefined && lastFailure.kind === failure?.kind
    lastFailure = failure
    if (failure) failures.push(failure.kind)
    else failures = edits.refused().length > 0 ? ["refused"] : []
    rolledBack = rollback && failed
    onChange()
    if (failed && !isRepeat) options.onSaveError(failure.error)
    if (timer.running || rolledBack || edits.unrefused().length === 0) return
    if (!failure || failure.kind === "refused") void save("edit")
    else if (shouldRetry(failure)) saveAfter(retryDelay(failures.length), "retry")
  }

  const send = async (reason: Reason): Promise<boolean> => {
    // Once the item is off the screen there is no later chance, so this one is taken even after a rollback.
    if (reason === "asked" && presence !== "shown") rolledBack = false
    const due = reason === "asked" ? edits.all() : edits.unrefused()
    if (due.length === 0 || !item.value || rolledBack) return !isDirty()
    timer.stop()
    loader.error = undefined
    if (reason === "asked") lastFailure = undefined
    const loadFailure = mayBeOvertaken() ? await loader.dropOvertaken(edits) : undefined
    const failure = loadFailure ?? (await saver.save(reason === "asked"))
    conclude(failure, reason)
    return failure === undefined
  }

  const save = async (reason: Reason): Promise<boolean> => {
    timer.stop()
    savesUnderWay += 1
    const saved = await turns.take(() => send(reason))
    savesUnderWay -= 1
    return saved
  }

  const hurry = (): void => {
    if (timer.running) void save(waitingFor)
  }

  // The page will be gone before a turn comes. If it is restored, the same edits are sent again in theirs.
  const sendBeforeExit = (): void => {
    hurry()
    const batch = edits.unrefused()
    const waiting = batch.some((edit) => !saver.sending().includes(edit))
    if (waiting && savesUnderWay > 0 && item.value && !removing && !mayBeOvertaken()) item.sendOnly(batch)
  }

  const closeIfDone = (): void => {
    if (presence === "shown" || timer.running || !turns.isIdle() || (presence === "left" && isDirty())) return
    stopListening()
    turns.close()
    options.onClose()
  }

  // A phone may never wake a tab that was put away, so the wait for the autosave ends when it is hidden.
  const stopListening = onPageEvents({ hidden: hurry, online: hurry, exit: sendBeforeExit })
  const turns = makeTurns(
    {
      key: options.key,
      fetcherText: options.fetcherText,
      item: () => item.value,
      isShown: () => presence === "shown",
      hasChanges: () => isDirty() || removing,
      hurry,
      onOtherWrite: () => {
        loader.outdated = true
        if (presence === "shown") loader.catchUp()
      },
      onIdle: closeIfDone,
    },
    runtime,
  )
  const loader = makeLoader(item, turns, onChange)
  const saver = makeSaver({
    edits,
    automatic,
    earlierFailures: () => failures,
    request: item.save,
    onSaved: turns.announceWrite,
    onChange,
  })

  const forget = (): void => {
    edits.replace(saver.sending())
    failures = []
    timer.stop()
    lastFailure = undefined
    rolledBack = false
  }

  const load = (fresh: boolean): Promise<void> => {
    // While edits wait, the error that says why stays.
    if (!isDirty()) lastFailure = undefined
    return loader.load(fresh)
  }

  return {
    view,
    show: (initial) => {
      presence = "shown"
      if (initial) item.value = initial
      // Data from a `load` was read before the save that another component is still making.
      if (initial && turns.hurryOthers()) item.value = undefined
      if (!initial || !item.value) void load(false)
      onChange()
    },
    update: (patchOf) => {
      if (!item.value) throw new Error("update: there is no item to edit yet. Wait until current is set.")
      const patch = patchOf(apply(item.value, edits.all()))
      if (Object.keys(patch).length === 0) return
      edits.add(patch)
      rolledBack = false
      onChange()
      if (automatic) saveAfter(autosave, "edit")
    },
    save: () => {
      rolledBack = false
      onChange()
      return save("asked")
    },
    remove: () =>
      turns.take(async () => {
        if (!item.value) return false
        removing = true
        loader.error = undefined
        lastFailure = undefined
        onChange()
        const failure = await item.remove()
        removing = false
        lastFailure = failure
        if (!failure) {
          forget()
          turns.announceWrite()
        }
        onChange()
        return failure === undefined
      }),
    refresh: () => load(true),
    discard: () => {
      forget()
      onChange()
    },
    leave: (next) => {
      presence = next
      loader.stop()
      return save("asked")
    },
  }
}
