/** The edits to one item that the server has not confirmed, field by field. */

interface Refusal {
  readonly error: unknown
}

interface Edit {
  readonly field: string
  readonly value: unknown
  /** Set if the server would not take this value. Edits that were refused together share it. */
  refusal: Refusal | undefined
}

/** Edits that go in one request. A later edit to one of its fields is not part of it. */
export type Batch = ReadonlyArray<Edit>

export interface Edits {
  readonly all: () => Batch
  readonly unrefused: () => Batch
  readonly refused: () => Batch
  readonly add: (patch: object) => void
  /** Forgets these edits, but not newer ones to the same fields. */
  readonly drop: (batch: Batch) => void
  readonly replace: (batch: Batch) => void
}

export const patchOf = (batch: Batch): object => Object.fromEntries(batch.map(({ field, value }) => [field, value]))

/** Keeps the prototype, which a spread would take from an instance of a Schema.Class. */
export const apply = (item: object, batch: Batch): object => {
  if (batch.length === 0) return item
  return Object.setPrototypeOf({ ...item, ...patchOf(batch) }, Object.getPrototypeOf(item) as object | null) as object
}

export const setRefusal = (batch: Batch, refusal: Refusal | undefined): void => {
  for (const edit of batch) edit.refusal = refusal
}

export const makeEdits = (): Edits => {
  let edits: Batch = []
  return {
    all: () => edits,
    unrefused: () => edits.filter((edit) => !edit.refusal),
    refused: () => edits.filter((edit) => edit.refusal),
    add: (patch) => {
      const replaced = edits.filter(({ field }) => Object.hasOwn(patch, field))
      // The new value may fix all that were refused with the old one, as an end date is for a start.
      const retried = edits.filter(({ refusal }) => replaced.some((edit) => edit.refusal === refusal))
      setRefusal(retried, undefined)
      const added = Object.entries<unknown>({ ...patch }).map(([field, value]) => ({
        field,
        value,
        refusal: undefined,
      }))
      edits = [...edits.filter((edit) => !replaced.includes(edit)), ...added]
    },
    drop: (batch) => {
      edits = edits.filter((edit) => !batch.includes(edit))
    },
    replace: (batch) => {
      edits = batch
    },
  }
}
