import type { Codec } from "../codec/search/codec.js"
import { codecOf } from "../codec/search/search.js"
import type { Fields, Search } from "../codec/search/types.js"
import { type Break, makeJudge } from "./old-links/judge.js"
import { type Entry, formatEntry, header, parseLedger } from "./old-links/ledger.js"
import { entriesOf, entryOf } from "./old-links/links.js"
import { holds } from "./old-links/plain.js"
import { reportOf } from "./old-links/report.js"

export interface OldLinksOptions {
  /** Accepts that old links open differently: their lines are recorded again, or dropped. It does nothing in CI. */
  readonly update?: boolean | undefined
}

interface Files {
  existsSync(file: string | URL): boolean
  mkdirSync(folder: string, options: { recursive: true }): void
  readFileSync(file: string | URL, encoding: "utf8"): string
  writeFileSync(file: string | URL, text: string): void
}

interface Process {
  readonly env: Readonly<Record<string, string | undefined>>
  getBuiltinModule(name: "node:fs"): Files
  getBuiltinModule(name: "node:path"): { dirname(path: string): string }
  getBuiltinModule(name: "node:url"): { fileURLToPath(url: URL): string }
}

/** Node's modules are not imported, so that this entry also loads in a browser. */
const nodeProcess = (): Process => {
  const { process } = globalThis as { process?: Partial<Process> }
  if (process?.getBuiltinModule) return process as Process
  throw new Error("checkOldLinks reads a file, so run it in Node 20.16 or later, not in a browser.")
}

const isCi = ({ env }: Process): boolean => !["", "0", "false"].includes(env.CI ?? "")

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

/**
 * Throws if a link in the ledger `file` would now open differently, and otherwise adds today's links to it.
 *
 * @example
 * test("old links still open", () => checkOldLinks(Films, "test/films.links"))
 */
export const checkOldLinks = <F extends Fields>(
  search: Search<F>,
  file: string | URL,
  { update = false }: OldLinksOptions = {},
): void => {
  const codec = codecOf(search)
  const process = nodeProcess()
  const files = process.getBuiltinModule("node:fs")
  const path = typeof file === "string" ? file : process.getBuiltinModule("node:url").fileURLToPath(file)
  const mayWrite = !isCi(process)
  const exists = files.existsSync(path)
  if (!exists && !mayWrite) {
    throw new Error(`checkOldLinks: ${path} does not exist. Run the test once without CI set, and commit that file.`)
  }

  const before = exists ? files.readFileSync(path, "utf8") : header
  const ledger = parseLedger(before, path)
  const breaks = ledger.flatMap(makeJudge(codec, ledger))
  if (breaks.length > 0 && !(update && mayWrite)) throw new Error(reportOf(breaks, path))

  const kept = accepting(before.split("\n"), breaks).join("\n")
  const remaining = parseLedger(kept, path)
  const { entries, unsampled } = entriesOf(codec)
  const after = appending(kept, additions(codec, entries, remaining))
  if (mayWrite && (!exists || after !== before)) {
    files.mkdirSync(process.getBuiltinModule("node:path").dirname(path), { recursive: true })
    files.writeFileSync(path, after)
  }

  const sets = (link: string, name: string): boolean => Object.hasOwn(entryOf(codec, link).values, name)
  const uncovered = unsampled.find((name) => !remaining.some(({ link }) => sets(link, name)))
  if (uncovered !== undefined) {
    throw new Error(`checkOldLinks: found no value that "${uncovered}" takes. Add a link that sets it to ${path}.`)
  }
}
