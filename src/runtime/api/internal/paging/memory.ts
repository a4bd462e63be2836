/** What earlier pages of a list showed, which one reply cannot: the real page size, and where the cursors have been. */
import * as Hash from "effect/Hash"
import { writeJson } from "../json/text.js"
import { makeRecentMap } from "../recent-map.js"
import { type Asked, type Param, roleOf } from "./params.js"

type Items = ReadonlyArray<unknown>

/** A page, and the cursor that it gave. */
export interface Step {
  readonly cursor: string
  readonly hash: number
  readonly before: Step | undefined
  /** How many items the pages up to this cursor held. */
  readonly seen: number
  /** How many of the last pages in a row were empty. */
  readonly empty: number
}

export interface ListMemory {
  /** The length of a page that was not the last. */
  readonly size: number | undefined
  readonly keepSize: (size: number) => void
  /** Whether the request holds a cursor that the page before gave, or one that is plainly named so. */
  readonly isAtCursor: boolean
  /** Whether a page on the way here had these same items and this same cursor. */
  readonly isRepeat: (cursor: string, items: Items) => boolean
  /** Notes that the page with these items leads to `cursor`. Gives `undefined` if that leads back. */
  readonly advance: (cursor: string, items: Items) => Step | undefined
}

export type PagingMemory = (path: string, asked: Asked) => ListMemory

const isPosition = ([key]: Param): boolean => key === "_end" || ["page", "offset", "cursor"].includes(roleOf(key) ?? "")

const hashOf = (items: Items): number => Hash.string(writeJson(items))

const stepTo = (cursor: string, last: Step | undefined): Step | undefined => {
  let step = last
  while (step && step.cursor !== cursor) step = step.before
  return step
}

/** One user's pages say nothing of another's, so a layer that is not `shared` remembers none. */
export const makePagingMemory = (shared: boolean): PagingMemory => {
  const sizes = makeRecentMap<number>(shared ? 200 : 0)
  const steps = makeRecentMap<Step>(shared ? 200 : 0)

  return (path, { params }) => {
    const listWithout = (cursor?: Param): string =>
      JSON.stringify([path, params.filter((param) => param !== cursor && !isPosition(param)).sort()])
    const stepAt = (param: Param): Step | undefined => steps.get(listWithout(param) + param[1])
    const candidates = params.filter(([key]) => roleOf(key) !== "page" && roleOf(key) !== "size")
    // The cursor may go by any name, so it is known by its value.
    const sent = candidates.find(stepAt)
    const before = sent && stepAt(sent)
    const list = listWithout(sent)

    return {
      size: sizes.get(list),
      keepSize: (size) => sizes.set(list, size),
      isAtCursor: sent !== undefined || params.some(([key]) => roleOf(key) === "cursor" && /cursor|token/i.test(key)),
      isRepeat: (cursor, items) => {
        const earlier = stepTo(cursor, before)
        return earlier !== undefined && earlier.hash === hashOf(items)
      },
      advance: (cursor, items) => {
        // A number may be the value of a filter by chance.
        const wasSent = candidates.some((param) => param[1] === cursor && (isPosition(param) || !/^\d+$/.test(cursor)))
        if (wasSent || stepTo(cursor, before)) return undefined
        const empty = items.length === 0 ? (before?.empty ?? 0) + 1 : 0
        const step = { cursor, hash: hashOf(items), before, seen: (before?.seen ?? 0) + items.length, empty }
        steps.set(list + cursor, step)
        return step
      },
    }
  }
}
