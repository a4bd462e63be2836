/** Loads an editor's item in its turn, and again when another editor may have changed it. */
import * as Equal from "effect/Equal"
import type { Edits } from "./edits.js"
import type { Failure } from "./save-failure.js"
import type { StoredItem } from "./stored-item.js"
import type { Turns } from "./turns.js"

export interface Loader {
  /** Why the last load failed. */
  error: unknown
  /** Whether another editor has written since the last load began. */
  outdated: boolean
  readonly isLoading: () => boolean
  readonly load: (fresh: boolean) => Promise<void>
  /** Loads an outdated item in the background. */
  readonly catchUp: () => void
  /** Loads the item within the caller's turn, and gives up the edits to fields that someone has changed since. */
  readonly dropOvertaken: (edits: Edits) => Promise<Failure | undefined>
  readonly stop: () => void
}

export const makeLoader = (item: StoredItem, turns: Turns, onChange: () => void): Loader => {
  let controller: AbortController | undefined

  const fetch = async (fresh: boolean, signal = new AbortController().signal): Promise<Failure | undefined> => {
    const { outdated } = loader
    loader.outdated = false
    const failure = await item.load({ fresh: fresh || outdated, signal })
    if (failure && outdated) loader.outdated = true
    return failure
  }

  // Only the loaded item tells whether another editor's write is to the same one. If so, it is too old to show.
  const fetchFirst = async (fresh: boolean, signal: AbortSignal): Promise<Failure | undefined> => {
    const failure = await fetch(fresh, signal)
    if (signal.aborted || !item.value) return failure
    const written = turns.endOfOthersWrites()
    if (!written && !loader.outdated) return failure
    item.value = undefined
    await written
    return fetch(true, signal)
  }

  const loader: Loader = {
    error: undefined,
    outdated: false,
    isLoading: () => controller !== undefined,
    load: (fresh) => {
      loader.stop()
      controller = new AbortController()
      const { signal } = controller
      loader.error = undefined
      onChange()
      const othersAreWriting = turns.hurryOthers()
      return turns.take(async () => {
        const fetchItem = item.value ? fetch : fetchFirst
        const failure = await fetchItem(fresh || othersAreWriting, signal)
        if (signal.aborted) return
        controller = undefined
        loader.error = failure?.error
        onChange()
      })
    },
    catchUp: () => {
      void turns.take(async () => {
        if (!loader.outdated) return
        const failure = await fetch(true)
        if (!failure) loader.error = undefined
        onChange()
      })
    },
    dropOvertaken: async (edits) => {
      const before: Record<string, unknown> = { ...item.value }
      const failure = await fetch(true)
      const after: Record<string, unknown> = { ...item.value }
      edits.drop(edits.all().filter(({ field }) => !item.value || !Equal.equals(before[field], after[field])))
      // Whatever the status, it was not the edits that the server refused.
      return failure?.kind === "refused" ? { ...failure, kind: "denied" } : failure
    },
    stop: () => {
      controller?.abort()
      controller = undefined
    },
  }
  return loader
}
