/** The ledger's text: on each line a link, and then its values as JSON. */
import { parseExactly } from "../parse-exactly.js"
import { isStruct } from "../values.js"
import { absent } from "./plain.js"

export interface Entry {
  readonly link: string
  /** Plain values by field name. Absent where the user has added only a link. */
  readonly values?: Readonly<Record<string, unknown>>
  readonly line?: number
}

export const header = `# Links that must keep opening with these values. checkOldLinks adds to this file: commit it.
# You can add links of your own, one a line. «ab×20» stands for ab, 20 times.
`

/** The longest text and the longest list that a field takes would otherwise fill pages. */
const abbreviate = (text: string): string =>
  text.replace(/(.{1,200}?)\1{19,}/gu, (run, unit: string) => `«${unit}×${run.length / unit.length}»`)

const expand = (text: string): string =>
  text.replace(/«([^«»]+)×(\d{1,7})»/gu, (_, unit: string, count: string) => unit.repeat(Number(count)))

const absentJson = JSON.stringify(absent)

export const formatValue = (value: unknown): string =>
  abbreviate(
    JSON.stringify(value).replaceAll(absentJson, "undefined").replaceAll("«", "\\u00ab").replaceAll("»", "\\u00bb"),
  )

export const formatLink = (link: string): string => abbreviate(link)

export const formatEntry = ({ link, values }: Entry): string => `${formatLink(link)}  ${formatValue(values)}`

const parseValues = (text: string): unknown => {
  const json = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|undefined/g, (token) =>
    token === "undefined" ? absentJson : token,
  )
  try {
    return parseExactly(json)
  } catch {
    return undefined
  }
}

export const parseLedger = (text: string, path: string): Array<Entry> =>
  text.split("\n").flatMap((written, index) => {
    const line = index + 1
    const [, link = "", rest = ""] = /^(\S*)\s*(.*)$/s.exec(expand(written.trim()))!
    if (link === "" || link.startsWith("#")) return []
    const values = parseValues(rest)
    // The test of the link also catches the marks that a merge conflict leaves.
    if (!/^[^<=>|]/.test(link) || (rest !== "" && !isStruct(values))) {
      throw new Error(`checkOldLinks: ${path}:${line} is not a link, alone or followed by its values as a JSON object.`)
    }
    return [isStruct(values) ? { link, values, line } : { link, line }]
  })
