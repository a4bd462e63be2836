/** Which field a key of a query belongs to, however the key is spelled. */
import { escape, unescape } from "../query.js"
import type { Field } from "./field.js"

export interface Place {
  readonly field: Field
  /** Where `gather` collects the text: at the field's position, or past the last field for an alias. */
  readonly slot: number
  /** What is in the bracket of a flat list's `k[2]` or `k[]`. */
  readonly index?: string
  /** Any other brackets after the field's key, percent-encoded. */
  readonly brackets?: string
}

export interface Places {
  /** The place of each field's own key. */
  readonly inOrder: ReadonlyArray<Place>
  /** The slot of each alias, with that of its field. */
  readonly aliases: ReadonlyArray<readonly [own: number, slot: number]>
  /** `key` is as the query has it. */
  find(this: void, key: string): Place | undefined
}

/** A doubled `?` stays on the first key. An HTML-escaped link leaves `amp;` before its keys, once for each escaping. */
export const withoutStrayPrefix = (key: string): string => key.replace(/^\?*(?:amp;)*/, "")

const withBrackets = (place: Place, brackets: string, isEscaped: boolean): Place | undefined => {
  const { list, json, nested } = place.field.spelling
  const index = /^\[(\d*)]$/.exec(brackets)?.[1]
  if (list && index !== undefined) return { ...place, index }
  // A flat list has no names, so `tags[match]=all` is someone else's key.
  if (!nested || (list && !json && !/^\[\d*]/.test(brackets))) return undefined
  return { ...place, brackets: isEscaped ? brackets : escape(brackets.toWellFormed()) }
}

export const makePlaces = (fields: ReadonlyArray<Field>): Places => {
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
  for (const { name, key } of fields.filter(({ spelling }) => spelling.brackets)) {
    const [inner, place] = [...places].find(([other]) => other.startsWith(`${key}[`)) ?? []
    if (place) {
      throw new Error(`Search: the key "${inner}" of "${place.field.name}" is among the brackets of "${name}".`)
    }
  }

  // A key may have brackets of its own, as `filter[tags]` has, so the longest is tried first.
  const collections = [...places]
    .filter(([, { field }]) => field.spelling.list || field.spelling.nested)
    .sort(([a], [b]) => b.length - a.length)

  const findSpelled = (escaped: string): Place | undefined => {
    const unescaped = unescape(escaped)
    // Bytes that are not UTF-8 stay escaped, and are an issue if the key turns out to be ours.
    const key = unescaped ?? escaped.replace(/%5B/i, "[")
    const plain = withoutStrayPrefix(key)
    const place = places.get(key) ?? places.get(plain)
    if (place || !plain.includes("[")) return place
    for (const text of [key, plain]) {
      const [own, owner] = collections.find(([own]) => text[own.length] === "[" && text.startsWith(own)) ?? []
      if (owner) return withBrackets(owner, text.slice(own!.length), unescaped === undefined || unescaped === escaped)
    }
  }

  const inOrder = fields.map(({ key }) => places.get(key)!)
  const asWritten = new Map(fields.map(({ escapedKey }, index) => [escapedKey, inOrder[index]]))
  return {
    inOrder,
    aliases,
    find: (key) => asWritten.get(key) ?? (/[%+;?[]/.test(key) ? findSpelled(key) : places.get(key)),
  }
}
