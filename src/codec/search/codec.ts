/** The untyped core of a Search: it reads plain queries into values. The runtime uses it too. */
import type { Issue } from "../errors.js"
import { unescapeOrKeep } from "../query.js"
import type { Fault } from "../spelling/spelling.js"
import type { CrossCheck } from "./cross-checks.js"
import { type Field, issueOf, type Raw, readField, sameText } from "./field.js"
import type { Layout } from "./layout.js"
import { hasBrackets } from "./raw.js"

export type Values = Readonly<Record<string, unknown>>

/** All that makes a Search. The combinators work on this. */
export interface Definition {
  readonly fields: ReadonlyArray<Field>
  readonly resets: ReadonlyArray<readonly [target: string, sources: ReadonlyArray<string>]>
  readonly checks: ReadonlyArray<CrossCheck>
  readonly arrange: (fields: ReadonlyArray<Field>) => Layout
  /** The earlier definitions whose links it also reads. Where two give a value, the first wins. */
  readonly migrations?: ReadonlyArray<Migration>
}

export interface Migration {
  readonly old: Definition
  readonly convert: (old: Values) => Values
  /** The names of the fields that `convert` may give values to. */
  readonly targets: ReadonlyArray<string>
  /** Such fields that `pick` left out. A write that drops the old keys still has to keep their values. */
  readonly leftOut: ReadonlyArray<Definition>
  /** Carried here and not imported, so that only an app that migrates bundles the code for it. */
  readonly wrapLayout: (layout: Layout, definition: Definition) => Layout
}

/** What one query holds. */
export interface Snapshot {
  readonly query: string
  readonly raws: ReadonlyArray<Raw>
  readonly values: Values
  readonly issues: ReadonlyArray<Issue>
  /** How many of the first issues are about packed or old keys, which are looked at again on every read. */
  readonly layoutIssues: number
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

// Unescaped, a text that starts with %26 would pass for the entry of a bracket key.
const comparable = (entry: string): string => (hasBrackets(entry) ? "[" : "=") + unescapeOrKeep(entry)

const sameRaw = (a: Raw, b: Raw): boolean => sameText(a, b) || sameText(a?.map(comparable), b?.map(comparable))

/** Puts the fields that fail a check back to their defaults, and gives them with the reason. */
const applyChecks = (
  definition: Definition,
  values: Record<string, unknown>,
  rejected = new Map<Field, Fault>(),
): Map<Field, Fault> => {
  const stillSet = (names: ReadonlyArray<string>): Array<Field> =>
    definition.fields.filter((field) => names.includes(field.name) && !rejected.has(field))
  for (const check of definition.checks) {
    const failure = check(values)
    if (!failure) continue
    // If the fields that it names have fallen back and it still fails, all of them do.
    const named = stillSet(failure.named)
    const failed = named.length > 0 ? named : stillSet(failure.all)
    for (const field of failed) {
      values[field.name] = field.fallback()
      rejected.set(field, failure.fault)
    }
    if (failed.length > 0) return applyChecks(definition, values, rejected)
  }
  return rejected
}

const layoutOf = (definition: Definition): Layout => {
  const layout = definition.arrange(definition.fields)
  const [migration] = definition.migrations ?? []
  return migration ? migration.wrapLayout(layout, definition) : layout
}

export const makeCodec = (definition: Definition): Codec => {
  const { fields, checks } = definition
  const layout = layoutOf(definition)
  // Spreading this gives every result one shape, in which `__proto__` is a property like any other.
  const template: Values = Object.fromEntries(fields.map(({ name }) => [name, undefined]))
  const positions = new Map(fields.map(({ name }, index) => [name, index]))

  /** Blames the fields that the link sets, if there are any. */
  const issuesOfChecks = (rejected: ReadonlyMap<Field, Fault>, raws: ReadonlyArray<Raw>): Array<Issue> => {
    const all = Array.from(rejected, ([field, fault]) => ({ field, fault, raw: raws[fields.indexOf(field)] }))
    const present = all.filter(({ raw }) => raw)
    return (present.length > 0 ? present : all).map(({ field, raw, fault }) => issueOf(field, raw, fault))
  }

  const read = (query: string, previous?: Snapshot): Snapshot => {
    const issues: Array<Issue> = []
    const raws = layout.gather(query, issues)
    const layoutIssues = issues.length
    const values = { ...template }
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!
      if (previous && sameRaw(previous.raws[index], raws[index]) && !previous.rejected?.has(field)) {
        values[field.name] = previous.values[field.name]
        for (let at = previous.layoutIssues; at < previous.issues.length; at++) {
          const issue = previous.issues[at]!
          if (issue.field === field.name) issues.push(issue)
        }
      } else {
        values[field.name] = readField(field, raws[index], issues)
      }
    }
    const rejected = checks.length > 0 ? applyChecks(definition, values) : undefined
    if (rejected?.size) issues.push(...issuesOfChecks(rejected, raws))
    return { query, raws, values, issues, layoutIssues, rejected }
  }

  return { ...definition, layout, positions, read }
}
