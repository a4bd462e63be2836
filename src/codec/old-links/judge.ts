/** Whether a recorded link opens as it did. */
import type { Issue } from "../errors.js"
import { type Codec, makeCodec, type Migration, type Snapshot, type Values } from "../search/codec.js"
import { type Field, joinRaw, readField, rewrite } from "../search/field.js"
import { plainLayout } from "../search/layout.js"
import { oldDefinition } from "../search/upgrade.js"
import { olderFormats, stagesOf } from "./formats.js"
import type { Entry } from "./ledger.js"
import { open, plainValues } from "./links.js"
import { absent, holds, toPlain } from "./plain.js"

export interface Break {
  readonly entry: Entry
  readonly cause: "removed" | "key" | "default" | "value" | "refused" | "required"
  /** The field that is to blame, by its name in the ledger or in the issue. */
  readonly name: string
  readonly issue?: Issue
  /** Today's values of the recorded fields. */
  readonly now: Values
  /** The entry as it would be recorded today, if the link still sets the same fields. */
  readonly accepted?: Entry
}

/** One version of a definition, as the ledger sees it. */
interface Version {
  fieldFor(name: string): Field | undefined
  /** Whether the link gives the field that the ledger calls `name` its recorded value, or what that migrates to. */
  keeps(link: string, name: string, recorded: unknown): boolean
}

/** The field that took over from one that is gone: a name in the code is no part of a link. */
const successorOf = (codec: Codec, ledger: ReadonlyArray<Entry>, name: string): Field | undefined => {
  const byKey = codec.fields.find(({ key, aliases }) => key === name || aliases.includes(name))
  if (byKey) return byKey
  // Otherwise it is the field whose text varies most among the links that set the old one alone.
  const alone = 1 + codec.fields.filter(({ required }) => required).length
  const own = ledger.filter(({ values = {} }) => Object.hasOwn(values, name) && Object.keys(values).length <= alone)
  const snapshots = own.map(({ link }) => open(codec, link))
  const variety = codec.fields.map(
    (field, index) => new Set(snapshots.map(({ raws }) => joinRaw(field, raws[index]))).size,
  )
  const most = Math.max(2, ...variety)
  return codec.fields[variety.indexOf(most)]
}

const converted = ({ convert }: Migration, values: Values): Values => {
  try {
    return { ...convert(values) }
  } catch {
    // It is only ever called for a link with an old key, and there the Search has made an issue of this.
    return {}
  }
}

const makeVersion = (codec: Codec, ledger: ReadonlyArray<Entry>): Version => {
  const earlier = (codec.migrations ?? []).map((migration) => {
    const old = makeCodec(oldDefinition(codec, migration))
    return { migration, old, version: makeVersion(old, ledger) }
  })
  const withoutMigrations = makeCodec({ ...codec, migrations: [] })
  const known = new Map<string, Field | undefined>(codec.fields.map((field) => [field.name, field]))
  const fieldFor = (name: string): Field | undefined => {
    if (!known.has(name)) known.set(name, successorOf(withoutMigrations, ledger, name))
    return known.get(name)
  }

  /** Today's spelling wins over an older one that reads the same text, so the two must say the same. */
  const agrees = (field: Field, value: unknown, { values }: Snapshot): boolean =>
    rewrite(field, value === undefined ? field.fallback() : value) === rewrite(field, values[field.name])

  /** Whether an older format of `Param.oneOf` knows the recorded value, and turns it into today's. */
  const readsAsOlder = (field: Field, snapshot: Snapshot, recorded: unknown): boolean =>
    olderFormats(field).some((format) =>
      stagesOf(format).some((stage) => {
        // A default has no text in the link, so it is given the one that it had.
        const written = rewrite({ ...stage, showDefault: true }, recorded) ?? ""
        const raw = snapshot.raws[codec.fields.indexOf(field)] ?? plainLayout([stage]).gather(written, [])[0]
        const value = readField(format, raw, [])
        const isKnown = value !== undefined && holds(recorded, toPlain(stage, readField(stage, raw, [])))
        return isKnown && agrees(field, value, snapshot)
      }),
    )

  const keeps: Version["keeps"] = (link, name, recorded) => {
    const snapshot = open(codec, link)
    const field = fieldFor(name)
    if (field && holds(recorded, toPlain(field, snapshot.values[field.name]))) return true
    if (field && readsAsOlder(field, snapshot, recorded)) return true
    return earlier.some(({ migration, old, version }) => {
      if (!version.keeps(link, name, recorded)) return false
      const isStillAField = codec.positions.has(name)
      if (recorded === absent && !isStillAField) return true
      const values = converted(migration, open(old, link).values)
      if (isStillAField && !Object.hasOwn(values, name)) return false
      const given = codec.fields.filter((target) => target === field || values[target.name] !== undefined)
      return given.every(
        (target) => !Object.hasOwn(values, target.name) || agrees(target, values[target.name], snapshot),
      )
    })
  }
  return { fieldFor, keeps }
}

/** Gives an entry's break in an array of one, or an empty array. */
export const makeJudge = (codec: Codec, ledger: ReadonlyArray<Entry>): ((entry: Entry) => Array<Break>) => {
  const today = makeVersion(codec, ledger)
  const everything = new Map(codec.fields.map((field) => [field, ""]))

  const causeOf = (name: string, { query, raws }: Snapshot): Break["cause"] => {
    const field = today.fieldFor(name)
    if (field && raws[codec.fields.indexOf(field)]) return "value"
    const hasUnreadKey = codec.layout.splice(query, everything) !== ""
    if (field) return hasUnreadKey ? "key" : "default"
    return "removed"
  }

  return (entry) => {
    const { link, values = {} } = entry
    const snapshot = open(codec, link)
    const names = Object.keys(values)
    const [issue] = snapshot.issues
    const name = issue?.field ?? names.find((name) => !today.keeps(link, name, values[name]))
    if (name === undefined) return []

    const successors = names.flatMap((name) => today.fieldFor(name) ?? [])
    const set = codec.fields.filter((_, index) => snapshot.raws[index])
    const now = plainValues([...new Set([...successors, ...set])], snapshot)
    if (issue) return [{ entry, name, now, issue, cause: issue.reason === "Missing" ? "required" : "refused" }]
    const cause = causeOf(name, snapshot)
    const isStillRead = cause === "value" || cause === "default"
    return [{ entry, name, now, cause, ...(isStillRead && { accepted: { link, values: now } }) }]
  }
}
