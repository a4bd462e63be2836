/** From a value's JSON to the bracket keys that read back as that value. */
import * as Predicate from "effect/Predicate"
import type { Limits } from "../../limits.js"
import { parseJson, stringifyJson } from "../json-text.js"
import { isFault, type Pair, type Part, type Spelling } from "../spelling.js"
import { readAllPairs } from "./read.js"

const isScalar = (json: unknown): boolean => typeof json !== "object" && json !== ""

/** No two parsers agree on an empty name, or on a bracket inside one. */
const isOdd = (name: string): boolean => /^$|[[\]]/.test(name)

const partsUnder = (parts: ReadonlyArray<Part>, name: string): Array<Part> =>
  parts.flatMap((part) => (part.kind !== "name" || part.name === name ? (part.spelling.nested?.parts() ?? []) : []))

/** What goes in the next bracket for each member. None where brackets cannot spell the value. */
const membersOf = (json: unknown, parts: ReadonlyArray<Part>): Array<[string, unknown]> | undefined => {
  if (Array.isArray(json)) {
    if (json.length === 0) return [["", ""]]
    // Rails takes numbered items for a hash, so a list has numbers only where it needs them.
    const appends = json.every(isScalar) && parts.some(({ kind }) => kind === "item")
    return json.map((item, index) => [appends ? "" : `${index}`, item])
  }
  const entries = Predicate.isObject(json) ? Object.entries(json) : []
  return entries.length === 0 || entries.some(([name]) => isOdd(name)) ? undefined : entries
}

const flatten = (root: unknown, rootParts: ReadonlyArray<Part>, skipsNull: boolean, limits: Limits): Array<Pair> => {
  const pairsOf = (json: unknown, path: ReadonlyArray<string>, parts: ReadonlyArray<Part>): Array<Pair> => {
    const members = membersOf(json, parts)
    if (members) return members.flatMap(([name, item]) => pairsOf(item, [...path, name], partsUnder(parts, name)))
    if (json === null && skipsNull) return []
    return [{ path, text: typeof json === "string" ? json : (stringifyJson(json, limits) as string) }]
  }
  return pairsOf(root, [], rootParts)
}

/** The pairs for the value that `spelling` wrote as this JSON. None if only the JSON itself reads back. */
export const toPairs = (spelling: Spelling, text: string, limits: Limits): ReadonlyArray<Pair> | undefined => {
  const json = parseJson(text, limits)
  if (!spelling.nested || isFault(json)) return undefined
  // JSON has null for undefined too, which brackets spell by leaving the key out.
  for (const skipsNull of [false, true]) {
    const pairs = flatten(json, spelling.nested.parts(), skipsNull, limits)
    if (!pairs.some(({ path }) => path.length > 0)) return undefined
    const value = readAllPairs(spelling, pairs, limits)
    if (value !== undefined && !isFault(value) && spelling.write(value, limits) === text) return pairs
  }
}
