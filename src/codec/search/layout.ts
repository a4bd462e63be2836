/** Where in a query each field's text is: finding it, and replacing it while every other byte stays. */
import type { Issue } from "../errors.js"
import type { Field } from "./field.js"
import { makePlaces } from "./places.js"
import { bracketEntry, type Raw } from "./raw.js"

/** Each changed field's new part of the query, which is empty to remove it. */
export type Edits = Map<Field, string>

export interface Layout {
  /** The fields, and whatever else has a key in the link. */
  readonly owners: ReadonlyArray<Field>
  /** The text of each field, in their order. */
  gather(query: string, issues: Array<Issue>): Array<Raw>
  splice(query: string, edits: Edits): string
}

/** An item of a flat list, under `k[2]` or `k[]`. */
interface Item {
  readonly index: string
  readonly text: string
}

/** The texts of those items, in their order. */
const ordered = (items: ReadonlyArray<Item>): Array<string> => {
  // Rails sends a blank first, so that a list with nothing chosen is sent too.
  const kept = items[0]!.index === "" && items[0]!.text === "" ? items.slice(1) : items
  // As in PHP, [] comes after the highest index so far.
  let highest = -1
  const positioned = kept.map(({ index, text }) => {
    const position = index === "" ? highest : Number(index)
    highest = Math.max(highest, position)
    return { position, text }
  })
  return positioned.sort((a, b) => a.position - b.position).map(({ text }) => text)
}

/** All the texts of a list as the repeats of `k` would have them, where a list of blanks has one to spare. */
const withItems = (plain: ReadonlyArray<string>, items: ReadonlyArray<Item>): Array<string> => {
  const texts = ordered(items)
  // A lone `k=` is the empty list, and a form's hidden input.
  const all = plain.length === 1 && plain[0] === "" ? texts : [...plain, ...texts]
  return all.every((text) => text === "") ? [...texts, ""] : all
}

export const plainLayout = (fields: ReadonlyArray<Field>): Layout => {
  const { inOrder, aliases, find } = makePlaces(fields)

  const gather = (query: string): Array<Raw> => {
    const raws = new Array<Array<string> | undefined>(fields.length + aliases.length)
    let lists: Map<number, Array<Item>> | undefined
    let equals = -1
    let next = 0
    for (let start = 0, end; start < query.length; start = end + 1) {
      end = query.indexOf("&", start)
      if (end < 0) end = query.length
      // Kept while it lies ahead, or a query of bare keys would be searched to its end for each of them.
      if (equals < start) equals = query.indexOf("=", start)
      if (equals < 0) equals = query.length
      const key = query.slice(start, Math.min(equals, end))
      // Keys mostly come in the declared order, and comparing one is quicker than looking it up.
      const place = key === fields[next]?.escapedKey ? inOrder[next] : find(key)
      if (!place) continue
      const { slot, index, brackets } = place
      next = slot + 1
      const text = equals < end ? query.slice(equals + 1, end) : ""
      if (index !== undefined) {
        lists ??= new Map()
        if (!lists.has(slot)) lists.set(slot, [])
        lists.get(slot)!.push({ index, text })
        continue
      }
      const entry = brackets === undefined ? text : bracketEntry(brackets, text)
      const raw = raws[slot]
      if (raw) raw.push(entry)
      else raws[slot] = [entry]
    }
    if (lists) for (const [slot, items] of lists) raws[slot] = withItems(raws[slot] ?? [], items)
    for (const [own, slot] of aliases) raws[own] ??= raws[slot]
    return raws
  }

  const splice = (query: string, edits: Edits): string => {
    const parts: Array<string> = []
    const placed = new Set<Field>()
    for (const pair of query ? query.split("&") : []) {
      const equals = pair.indexOf("=")
      const field = find(equals < 0 ? pair : pair.slice(0, equals))?.field
      const pairs = field && edits.get(field)
      if (pairs === undefined) parts.push(pair)
      else if (pairs && !placed.has(field)) {
        parts.push(pairs)
        placed.add(field)
      }
    }
    for (const [field, pairs] of edits) if (pairs && !placed.has(field)) parts.push(pairs)
    return parts.join("&")
  }

  return { owners: fields, gather, splice }
}
