/** One item as the server last had it, and the requests that read and change it. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { CurrentSave, type Save } from "../../runtime/internal/current-save.js"
import { apply, type Batch, patchOf } from "./edits.js"
import { type Failure, failureOf } from "./save-failure.js"
import { run, type Runtime, type Task } from "./task.js"

export interface LoadRequest {
  /** True under `refresh`, and after another component's save, when a cached answer will not do. */
  readonly fresh: boolean
  readonly signal: AbortSignal
}

export interface StoredItem {
  value: object | undefined
  readonly load: (request: LoadRequest) => Promise<Failure | undefined>
  readonly save: (batch: Batch) => Promise<Failure | undefined>
  /** Starts a save whose answer no one will wait for. */
  readonly sendOnly: (batch: Batch) => void
  readonly remove: () => Promise<Failure | undefined>
}

export const makeStoredItem = (options: {
  readonly load: (request: LoadRequest) => Task
  readonly save: (change: Save) => Task
  readonly remove: () => Task
  readonly runtime: Runtime
}): StoredItem => {
  const { runtime } = options

  const changeOf = (batch: Batch): Save => ({ patch: patchOf(batch), value: apply(item.value ?? {}, batch) })

  const startSave = (change: Save): Task => {
    const task = options.save(change)
    return Effect.isEffect(task) ? Effect.provideService(task, CurrentSave, change) : task
  }

  const item: StoredItem = {
    value: undefined,
    load: async (request) => {
      const outcome = await run(() => options.load(request), runtime, request.signal)
      if (outcome._tag === "Done" && !request.signal.aborted) item.value = outcome.value ?? undefined
      return failureOf(outcome)
    },
    save: async (batch) => {
      const change = changeOf(batch)
      const outcome = await run(() => startSave(change), runtime)
      if (outcome._tag === "Done") item.value = Predicate.isObject(outcome.value) ? outcome.value : change.value
      return failureOf(outcome)
    },
    sendOnly: (batch) => {
      void run(() => startSave(changeOf(batch)), runtime)
    },
    remove: async () => {
      const outcome = await run(options.remove, runtime)
      if (outcome._tag === "Done") item.value = undefined
      return failureOf(outcome)
    },
  }
  return item
}
