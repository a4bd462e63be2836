/** The typed, public face of a codec. */
import * as Effect from "effect/Effect"
import * as Formatter from "effect/Formatter"
import * as Schema from "effect/Schema"
import { DecodeError, type EncodeError } from "../errors.js"
import { mapQuery } from "../query.js"
import { toGetter } from "../spelling/parser.js"
import { Fault } from "../spelling/spelling.js"
import { copy, isStruct } from "../values.js"
import { type Codec, type Definition, makeCodec, type Snapshot, type Values } from "./codec.js"
import { writeField } from "./field.js"
import { isLink, queryOf, tidy } from "./input.js"
import { plan, respell } from "./plan.js"
import type { Fields, Input, Search } from "./types.js"

const CodecKey = "~effect-url-state/codec"

export const codecOf = (search: object): Codec => {
  const codec = (search as { [CodecKey]?: Codec } | undefined)?.[CodecKey]
  if (!codec) throw new TypeError("Expected a Search. Pass the fields to Search.make first.")
  return codec
}

const byKey = (entries: Array<[unknown, unknown]>): typeof entries =>
  entries
    .map((entry) => ({ entry, text: Formatter.format(entry[0]) }))
    .sort((a, b) => (a.text < b.text ? -1 : 1))
    .map(({ entry }) => entry)

export const fromDefinition = <F extends Fields>(definition: Definition): Search<F> => {
  const codec = makeCodec(definition)
  const { fields, layout } = codec
  const snapshot = (input: Input): Snapshot => codec.read(queryOf(input, layout.owners))
  const isPlain = codec.checks.length === 0 && !fields.some(({ pack }) => pack)
  const inherited = fields.map(({ name }) => name in Object.prototype)

  const valueAt = (values: Values, index: number): unknown => {
    const { name } = fields[index]!
    return inherited[index] && !Object.hasOwn(values, name) ? undefined : values[name]
  }

  const encodePlain = (values: Values): string => {
    let query = ""
    for (let index = 0; index < fields.length; index++) {
      const pairs = writeField(fields[index]!, valueAt(values, index))
      if (pairs) query = query ? `${query}&${pairs}` : pairs
    }
    return query
  }

  const encodeAsPatch = (values: Values): string => {
    const patch = Object.fromEntries(fields.map(({ name }, index) => [name, valueAt(values, index)]))
    return layout.splice("", plan(codec, codec.read(""), patch).edits)
  }

  const encode = isPlain ? encodePlain : encodeAsPatch

  const decodeStrictly = (input: Input): Values | DecodeError => {
    const { values, issues } = snapshot(input)
    return issues.length > 0
      ? new DecodeError({ issues, message: issues.map(({ message }) => message).join("\n") })
      : values
  }

  const search = {
    [CodecKey]: codec,
    fields: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    get defaults() {
      return codec.read("").values
    },
    schema: Schema.String.pipe(
      Schema.decodeTo(Schema.declare(isStruct), {
        decode: toGetter((query: string) => {
          const result = decodeStrictly(query)
          return result instanceof DecodeError ? new Fault(`has issues: ${result.message}`) : result
        }),
        encode: toGetter((values: Values) => {
          try {
            return encode(values)
          } catch (error) {
            return new Fault(`cannot be written: ${(error as EncodeError).message}`)
          }
        }),
      }),
    ),
    decode: (input: Input) => snapshot(input).values,
    read(input: Input) {
      const { values, issues } = snapshot(input)
      return { values, issues }
    },
    decodeEffect: (input: Input) =>
      Effect.suspend(() => {
        const result = decodeStrictly(input)
        return result instanceof DecodeError ? Effect.fail(result) : Effect.succeed(result)
      }),
    encode,
    encodeEffect: (values: Values) => Effect.try({ try: () => encode(values), catch: (error) => error as EncodeError }),
    href(base: string | URL, patch: Values) {
      const change = (query: string): string => layout.splice(query, plan(codec, codec.read(query), patch).edits)
      const link = tidy(String(base))
      return !isLink(link) && link.includes("=") ? change(link) : mapQuery(link, change)
    },
    canonical(input: Input) {
      const found = snapshot(input)
      const sorted = { ...found, values: copy(found.values, byKey) }
      const edits = respell(codec, sorted, () => true)
      return layout.splice("", edits)
    },
  }
  return search as unknown as Search<F>
}
