import { checkLedger, codecOf } from "../codec/internal.js"
import type { Fields, Search } from "../codec/Search.js"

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

  const before = exists ? files.readFileSync(path, "utf8") : undefined
  const { after, uncovered } = checkLedger(codec, before, { path, accept: update && mayWrite })
  if (mayWrite && after !== before) {
    files.mkdirSync(process.getBuiltinModule("node:path").dirname(path), { recursive: true })
    files.writeFileSync(path, after)
  }

  if (uncovered !== undefined) {
    throw new Error(`checkOldLinks: found no value that "${uncovered}" takes. Add a link that sets it to ${path}.`)
  }
}
