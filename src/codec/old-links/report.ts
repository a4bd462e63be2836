import { shorten } from "../spelling/spelling.js"
import type { Break } from "./judge.js"
import { formatLink, formatValue } from "./ledger.js"

const fixes: Record<Break["cause"], (name: string) => string> = {
  removed: (name) =>
    `no field reads "${name}" as before. If it was renamed, list its old key in aliases. Otherwise use Search.migrate.`,
  key: (name) => `"${name}" no longer reads this key. List the old key in its aliases, or use Search.migrate.`,
  default: (name) => `the default of "${name}" changed, and links leave defaults out. Restore it.`,
  value: (name) =>
    `"${name}" reads the same text as another value. Give it a new key, and read the old key with Search.migrate.`,
  refused: (name) =>
    `"${name}" refuses what it took. Restore the member or loosen the check, or read the old text with Param.oneOf or Search.migrate.`,
  required: (name) => `"${name}" is required, and old links lack it. Give it a default, or an alias if it was renamed.`,
}

const shown = (text: string): string => shorten(text, 300)

const paragraph = ({ entry, cause, name, issue, now }: Break, others: number): string =>
  [
    `link:  ${shown(formatLink(entry.link))} (line ${entry.line}${others > 0 ? `, and ${others} more like it` : ""})`,
    `was:   ${entry.values ? shown(formatValue(entry.values)) : "not recorded"}`,
    `now:   ${shown(formatValue(now))}`,
    ...(issue ? [`issue: ${issue.message}`] : []),
    `cure:  ${fixes[cause](name)}`,
  ].join("\n  ")

/** One link for each field and cause: a single change can break hundreds. */
export const reportOf = (breaks: ReadonlyArray<Break>, path: string): string => {
  const groups = new Map<string, Array<Break>>()
  for (const broken of breaks) {
    const id = `${broken.cause} ${broken.name}`
    groups.set(id, [...(groups.get(id) ?? []), broken])
  }
  const paragraphs = Array.from(groups.values(), (group) => {
    // The line of a default says less than one with a key.
    const telling = group.find(({ entry }) => entry.link !== "?") ?? group[0]!
    return paragraph(telling, group.length - 1)
  })
  return [
    `checkOldLinks: ${breaks.length} of the links in ${path} would open differently.`,
    ...paragraphs,
    "To accept that, run it once with { update: true }, without CI set.",
  ].join("\n\n  ")
}
