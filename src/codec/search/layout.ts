/** Where in a query each field's text is: finding it, and replacing it while every other byte stays. */
import type { Issue } from "../errors.js"
import { unescapeOrKeep } from "../query.js"
import type { Field, Raw } from "./field.js"

/** Each changed field's new part of the query, which is empty to remove it. */
export type Edits = Map<Field, string>

export interface Layout {
  /** The fields, and whatever else has a key in the link. */
  readonly owners: ReadonlyArray<Field>
  /** The text of each field, in their order. */
  gather(query: string, issues: Array<Issue>): Array<Raw>
  splice(query: string, edits: Edits): string
}

interface Place {
  readonly field: Field
  /** Where `gather` collects the text: at the field's position, or past the last field for an alias. */
  readonly slot: number
  /** The number in `k[2]`. */
  readonly index?: number
}

export const plainLayout = (fields: ReadonlyArray<Field>): Layout => {
  const places = new Map<string, Place>()
  const aliases: Array<[own: number, slot: number]> = []
  const claim = (key: string, field: Field, slot: number): void => {
    const other = places.get(key)?.field
    if (other) throw new Error(`Search: "${other.name}" and "${field.name}" both have the key "${key}".`)
    places.set(key, { field, slot })
  }
  fields.forEach((field, own) => {
    claim(field.key, field, own)
    for (const alias of field.aliases) {
      claim(alias, field, fields.length + aliases.length)
      aliases.push([own, fields.length + aliases.length])
    }
  })

  const findSpelled = (key: string): Place | undefined => {
    // An HTML-escaped link leaves "amp;" before its keys, once for each time that it was escaped.
    const plain = key.replace(/^(?:amp;)+/, "")
    const place = places.get(key) ?? places.get(plain)
    if (place) return place
    const brackets = /\[(\d*)]$/.exec(plain)
    const list = brackets && places.get(plain.slice(0, brackets.index))
    return list?.field.spelling.list ? (brackets![1] ? { ...list, index: +brackets![1] } : list) : undefined
  }
  const inOrder = fields.map(({ key }) => places.get(key))
  const asWritten = new Map(fields.map(({ escapedKey }, index) => [escapedKey, inOrder[index]]))
  const find = (key: string): Place | undefined =>
    asWritten.get(key) ?? (/[%+;[]/.test(key) ? findSpelled(unescapeOrKeep(key)) : places.get(key))

  return {
    owners: fields,
    gather(query) {
      const raws = new Array<Array<string> | undefined>(fields.length + aliases.length)
      const indexed: Array<[Place, string]> = []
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
        next = place.slot + 1
        const text = equals < end ? query.slice(equals + 1, end) : ""
        if (place.index !== undefined) indexed.push([place, text])
        else if (!raws[place.slot]?.push(text)) raws[place.slot] = [text]
      }
      if (indexed[0]) {
        for (const [{ slot }, text] of indexed.sort(([a], [b]) => a.index! - b.index!)) (raws[slot] ??= []).push(text)
      }
      for (const [own, slot] of aliases) raws[own] ??= raws[slot]
      return raws
    },
    splice(query, edits) {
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
      if (placed.size < edits.size) edits.forEach((pairs, field) => pairs && !placed.has(field) && parts.push(pairs))
      return parts.join("&")
    },
  }
}
