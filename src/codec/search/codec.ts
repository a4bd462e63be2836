/** The engine behind a Search, on plain queries and untyped values. The runtime uses it too. */
import type { Issue } from "../errors.js"
import { unescapeOrKeep } from "../query.js"
import { Fault } from "../spelling/spelling.js"
import type { CrossCheck } from "./cross-checks.js"
import { type Field, issueOf, type Raw, readField, refusal, sameText, writeField } from "./field.js"
import type { Edits, Layout } from "./layout.js"

export type Values = Readonly<Record<string, unknown>>

/** All that makes a Search. The combinators work on this. */
export interface Definition {
  readonly fields: ReadonlyArray<Field>
  readonly resets: ReadonlyArray<readonly [target: string, sources: ReadonlyArray<string>]>
  readonly checks: ReadonlyArray<CrossCheck>
  readonly arrange: (fields: ReadonlyArray<Field>) => Layout
}

/** What one query holds. */
export interface Snapshot {
  readonly query: string
  readonly raws: ReadonlyArray<Raw>
  readonly values: Values
  readonly issues: ReadonlyArray<Issue>
  /** The fields that fell back because of a cross-field check. */
  readonly rejected: ReadonlyMap<Field, Fault> | undefined
}

export interface Change {
  readonly edits: Edits
  /** Whether the edits do more than spell the same state another way. */
  readonly matters: boolean
}

export interface Codec extends Definition {
  readonly layout: Layout
  /** Each field's index, by its name. */
  readonly positions: ReadonlyMap<string, number>
  /** A field whose text is as it was in `previous` keeps its value from there. */
  read(query: string, previous?: Snapshot): Snapshot
  /** The edits that make a patch, with its resets. Throws an `EncodeError`. */
  plan(from: Snapshot, patch: Values): Change
}

const sameRaw = (a: Raw, b: Raw): boolean => sameText(a, b) || sameText(a?.map(unescapeOrKeep), b?.map(unescapeOrKeep))

/** The field's part of a query for a value that was read. A value that cannot be written again has none. */
export const rewrite = (field: Field, value: unknown): string | undefined => {
  try {
    return writeField(field, value)
  } catch {
    return undefined
  }
}

export const makeCodec = (definition: Definition): Codec => {
  const { fields, resets, checks } = definition
  const layout = definition.arrange(fields)
  // Spreading this gives every result one shape, in which `__proto__` is a property like any other.
  const template: Values = Object.fromEntries(fields.map(({ name }) => [name, undefined]))
  const positions = new Map(fields.map(({ name }, index) => [name, index]))

  const crossCheck = (values: Record<string, unknown>, rejected = new Map<Field, Fault>()): typeof rejected => {
    for (const check of checks) {
      const failure = check(values)
      if (!failure) continue
      const open = (names: ReadonlyArray<string>): Array<Field> =>
        fields.filter((field) => names.includes(field.name) && !rejected.has(field))
      // If the fields that it names have fallen back and it still fails, all of them do.
      const failed = open(open(failure.named)[0] ? failure.named : failure.all)
      for (const field of failed) {
        values[field.name] = field.fallback()
        rejected.set(field, failure.fault)
      }
      if (failed[0]) return crossCheck(values, rejected)
    }
    return rejected
  }

  const read = (query: string, previous?: Snapshot): Snapshot => {
    const issues: Array<Issue> = []
    const raws = layout.gather(query, issues)
    const values = { ...template }
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!
      const { name, key } = field
      if (previous && sameRaw(previous.raws[index], raws[index]) && !previous.rejected?.has(field)) {
        values[name] = previous.values[name]
        for (const issue of previous.issues) if (issue.key === key) issues.push(issue)
      } else values[name] = readField(field, raws[index], issues)
    }
    const rejected = checks[0] && crossCheck(values)
    if (rejected?.size) {
      const present = [...rejected].filter(([field]) => raws[fields.indexOf(field)])
      for (const [field, fault] of present[0] ? present : rejected) {
        issues.push(issueOf(field, raws[fields.indexOf(field)], fault))
      }
    }
    return { query, raws, values, issues, rejected }
  }

  /** Refuses edits that a cross-field check would undo. A failure that the link had already does not block them. */
  const guard = (from: Snapshot, edits: Edits, patch: Values): void => {
    const isEdited = (field: Field): boolean => !!edits.get(field) || !from.rejected!.has(field)
    const [failure] = [...read(layout.splice(from.query, edits), from).rejected!].filter(([field]) => isEdited(field))
    if (!failure) return
    const stale = [...from.rejected!.keys()].filter((field) => !edits.has(field))
    if (!stale[0]) {
      const { name } = edits.has(failure[0]) ? failure[0] : [...edits.keys()][0]!
      throw refusal(name, patch[name], failure[1])
    }
    // These show their defaults already, so dropping their text changes nothing that the user sees.
    for (const field of stale) edits.set(field, "")
    guard(from, edits, patch)
  }

  const plan = (from: Snapshot, patch: Values): Change => {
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
      const before = rewrite(field, from.values[field.name])
      if ((pairs || rewrite(field, field.fallback())) !== before) changed.add(field.name)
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
    if (checks[0] && edits.size) guard(from, edits, patch)
    return { edits, matters }
  }

  return { ...definition, layout, positions, read, plan }
}
