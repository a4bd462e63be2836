/** A property of a struct, the values of a record or an item of an array, as bracket keys hold it. */
import * as SchemaAST from "effect/SchemaAST"
import type { Limits } from "../../limits.js"
import { chain, mapChildren, type Parser, parser, patch, propertyParser } from "../parser.js"
import { Fault, isFault, type Pair, type Spelling, tooLarge } from "../spelling.js"
import { bracket, groupByName, isIndex, readPairs, under } from "./read.js"

export type Derive = (ast: SchemaAST.AST) => Spelling

/** In place of the value of an optional key that is not there. */
export const omitted: unique symbol = Symbol("omitted")

export interface Child {
  readonly spelling: Spelling
  /** The value under `name`, a `Fault` of the parent, or `omitted`. */
  read(name: string, pairs: ReadonlyArray<Pair>, limits: Limits): unknown
  /** The same for an item of a list, which is left out where it is blank. */
  readItem(name: string, pairs: ReadonlyArray<Pair>, limits: Limits): unknown
}

/** Children are derived on first use, so that a recursive schema ends and plain links pay nothing. */
export const once = <A extends object>(make: () => A): (() => A) => {
  let made: A | undefined
  return () => {
    made ??= make()
    return made
  }
}

/** Where the schema takes anything, nothing is guessed: each text is a string. */
const readUntyped = (pairs: ReadonlyArray<Pair>, limits: Limits): unknown => {
  if (pairs.length === 1 && pairs[0]!.path.length === 0) return pairs[0]!.text
  const groups = groupByName(pairs)
  const appended = groups.get("")
  if (appended && (groups.size > 1 || appended.some(({ path }) => path.length > 0))) {
    return new Fault("has [] where its schema does not say what an item is")
  }
  const entries = appended?.map((pair): [string, Array<Pair>] => ["0", [pair]]) ?? [...groups]
  const isList = entries.every(([name]) => isIndex(name))
  if (isList && entries.length > limits.maxItems) return tooLarge(limits.maxItems, "items")
  if (isList) entries.sort(([a], [b]) => Number(a) - Number(b))
  const values = entries.map(([, inner]) => readUntyped(inner, limits))
  return values.find(isFault) ?? (isList ? values : Object.fromEntries(entries.map(([name], at) => [name, values[at]])))
}

const untyped = (validate: Parser): Spelling => {
  const read = chain(readUntyped, validate)
  const spelling: Spelling = {
    list: true,
    read: (texts: ReadonlyArray<string>, limits) =>
      read(
        texts.map((text) => ({ path: [], text })),
        limits,
      ),
    write: () => undefined,
    nested: { read, parts: () => [{ kind: "entry", spelling }] },
  }
  return spelling
}

export const childOf = (ast: SchemaAST.AST, derive: Derive): Child => {
  const parse = parser(ast)
  const parseKey = propertyParser(ast)
  const derived = derive(ast)
  const spelling = derived.json && !derived.nested ? untyped(parse) : derived

  const readAbsent = (isBlank: boolean, limits: Limits): unknown => {
    const fallback = parseKey(undefined, limits)
    if (!isFault(fallback)) return fallback === undefined ? omitted : fallback
    const fromUndefined = parse(undefined, limits)
    if (!isFault(fromUndefined)) return fromUndefined
    // qs, Rails and PHP write null as a blank, and nothing for an empty list or object.
    return isBlank ? parse(null, limits) : (spelling.nested?.read([], limits) ?? fallback)
  }

  return {
    spelling,
    read(name, pairs, limits) {
      const value = pairs.length > 0 ? readPairs(spelling, pairs, limits) : undefined
      if (value !== undefined) return isFault(value) ? under(name, pairs, value) : value
      const absent = readAbsent(pairs.length > 0, limits)
      return isFault(absent) ? new Fault(`lacks ${bracket(name)}`) : absent
    },
    readItem(name, pairs, limits) {
      const value = readPairs(spelling, pairs, limits)
      if (value !== undefined) return isFault(value) ? under(name, pairs, value) : value
      const blank = parse(null, limits)
      return isFault(blank) ? omitted : blank
    },
  }
}

/** Parses the node itself: its keys, its length and its checks. Its children have been read already. */
export const shallowParser = (ast: SchemaAST.Arrays | SchemaAST.Objects): Parser => {
  const anything = (child: SchemaAST.AST): SchemaAST.AST =>
    patch(SchemaAST.unknown, { context: SchemaAST.toType(child).context })
  return parser(patch(ast, mapChildren(ast, anything)))
}
