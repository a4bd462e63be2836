/** From a patch to the edits of a query: the fields that it names, their resets, and the checks across fields. */
import { differ } from "../compare.js"
import { Fault } from "../spelling/spelling.js"
import type { Codec, Snapshot, Values } from "./codec.js"
import { type Field, joinRaw, readField, refusal, rewrite, writeField } from "./field.js"
import type { Edits } from "./layout.js"

export interface Change {
  readonly edits: Edits
  /** Whether the edits do more than spell the same state another way. */
  readonly matters: boolean
}

/** Refuses edits that a cross-field check would undo. A failure that the link had already does not block them. */
const guard = (codec: Codec, from: Snapshot, edits: Edits, patch: Values): void => {
  const isEdited = (field: Field): boolean => !!edits.get(field) || !from.rejected!.has(field)
  const after = codec.read(codec.layout.splice(from.query, edits), from)
  const failure = [...after.rejected!].find(([field]) => isEdited(field))
  if (!failure) return
  const [failed, fault] = failure
  const stale = [...from.rejected!.keys()].filter((field) => !edits.has(field))
  if (stale.length === 0) {
    const { name } = edits.has(failed) ? failed : [...edits.keys()][0]!
    throw refusal(name, patch[name], fault)
  }
  // These show their defaults already, so dropping their text changes nothing that the user sees.
  for (const field of stale) edits.set(field, "")
  guard(codec, from, edits, patch)
}

/** Whether writing `value` as `pairs` changes the field. The old value is only encoded if nothing else tells. */
const isNew = (codec: Codec, index: number, old: unknown, value: unknown, pairs: string): boolean => {
  const field = codec.fields[index]!
  let next = value
  if (!pairs) next = field.fallback()
  else if (field.spelling.inexact) next = readField(field, codec.layout.gather(pairs, [])[index], [])
  if (differ(old, next)) return true
  return typeof old === "object" && (pairs || rewrite(field, next)) !== rewrite(field, old)
}

/** The edits that make a patch, with its resets. Throws an `EncodeError`. */
export const plan = (codec: Codec, from: Snapshot, patch: Values): Change => {
  const { fields, positions, resets, checks } = codec
  const named = Object.keys(patch).map((name) => {
    const index = positions.get(name)
    if (index === undefined) throw refusal(name, patch[name], new Fault("is for a field that does not exist"))
    return index
  })
  const edits: Edits = new Map()
  const changed = new Set<string>()
  let matters = false
  const edit = (index: number, value: unknown): void => {
    const field = fields[index]!
    const pairs = writeField(field, value)
    const present = !!from.raws[index]
    edits.set(field, pairs)
    if (isNew(codec, index, from.values[field.name], value, pairs)) changed.add(field.name)
    // Removing a key, showing a default and mending an issue change the link though not the value.
    matters ||=
      changed.has(field.name) ||
      (present ? value === undefined : !!pairs) ||
      from.issues.some((issue) => issue.field === field.name)
  }
  for (const index of named.sort((a, b) => a - b)) edit(index, patch[fields[index]!.name])
  // A Set's loop also visits what is added during it, so one reset can cause another.
  for (const name of changed) {
    for (const [target, sources] of resets) {
      const index = sources.includes(name) ? positions.get(target) : undefined
      if (index !== undefined && !edits.has(fields[index]!)) edit(index, undefined)
    }
  }
  if (checks.length > 0 && edits.size > 0) guard(codec, from, edits, patch)
  return { edits, matters }
}

/** The edits that spell every field of a snapshot the way that it is written today. */
export const respell = ({ fields }: Codec, { raws, values }: Snapshot, shown: (index: number) => boolean): Edits =>
  new Map(
    fields.map((field, index) => [
      field,
      shown(index) ? (rewrite(field, values[field.name]) ?? joinRaw(field, raws[index])) : "",
    ]),
  )

/** The edits that respell the fields that a query has. None if it would stay as it is. */
export const planClean = (codec: Codec, from: Snapshot): Change => {
  const edits = respell(codec, from, (index) => !!from.raws[index])
  const matters = codec.layout.splice(from.query, edits) !== from.query
  if (!matters) edits.clear()
  return { edits, matters }
}
