/** The text that a query holds for one field, as the layout finds it. */
import type { Limits } from "../limits.js"
import { escape, unescape, unescapeOrKeep } from "../query.js"
import { Fault, isFault, type Pair, tooLarge } from "../spelling/spelling.js"

/**
 * The still percent-encoded text under each repeat of a field's key. No such text has an `&`, so that marks the entry
 * of a bracket key: `k[w]=3` is `&%5Bw%5D=3`.
 */
export type Raw = ReadonlyArray<string> | undefined

export const notUtf8: Fault = new Fault("has bytes that are not UTF-8")

/** `brackets` is what follows the field's key, percent-encoded. */
export const bracketEntry = (brackets: string, text: string): string => `&${brackets}=${text}`

export const hasBrackets = (entry: string): boolean => entry[0] === "&"

/** The entry as a part of a query. */
export const withKey = (key: string, entry: string): string =>
  hasBrackets(entry) ? key + entry.slice(1) : `${key}=${entry}`

const escapedText = (entry: string): string => (hasBrackets(entry) ? entry.slice(entry.indexOf("=") + 1) : entry)

/** For messages. */
export const textOf = (entry: string): string => unescapeOrKeep(escapedText(entry))

const pathOf = (entry: string): Array<string> | Fault => {
  const brackets = unescape(entry.slice(1, entry.indexOf("=")))
  if (brackets === undefined) return notUtf8
  const path = brackets.slice(1, -1).split("][")
  // qs leaves a bracket inside a name as it is, so only text between two brackets is refused: k[a].b[0].
  const isClosed = brackets.endsWith("]") && !path.some((name) => /^[^\]]*][^[]*\[/.test(name))
  return isClosed ? path : new Fault("has a key with text outside its brackets")
}

export const parseEntries = (raw: ReadonlyArray<string>, { maxLength }: Limits): Array<Pair> | Fault => {
  // Each has two brackets at least, so this many can be refused unparsed.
  if (raw.length * 2 > maxLength) return tooLarge(maxLength, "characters")
  const pairs: Array<Pair> = []
  for (const entry of raw) {
    const path = hasBrackets(entry) ? pathOf(entry) : []
    if (isFault(path)) return path
    const text = unescape(escapedText(entry))
    if (text === undefined) return notUtf8
    pairs.push({ path, text })
  }
  return pairs
}

export const joinPairs = (escapedKey: string, pairs: ReadonlyArray<Pair>): string =>
  pairs.map(({ path, text }) => `${escapedKey}${escape(`[${path.join("][")}]`)}=${escape(text)}`).join("&")
