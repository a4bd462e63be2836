/** The engine behind a Search: it reads plain queries into untyped values. The runtime uses it too. */
import type { Issue } from "../errors.js"
import { unescapeOrKeep } from "../query.js"
import type { Fault } from "../spelling/spelling.js"
import type { CrossCheck } from "./cross-checks.js"
import { type Field, issueOf, type Raw, readField, sameText } from "./field.js"
import type { Layout } from "./layout.js"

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

export interface Codec extends Definition {
  readonly layout: Layout
  /** Each field's index, by its name. */
  readonly positions: ReadonlyMap<string, number>
  /** A field whose text is as it was in `previous` keeps its value from there. */
  read(query: string, previous?: Snapshot): Snapshot
}

const sameRaw = (a: Raw, b: Raw): boolean => sameText(a, b) || sameText(a?.map(unescapeOrKeep), b?.map(unescapeOrKeep))

export const makeCodec = (definition: Definition): Codec => {
  const { fields, checks } = definition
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

  return { ...definition, layout, positions, read }
}
