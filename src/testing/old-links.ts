import type { Codec } from "../codec/search/codec.js"
import { codecOf } from "../codec/search/search.js"
import type { Fields, Search } from "../codec/search/types.js"
import { type Break, makeJudge } from "./old-links/judge.js"
import { type Entry, formatEntry, header, parseLedger } from "./old-links/ledger.js"
import { entriesOf, entryOf, open } from "./old-links/links.js"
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

/** What the ledger lacks: today's links, and the values of the links that the user added without any. */
const additions = (codec: Codec, ledger: ReadonlyArray<Entry>): Array<Entry> => {
  const { entries, unsampled } = entriesOf(codec)
  const hasLine = (name: string): boolean =>
    ledger.some(({ link }) => open(codec, link).raws[codec.positions.get(name)!])
  const missing = unsampled.find((name) => !hasLine(name))
  if (missing !== undefined) {
    throw new Error(`checkOldLinks: found no value that "${missing}" takes. Add a link that sets it to the ledger.`)
  }

  const recorded = new Set(
    ledger.flatMap(({ link, values = {} }) => Object.keys(values).map((name) => `${link} ${name}`)),
  )
  const pasted = ledger.filter(({ values }) => !values).map(({ link }) => entryOf(codec, link))
  return [...entries, ...pasted].flatMap(({ link, values = {} }) => {
    const fresh = Object.entries(values).filter(([name]) => !recorded.has(`${link} ${name}`))
    for (const [name] of fresh) recorded.add(`${link} ${name}`)
    return fresh.length > 0 ? [{ link, values: Object.fromEntries(fresh) }] : []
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
  if (!mayWrite) return

  const kept = accepting(before.split("\n"), breaks).join("\n")
  const newline = before.includes("\r\n") ? "\r\n" : "\n"
  const added = additions(codec, parseLedger(kept, path)).map((entry) => formatEntry(entry) + newline)
  const isLineOpen = added.length > 0 && kept !== "" && !kept.endsWith("\n")
  const after = kept + (isLineOpen ? newline : "") + added.join("")
  if (exists && after === before) return
  files.mkdirSync(process.getBuiltinModule("node:path").dirname(path), { recursive: true })
  files.writeFileSync(path, after)
}
