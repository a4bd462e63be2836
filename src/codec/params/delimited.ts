import * as SchemaAST from "effect/SchemaAST"
import { percentEncode } from "../query.js"
import { derive } from "../spelling/derive.js"
import { inItem, list, writeItems } from "../spelling/list.js"
import { chain, parser } from "../spelling/parser.js"
import { Fault, isFault, type Spelling, tooLarge } from "../spelling/spelling.js"
import type { Pure, Respelled } from "./param.js"
import { respell } from "./respell.js"

/** The array under `withDefault` or `Schema.optional`. */
const arrayIn = (ast: SchemaAST.AST): SchemaAST.Arrays | undefined => {
  if (ast.encoding) return ast._tag === "Arrays" ? arrayIn(ast.encoding[0].to) : undefined
  return ast._tag === "Union" ? arrayIn(ast.types[0]!) : ast._tag === "Arrays" ? ast : undefined
}

/** Items keep their position, so none is skipped. */
const tuple = (ast: SchemaAST.Arrays): Spelling => {
  const [head, [rest, ...tail]] = [ast.elements, ast.rest].map((types) => types.map((type) => derive(type, true))) as [
    Array<Spelling>,
    Array<Spelling>,
  ]
  const extra: Spelling = { read: () => new Fault("is one too many"), write: () => new Fault("is one too many") }
  const at = (index: number, length: number): Spelling =>
    head[index] ?? tail[index - length + tail.length] ?? rest ?? extra
  return {
    read(texts: ReadonlyArray<string>, limits) {
      const values = texts.map((text, index) => at(index, texts.length).read(text, limits))
      const bad = values.findIndex((value) => isFault(value))
      if (bad >= 0) return inItem(texts[bad], values[bad] as Fault)
      while (values.length && values.at(-1) === undefined) values.pop()
      return values
    },
    write: (values: ReadonlyArray<unknown>, limits) => writeItems(values, (index) => at(index, values.length), limits),
  }
}

const joined = (ast: SchemaAST.AST, separator: string): Spelling => {
  const array = arrayIn(ast)
  if (!array) throw new Error("Param.delimited takes a Schema.Array or a Schema.Tuple")
  const { elements, rest } = array
  const isList = rest.length === 1 && elements.every((element) => element === rest[0])
  const items = isList ? list({ ...derive(rest[0]!, true), commas: false }) : tuple(array)
  const validate = parser(SchemaAST.toType(ast))

  const escapes = new Map([...("%" + separator)].map((character) => [character, percentEncode(character)]))
  const characters = new Map([...escapes].map(([character, escaped]) => [escaped, character]))
  const escaped = RegExp([...characters.keys()].join("|"), "gi")
  const escape = (text: string): string => Array.from(text, (character) => escapes.get(character) ?? character).join("")
  const unescape = (text: string): string => text.replace(escaped, (found) => characters.get(found.toUpperCase())!)

  const read = chain(items.read, validate)
  return {
    inexact: true,
    read(text: string, limits) {
      // One more for the spare entry of a list of empty strings, and one to see that there are too many.
      const texts = text.split(separator, Math.min(limits.maxItems + 2, 2 ** 32 - 1))
      if (texts.length > limits.maxItems + 1) return tooLarge(limits.maxItems, "items")
      const value = read(texts.map(unescape), limits)
      return !isList && isFault(value) && !text.trim() ? undefined : value
    },
    write: chain(chain(validate, items.write), (texts: Array<string>) => texts.map(escape).join(separator)),
  }
}

/**
 * An array or tuple in one key, with a separator between its items.
 *
 * @example
 * Search.make({ tags: Param.delimited(Schema.Array(Schema.String)) }).encode({ tags: ["a", "b"] }) // "tags=a,b"
 */
export const delimited = <S extends Pure & { readonly Type: ReadonlyArray<unknown> | undefined }>(
  schema: S,
  { separator = "," }: { readonly separator?: string } = {},
): Respelled<S, string> => {
  if (!/^[^%\dA-F]+$/.test(separator) || !separator.isWellFormed()) {
    throw new Error(`Param.delimited: "${separator}" cannot separate items. Use text without %, digits or A to F.`)
  }
  return respell(schema, () => joined(schema.ast, separator))
}
