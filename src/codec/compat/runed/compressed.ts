/** runed's compressed link: the JSON of every field, defaults too, in lz-string's URI form under one key. */
import { attempt } from "../attempt.js"
import type { Issue } from "../../errors.js"
import { parseExactly } from "../../parse-exactly.js"
import { escape, unescapeOrKeep } from "../../query.js"
import type { Definition } from "../../search/codec.js"
import { type Field, joinRaw, type Raw, readField, spell } from "../../search/field.js"
import { type Layout, plainLayout } from "../../search/layout.js"
import { packWith } from "../../search/packed.js"
import { codecOf, fromDefinition } from "../../search/search.js"
import { parseJson, stringifyJson } from "../../spelling/json-text.js"
import { json } from "../../spelling/json.js"
import { lzCompressed } from "../../spelling/lz.js"
import { chain } from "../../spelling/parser.js"
import { Fault, isFault, loneSurrogate, type Spelling } from "../../spelling/spelling.js"
import { isStruct } from "../../values.js"
import { shownDefault } from "./spelling.js"

const unparsable = "is compressed data that is not JSON"

export const isUnparsable = ({ message }: Issue): boolean => message.endsWith(`${unparsable}.`)

const parseData: Spelling["read"] = (text: string, limits) => {
  const data = parseJson(text, limits)
  return isFault(data) && data.reason === "Invalid" && isFault(attempt(() => parseExactly(text)))
    ? new Fault(unparsable)
    : data
}

/** Between that JSON and a plain query. A string in it is the field's text, and anything else the field's JSON. */
const asObject = (fields: ReadonlyArray<Field>): Spelling => {
  const layout = plainLayout(fields)
  const jsons = fields.map(({ schema }) => json(schema.ast))

  const entryOf = (field: Field, index: number, raw: Raw): unknown => {
    const value = readField(field, raw, [])
    if (value === undefined || value === null) return value
    const encoded = jsons[index]!.write(value, field.limits)
    if (typeof encoded === "string" && encoded[0] !== '"') return parseExactly(encoded)
    const text = raw?.map(unescapeOrKeep) ?? spell(field, shownDefault)
    return isFault(text) ? undefined : [text].flat()[0]
  }

  return {
    read: chain(parseData, (object: unknown) => {
      if (!isStruct(object)) return new Fault("is compressed data that holds no object")
      const texts = fields.flatMap((field) => {
        const value = Object.hasOwn(object, field.name) ? object[field.name] : undefined
        // runed also writes null for a field that has no value.
        if (value === undefined || (value === null && (field.fallback() === null || isFault(spell(field, null))))) {
          return []
        }
        return [[field, typeof value === "string" ? value : JSON.stringify(value)] as const]
      })
      if (!texts.every(([, text]) => text.isWellFormed())) return loneSurrogate
      return texts.map(([field, text]) => joinRaw(field, [escape(text)])).join("&")
    }),
    write(query: string, limits) {
      const raws = layout.gather(query, [])
      const entries = fields.map((field, index) => [field.name, entryOf(field, index, raws[index])] as const)
      return stringifyJson(Object.fromEntries(entries.filter(([, entry]) => entry !== undefined)), limits)
    },
  }
}

/** A write also moves the fields that are still under their own keys into the compressed one. */
const gathering = (packed: Layout, fields: ReadonlyArray<Field>): Layout => {
  const plain = plainLayout(fields)
  return {
    ...packed,
    splice(query, edits) {
      const raws = edits.size > 0 ? plain.gather(query, []) : []
      const outside = fields.flatMap((field, at) => (raws[at] ? [[field, joinRaw(field, raws[at])] as const] : []))
      return packed.splice(query, new Map([...outside, ...edits]))
    },
  }
}

export const compressed = (definition: Definition, key: string): Definition => {
  const object = asObject(definition.fields)
  const spelling = { read: chain(lzCompressed.read, object.read), write: chain(object.write, lzCompressed.write) }
  const packed = codecOf(packWith(fromDefinition(definition), { key, spelling }))
  return { ...packed, arrange: (fields) => gathering(packed.arrange(fields), fields) }
}
