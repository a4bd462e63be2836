/** Sends an item's edits, so that a value which the server refuses holds up no other. */
import { type Batch, type Edits, setRefusal } from "./edits.js"
import type { Failure, FailureKind } from "./save-failure.js"

export interface Saver {
  /** The edits that are on their way. */
  readonly sending: () => Batch
  /** Sends the edits, and with `refusedToo` then those that were refused before. Gives what went wrong, if anything. */
  readonly save: (refusedToo: boolean) => Promise<Failure | undefined>
}

export const makeSaver = (options: {
  readonly edits: Edits
  readonly automatic: boolean
  /** The kinds of the failures since the edits were last all saved. */
  readonly earlierFailures: () => ReadonlyArray<FailureKind>
  readonly request: (batch: Batch) => Promise<Failure | undefined>
  readonly onSaved: () => void
  readonly onChange: () => void
}): Saver => {
  const { edits, automatic, onChange } = options
  let sending: Batch = []

  const request = async (batch: Batch): Promise<Failure | undefined> => {
    const failure = await options.request(batch)
    if (failure) return failure
    edits.drop(batch)
    sending = sending.filter((edit) => !batch.includes(edit))
    options.onSaved()
    return undefined
  }

  // Servers name a bad field in too many ways to read, so it is found by sending each field alone.
  const sendEachAlone = async (batch: Batch): Promise<Failure | undefined> => {
    let worst: Failure | undefined
    for (const edit of batch) {
      const failure = await request([edit])
      if (!failure) continue
      if (failure.kind === "refused") {
        setRefusal([edit], failure)
        worst ??= failure
      } else if (failure.kind === "unknown") worst = failure
      else return failure
    }
    return worst
  }

  const blamesOneField = ({ kind }: Failure): boolean => {
    const earlier = options.earlierFailures().filter((other) => other === kind).length
    // The first press of a Save button stores all of a form or none of it.
    if (kind === "refused") return automatic || earlier > 0
    // An error that does not say what it is may be a refusal too, once it keeps coming back.
    return kind === "unknown" && automatic && earlier >= 2
  }

  const send = async (batch: Batch): Promise<Failure | undefined> => {
    if (batch.length === 0) return undefined
    sending = batch
    setRefusal(batch, undefined)
    onChange()
    let failure = await request(batch)
    if (failure && batch.length > 1 && blamesOneField(failure)) failure = await sendEachAlone(batch)
    else if (failure?.kind === "refused") setRefusal(batch, failure)
    sending = []
    return failure
  }

  return {
    sending: () => sending,
    save: async (refusedToo) => {
      const refused = refusedToo ? edits.refused() : []
      let failure = await send(edits.unrefused())
      if (!failure || failure.kind === "refused") {
        const stillRefused = edits.refused().filter((edit) => refused.includes(edit))
        failure = (await send(stillRefused)) ?? failure
      }
      return failure
    },
  }
}
