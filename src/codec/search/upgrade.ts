/** One migration: from a query with old keys to the query that holds the same state in today's. */
import { EncodeError, type Issue } from "../errors.js"
import { quote } from "../spelling/spelling.js"
import { isStruct } from "../values.js"
import { type Definition, makeCodec, type Migration, type Values } from "./codec.js"
import { type Field, issueOf, joinRaw, type Raw, readField, writeField } from "./field.js"
import { keysOf, versionsOf } from "./keys.js"
import type { Edits, Layout } from "./layout.js"

export interface Upgrader {
  /** Whatever has a key in the old links. */
  readonly owners: ReadonlyArray<Field>
  /** Gives the query itself if it has no old keys. */
  upgrade(query: string, issues: Array<Issue>): string
}

/** Some fields, and a layout that has them. */
interface Part {
  readonly fields: ReadonlyArray<Field>
  readonly layout: Layout
}

/** A field with the text that a query has for it. */
interface Found {
  readonly field: Field
  readonly raw: NonNullable<Raw>
}

const partOf = ({ fields, arrange }: Definition): Part => ({ fields, layout: arrange(fields) })

const findIn = (parts: ReadonlyArray<Part>, query: string, issues: Array<Issue> = []): Array<Found> =>
  parts.flatMap((part) => {
    const raws = part.layout.gather(query, issues)
    return part.fields.flatMap((field, index) => (raws[index] ? [{ field, raw: raws[index] }] : []))
  })

const packOverLimit = (parts: ReadonlyArray<Part>, query: string): Issue | undefined => {
  const issues: Array<Issue> = []
  findIn(parts, query, issues)
  return issues.find(({ reason }) => reason === "TooLarge")
}

const spliceIn = (parts: ReadonlyArray<Part>, query: string, edits: Edits): string =>
  parts.reduce((spliced, { fields, layout }) => {
    const own = new Map([...edits].filter(([field]) => fields.includes(field)))
    return own.size > 0 ? layout.splice(spliced, own) : spliced
  }, query)

const removing = (fields: ReadonlyArray<Field>): Edits => new Map(fields.map((field) => [field, ""]))

const isValid = ({ field, raw }: Found): boolean => {
  const issues: Array<Issue> = []
  readField(field, raw, issues)
  return issues.length === 0
}

const shareKey = (a: Field, b: Field): boolean =>
  [a.key, ...a.aliases].some((key) => key === b.key || b.aliases.includes(key))

/** The definition to read old links with. `Search.packed` around a migrated Search packs the old keys too. */
export const oldDefinition = (definition: Definition, { old, targets }: Migration): Definition => {
  const pack = definition.fields.find(({ name }) => targets.includes(name))?.pack
  if (!pack) return old
  const oldFields = versionsOf(old).flatMap(({ fields }) => fields)
  if (oldFields.some((field) => field.pack || keysOf(field).includes(pack.key))) return old
  const packed = (version: Definition): Definition => ({
    ...version,
    fields: version.fields.map((field) => ({ ...field, pack })),
    arrange: definition.arrange,
    migrations: (version.migrations ?? []).map((earlier) => ({ ...earlier, old: packed(earlier.old) })),
  })
  return packed(old)
}

