/** The links that a ledger holds for a definition. */
import { type Codec, makeCodec, type Snapshot } from "../search/codec.js"
import type { Field } from "../search/field.js"
import { queryOf } from "../search/input.js"
import { oldDefinition } from "../search/upgrade.js"
import type { Entry } from "./ledger.js"
import { toPlain } from "./plain.js"
import { readOnlyPairs, type Sample, writtenSamples } from "./spellings.js"

type Setting = readonly [Field, string]
type Samples = ReadonlyMap<Field, ReadonlyArray<Sample>>

export const open = (codec: Codec, link: string): Snapshot => codec.read(queryOf(link, codec.layout.owners))

export const plainValues = (fields: ReadonlyArray<Field>, { values }: Snapshot): Record<string, unknown> =>
  Object.fromEntries(fields.map((field) => [field.name, toPlain(field, values[field.name])]))

/** The link with the values of the fields that it sets. */
export const entryOf = (codec: Codec, link: string): Required<Omit<Entry, "line">> => {
  const snapshot = open(codec, link)
  const fields = codec.fields.filter((_, index) => snapshot.raws[index])
  return { link, values: plainValues(fields, snapshot) }
}

/** Neighbouring numbers and dates, each way round, for a check such as `min <= max` that may come later. */
const crossings = (samples: Samples): Array<Array<Setting>> =>
  [(value: unknown) => typeof value === "number", (value: unknown) => value instanceof Date].flatMap((isOfKind) => {
    const ranges = [...samples].flatMap(([field, all]) => {
      const sorted = all.filter(({ value }) => isOfKind(value)).sort((a, b) => Number(a.value) - Number(b.value))
      if (sorted.length < 2) return []
      return [{ low: [field, sorted[0]!.pairs] as const, high: [field, sorted.at(-1)!.pairs] as const }]
    })
    return ranges.slice(1).flatMap((second, index) => {
      const first = ranges[index]!
      return [
        [first.low, second.high],
        [first.high, second.low],
      ]
    })
  })

const makeLinks = (codec: Codec): { bare: string | undefined; links: Array<string>; samples: Samples } => {
  const samples: Samples = new Map(codec.fields.map((field) => [field, writtenSamples(field)]))
  const settings = [...samples].flatMap(([field, all]) => all.map(({ pairs }): Setting => [field, pairs]))
  const typical = [...samples].flatMap(([field, all]) => all.slice(0, 1).map(({ pairs }): Setting => [field, pairs]))
  const required = typical.filter(([field]) => field.required)

  const opening = (chosen: ReadonlyArray<Setting>): string | undefined => {
    try {
      const query = codec.layout.splice("", new Map([...required, ...chosen]))
      return codec.read(query).issues.length === 0 ? `?${query}` : undefined
    } catch {
      // Fields that share a packed key can pass its limit together.
      return undefined
    }
  }
  /** A check across fields may need another field to be set too. */
  const linkWith = (chosen: ReadonlyArray<Setting>): string | undefined => {
    const alone = opening(chosen)
    if (alone !== undefined || codec.checks.length === 0) return alone
    const companion = settings.find((setting) => opening([setting, ...chosen]))
    return companion && opening([companion, ...chosen])
  }

  const byField = [...samples].flatMap(([field, written]) =>
    [...written.map(({ pairs }) => pairs), ...readOnlyPairs(field, written)].map((pairs): Array<Setting> => [
      [field, pairs],
    ]),
  )
  const own = [...byField, ...crossings(samples), typical].flatMap((chosen) => linkWith(chosen) ?? [])
  const old = (codec.migrations ?? []).flatMap(
    (migration) => makeLinks(makeCodec(oldDefinition(codec, migration))).links,
  )
  const links = [...own, ...old.filter((link) => open(codec, link).issues.length === 0)]
  return { bare: linkWith([]), links, samples }
}

/** Each default, and then each field's links. `unsampled` names the fields for which no value was found. */
export const entriesOf = (codec: Codec): { entries: Array<Entry>; unsampled: Array<string> } => {
  const { bare, links, samples } = makeLinks(codec)
  const defaultsAt = (link: string): Array<Entry> => {
    const snapshot = open(codec, link)
    const unset = codec.fields.filter((_, index) => !snapshot.raws[index])
    return unset.map((field) => ({ link, values: plainValues([field], snapshot) }))
  }
  return {
    entries: [...(bare === undefined ? [] : defaultsAt(bare)), ...links.map((link) => entryOf(codec, link))],
    unsampled: codec.fields.filter((field) => samples.get(field)!.length === 0).map(({ name }) => name),
  }
}
