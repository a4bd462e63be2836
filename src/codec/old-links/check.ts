/** Holds a definition to its ledger of links, and works out the ledger's next text. */
import type { Codec } from "../search/codec.js"
import { type Break, makeJudge } from "./judge.js"
import { type Entry, formatEntry, header, parseLedger } from "./ledger.js"
import { entriesOf, entryOf } from "./links.js"
import { holds } from "./plain.js"
import { reportOf } from "./report.js"

interface Checked {
  /** The ledger with today's links added. */
  readonly after: string
  /** A field for which no value was found, and which no link of the ledger sets. */
  readonly uncovered: string | undefined
}

/** The lines with each break accepted. A link that no longer opens has nothing left to record. */
const accepting = (lines: ReadonlyArray<string>, breaks: ReadonlyArray<Break>): Array<string> =>
  lines.flatMap((line, index) => {
    const broken = breaks.find(({ entry }) => entry.line === index + 1)
    if (!broken) return [line]
    return broken.accepted ? [formatEntry(broken.accepted)] : []
  })

const appending = (text: string, entries: ReadonlyArray<Entry>): string => {
  if (entries.length === 0) return text
  const newline = text.includes("\r\n") ? "\r\n" : "\n"
  const ended = text === "" || text.endsWith("\n") ? text : text + newline
  return ended + entries.map((entry) => formatEntry(entry) + newline).join("")
}

/** What the ledger lacks: today's links, and the values of the links that the user added without any. */
const additions = (codec: Codec, entries: ReadonlyArray<Entry>, ledger: ReadonlyArray<Entry>): Array<Entry> => {
  const recorded = new Map<string, Array<[name: string, value: unknown]>>()
  const record = ({ link, values = {} }: Entry): void => {
    recorded.set(link, [...(recorded.get(link) ?? []), ...Object.entries(values)])
  }
  ledger.forEach(record)

  const pasted = ledger.filter(({ values }) => !values).map(({ link }) => entryOf(codec, link))
  return [...entries, ...pasted].flatMap(({ link, values = {} }) => {
    const known = recorded.get(link) ?? []
    const isNew = ([name, value]: [string, unknown]): boolean =>
      !known.some(([knownName, knownValue]) => knownName === name && holds(knownValue, value))
    const fresh = Object.entries(values).filter(isNew)
    const entry = { link, values: Object.fromEntries(fresh) }
    record(entry)
    return fresh.length > 0 ? [entry] : []
  })
}

/** Throws if a link of the ledger would open differently, unless told to accept that. `path` is for messages. */
export const checkLedger = (
  codec: Codec,
  text: string | undefined,
  { path, accept }: { readonly path: string; readonly accept: boolean },
): Checked => {
  const before = text ?? header
  const ledger = parseLedger(before, path)
  const breaks = ledger.flatMap(makeJudge(codec, ledger))
  if (breaks.length > 0 && !accept) throw new Error(reportOf(breaks, path))

  const kept = accepting(before.split("\n"), breaks).join("\n")
  const remaining = parseLedger(kept, path)
  const { entries, unsampled } = entriesOf(codec)
  const sets = (link: string, name: string): boolean => Object.hasOwn(entryOf(codec, link).values, name)
  return {
    after: appending(kept, additions(codec, entries, remaining)),
    uncovered: unsampled.find((name) => !remaining.some(({ link }) => sets(link, name))),
  }
}