export const makeUpgrader = (definition: Definition, layout: Layout, migration: Migration): Upgrader => {
  const old = makeCodec(oldDefinition(definition, migration))
  const oldParts = versionsOf(old).map(partOf)
  const oldFields = oldParts.flatMap(({ fields }) => fields)
  const leftOut = migration.leftOut.map(partOf)
  const todaysParts = [{ fields: definition.fields, layout }, ...leftOut]
  const todaysKeys = new Set(todaysParts.flatMap(({ fields }) => fields.flatMap(keysOf)))
  const visible = definition.fields.filter(({ name }) => migration.targets.includes(name))
  const targets = [...visible, ...leftOut.flatMap(({ fields }) => fields)]
  const shared = todaysParts.flatMap(({ fields }) => fields.filter((a) => oldFields.some((b) => shareKey(a, b))))

  /** Under a key that both definitions have, the text is today's unless only the old one can read it. */
  const todaysShare = (query: string, oldTexts: ReadonlyArray<Found>): Array<Found> => {
    if (shared.length === 0) return []
    const readsAsOld = (field: Field): boolean => oldTexts.some((text) => shareKey(text.field, field) && isValid(text))
    return findIn(todaysParts, query).filter(
      (text) => shared.includes(text.field) && (isValid(text) || !readsAsOld(text.field)),
    )
  }

  const withoutOldKeys = (query: string, fields: ReadonlyArray<Field>, kept: ReadonlyArray<Found>): string => {
    const stripped = spliceIn(oldParts, query, removing(fields))
    // The old definition has packed the rest again, and its limit may be higher than today's.
    const issue = packOverLimit(todaysParts, stripped)
    if (issue && !packOverLimit(todaysParts, query)) {
      throw new EncodeError({ field: issue.field, reason: "TooLarge", message: issue.message })
    }
    // An old field goes with all its keys, and one of them may have held today's text.
    const remaining = findIn(todaysParts, stripped).map(({ field }) => field)
    const lost = kept.filter(({ field }) => !remaining.includes(field))
    return spliceIn(todaysParts, stripped, new Map(lost.map(({ field, raw }) => [field, joinRaw(field, raw)])))
  }

  const convert = (values: Values, report: (cause: string) => void): Values => {
    try {
      const converted: unknown = migration.convert(values)
      if (isStruct(converted)) return converted
      report(`was converted to ${quote(converted)}, which is not an object of values`)
    } catch (error) {
      report(`made its migration throw: ${String(error)}`)
    }
    return {}
  }

  const withValues = (query: string, values: Values, report: (cause: string, field?: Field) => void): string => {
    const present = findIn(todaysParts, query).map(({ field }) => field)
    let result = query
    for (const [name, value] of Object.entries(values)) {
      const field = targets.find((target) => target.name === name)
      if (!field) report(`was converted to "${name}", which is not a field`)
      if (!field || value === undefined || present.includes(field)) continue
      try {
        result = spliceIn(todaysParts, result, new Map([[field, writeField(field, value)]]))
      } catch (error) {
        const { message } = error as EncodeError
        if (visible.includes(field)) report(`was converted to a value that is refused. ${message}`, field)
      }
    }
    return result
  }

  const upgrade = (query: string, issues: Array<Issue>): string => {
    const packIssues: Array<Issue> = []
    const candidates = findIn(oldParts, query, packIssues)
    const badPacks = packIssues.filter(({ key }) => !todaysKeys.has(key))
    if (candidates.length === 0 && badPacks.length === 0) return query
    const kept = todaysShare(query, candidates)
    const oldTexts = findIn(oldParts, spliceIn(todaysParts, query, removing(kept.map(({ field }) => field))))
    const [first] = oldTexts
    if (!first && badPacks.length === 0) return query

    const inBadPack = oldFields.filter(({ pack }) => badPacks.some(({ key }) => key === pack?.key))
    const stripped = withoutOldKeys(query, [...oldTexts.map(({ field }) => field), ...inBadPack], kept)
    if (!first) {
      issues.push(...badPacks)
      return stripped
    }

    const reading = old.read(query)
    const oldIssues = reading.issues.filter(
      ({ key }) => !todaysKeys.has(key) || oldTexts.some(({ field }) => field.key === key),
    )
    const report = (cause: string, { name } = first.field): void => {
      // What goes wrong with the fallback of an invalid key is no second issue.
      if (oldIssues.length > 0) return
      issues.push(issueOf({ name, key: first.field.key }, first.raw, { reason: "Invalid", cause }))
    }
    const converted = convert(reading.values, report)
    const names = Object.keys(converted)
    const setsOnlyLeftOut = leftOut.length > 0 && names.length > 0 && !visible.some(({ name }) => names.includes(name))
    if (!setsOnlyLeftOut) issues.push(...oldIssues)
    return withValues(stripped, converted, report)
  }

  return { owners: old.layout.owners, upgrade }
}
