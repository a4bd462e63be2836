import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { percentEncode } from "../query.js"
import { derive } from "../spelling/derive.js"
import { inItem, isListType, list, splitThousands, writeItems } from "../spelling/list.js"
import { chain, parser } from "../spelling/parser.js"
import { Fault, isBlank, isFault, type Spelling, tooLarge } from "../spelling/spelling.js"
import type { Pure, Respelled } from "./param.js"
import { respell } from "./respell.js"

/** The array under `withDefault` or `Schema.optional`. */
const arrayIn = (ast: SchemaAST.AST): SchemaAST.Arrays | undefined => {
  if (ast.encoding) return ast._tag === "Arrays" ? arrayIn(ast.encoding[0].to) : undefined
  if (ast._tag === "Union") return arrayIn(ast.types[0]!)
  return ast._tag === "Arrays" ? ast : undefined
}

interface Element extends Spelling {
  /** Takes `undefined`, which is a blank between its separators. */
  readonly isOpen?: boolean
}

const elementOf = (ast: SchemaAST.AST): Element => {
  const spelling = derive(ast, true)
  const is = Schema.is(Schema.make<Schema.Top>(SchemaAST.toType(ast)))
  if (!is(undefined)) {
    // An open end is null where that is how the schema says "none".
    const read: Spelling["read"] = (text, limits) => spelling.read(text, limits) ?? null
    return is(null) ? { ...spelling, read } : spelling
  }
  const write: Spelling["write"] = (value, limits) => (value === undefined ? "" : spelling.write(value, limits))
  return { ...spelling, write, isOpen: true }
}

const extra: Spelling = { read: () => new Fault("is one too many"), write: () => new Fault("is one too many") }

const elementsOf = (ast: SchemaAST.Arrays): ((index: number, length: number) => Element) => {
  const head = ast.elements.map(elementOf)
  const [rest = extra, ...tail] = ast.rest.map(elementOf)
  return (index, length) => head[index] ?? tail[index - length + tail.length] ?? rest
}

/** Items keep their position, so none is skipped. */
const tuple = (at: ReturnType<typeof elementsOf>): Spelling => ({
  read(texts: ReadonlyArray<string>, limits) {
    const values = texts.map((text, index) => at(index, texts.length).read(text, limits))
    const bad = values.findIndex(isFault)
    if (bad >= 0) return inItem(texts[bad], values[bad] as Fault)
    // With no separator, blank text is the empty tuple or no value at all.
    if (texts.length === 1 && isBlank(texts[0]!) && (values[0] ?? undefined) === undefined) return []
    while (values.length > 0 && values.at(-1) === undefined && !at(values.length - 1, texts.length).isOpen) values.pop()
    return values
  },
  write(values: ReadonlyArray<unknown>, limits) {
    if (values.length === 1 && values[0] === undefined) return new Fault("has no text")
    return writeItems(values, (index) => at(index, values.length), limits)
  },
})

const joined = (ast: SchemaAST.AST, separator: string): Spelling => {
  const array = arrayIn(ast)
  if (!array) throw new Error("Param.delimited takes a Schema.Array or a Schema.Tuple")
  const isList = isListType(array)
  const at = elementsOf(array)
  const items = isList ? list({ ...derive(array.rest[0]!, true), commas: false }) : tuple(at)
  const mayGroupDigits = /^[,.' ]$/.test(separator)
  const validate = parser(SchemaAST.toType(ast))

  const escapes = new Map([...("%" + separator)].map((character) => [character, percentEncode(character)]))
  const characters = new Map([...escapes].map(([character, escaped]) => [escaped, character]))
  const escaped = RegExp([...characters.keys()].join("|"), "gi")
  const escape = (text: string): string => Array.from(text, (character) => escapes.get(character) ?? character).join("")
  const unescape = (text: string): string => text.replace(escaped, (found) => characters.get(found.toUpperCase())!)

  const { nested } = derive(ast)
  const read = chain(items.read, validate)
  return {
    inexact: true,
    nested: nested && { ...nested, takesRepeats: false },
    read(text: string, limits) {
      // One more for the spare entry of a list of empty strings, and one to see that there are too many.
      const texts = text.split(separator, Math.min(limits.maxItems + 2, 2 ** 32 - 1))
      if (texts.length > limits.maxItems + 1) return tooLarge(limits.maxItems, "items")
      const grouped = mayGroupDigits ? splitThousands(texts, (index) => at(index, texts.length), limits) : undefined
      const value = grouped ?? read(texts.map(unescape), limits)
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
