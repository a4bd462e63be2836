/** Reads a value from bracket keys, one level at a time. Each level's spelling says what is under it. */
import type { Limits } from "../../limits.js"
import { chain, type Parser } from "../parser.js"
import { readRepeated } from "../repeated.js"
import {
  Fault,
  isBlank,
  isFault,
  type Nested,
  type Pair,
  quote,
  shorten,
  type Spelling,
  tooLarge,
} from "../spelling.js"

const hasPath = ({ path }: Pair): boolean => path.length > 0

export const isIndex = (name: string): boolean => /^\d+$/.test(name)

/** Whether texts under a key without brackets are its items, as in `k=1&k=5` and `k=1,5`, and not its whole value. */
export const areItems = (spelling: Spelling, texts: ReadonlyArray<string>, limits: Limits): boolean => {
  if (!spelling.nested?.takesRepeats || spelling.list) return false
  // JSON that was cut short must not pass for an item.
  if (texts.some((text) => /^\s*[[{"]/.test(text)) || texts.every(isBlank)) return false
  return texts.length > 1 || isFault(spelling.read(texts[0]!, limits))
}

const readPlain = (spelling: Spelling, pairs: ReadonlyArray<Pair>, limits: Limits): unknown => {
  const texts = pairs.map(({ text }) => text)
  if (spelling.list) return spelling.read(texts, limits)
  if (areItems(spelling, texts, limits)) return spelling.nested!.read(pairs, limits)
  const { value, conflicts } = readRepeated(spelling, texts, limits)
  return conflicts ? new Fault("is more than one value") : value
}

/** The value, a `Fault`, or `undefined` if all that the pairs hold is blank. */
export const readPairs = (spelling: Spelling, pairs: ReadonlyArray<Pair>, limits: Limits): unknown => {
  if (!pairs.some(hasPath)) return readPlain(spelling, pairs, limits)
  if (!spelling.nested) return new Fault("has brackets, but takes a single value")
  if (pairs.some((pair) => !hasPath(pair) && !isBlank(pair.text))) return new Fault("has both a value and brackets")
  const value = spelling.nested.read(pairs.filter(hasPath), limits)
  // A form sends its unused controls too.
  const isUnused = isFault(value) && value.reason === "Invalid" && pairs.every(({ text }) => isBlank(text))
  return isUnused ? undefined : value
}

/** All the pairs of a field, within its limits. */
export const readAllPairs = (spelling: Spelling, pairs: ReadonlyArray<Pair>, limits: Limits): unknown => {
  let length = 0
  for (const { path, text } of pairs) {
    if (path.length > limits.maxDepth) return tooLarge(limits.maxDepth, "levels of brackets")
    length += path.reduce((sum, name) => sum + name.length + "[]".length, text.length)
  }
  return length > limits.maxLength ? tooLarge(limits.maxLength, "characters") : readPairs(spelling, pairs, limits)
}

/** The pairs by what is in their first bracket, each without that bracket. */
export const groupByName = (pairs: ReadonlyArray<Pair>): Map<string, Array<Pair>> => {
  const groups = new Map<string, Array<Pair>>()
  for (const { path, text } of pairs) {
    const [name = "", ...rest] = path
    const group = groups.get(name) ?? []
    group.push({ path: rest, text })
    groups.set(name, group)
  }
  return groups
}

export const bracket = (name: string): string => `[${shorten(name, 60)}]`

/** The fault of what is under a name, as the fault of the whole. */
export const under = (name: string, pairs: ReadonlyArray<Pair>, { cause, reason }: Fault): Fault => {
  const text = pairs.length === 1 && !pairs.some(hasPath) ? `${quote(pairs[0]!.text)} in ` : ""
  return new Fault(`has ${text}${bracket(name)}, which ${cause}`, reason)
}

/** The same brackets, with their value put through `next`. */
export const followedBy = (nested: Nested | undefined, next: Parser): Nested | undefined =>
  nested && { ...nested, read: chain(nested.read, next) }

/** The brackets of the first of these spellings that they fit. */
export const firstNested = (spellings: ReadonlyArray<Spelling>): Nested | undefined => {
  const members = spellings.flatMap(({ nested }) => nested ?? [])
  if (spellings.length === 1 || members.length === 0) return members[0]
  return {
    parts: () => members.flatMap((member) => member.parts()),
    read(pairs, limits) {
      // No keys at all do not tell which member is meant.
      if (pairs.length === 0) return new Fault("is missing")
      const causes = new Set<string>()
      for (const member of members) {
        const value = member.read(pairs, limits)
        if (!isFault(value) || value.reason === "TooLarge") return value
        causes.add(value.cause)
      }
      return new Fault(shorten([...causes].join(", and "), 300))
    },
  }
}
