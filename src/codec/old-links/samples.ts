/** The values that pin a schema down: a typical one first, and then each member and each boundary, one at a time. */
import * as Formatter from "effect/Formatter"
import * as SchemaAST from "effect/SchemaAST"
import { defaultLimits } from "../limits.js"
import { isDateType, jsonLink, parametersOf } from "../spelling/declaration.js"
import { parser, patch, spellerOf } from "../spelling/parser.js"
import { isFault } from "../spelling/spelling.js"
import { boundsOf } from "../inspect/bounds.js"
import { type Accepts, bigints, dates, generated, greatest, numbers, type Samples, strings, upTo } from "./scalars.js"

type AST = SchemaAST.AST
type Part = readonly [key: PropertyKey, ast: AST]

/** Where no check ends a list sooner. Distinct items cannot be abbreviated in the ledger, so there are fewer. */
const mostItems = 1000
const mostDistinctItems = 30

/** Whether the node takes a value, whatever lies around it. */
const takes = (ast: AST): Accepts => {
  const encode = parser(SchemaAST.flip(ast))
  return (value) => !isFault(encode(value, defaultLimits))
}

/** The typical value in an array of one, or an empty array. */
const typicalOf = (ast: AST, depth: number): Array<unknown> => {
  const { done, value } = samplesOf(ast, takes(ast), depth).next()
  return done ? [] : [value]
}

const withPart = (whole: object, key: PropertyKey, value: unknown): object =>
  Array.isArray(whole) ? whole.with(key as number, value) : { ...whole, [key]: value }

/** The whole, and then the whole with each sample of each part. */
function* variations(start: object, parts: ReadonlyArray<Part>, accepts: Accepts, depth: number): Samples {
  const vary = function* (whole: object): Generator<object> {
    for (const [key, ast] of parts) {
      const fits: Accepts = (value) => accepts(withPart(whole, key, value))
      for (const value of samplesOf(ast, fits, depth)) yield withPart(whole, key, value)
    }
  }
  // A check across the parts can refuse their typical values.
  const whole = accepts(start) ? start : (vary(start).next().value as object | undefined)
  if (!whole) return
  yield whole
  yield* vary(whole)
}

const distinctValues = (ast: AST, typical: unknown, count: number, depth: number): Array<unknown> => {
  const counted = upTo(count).flatMap((index): Array<unknown> => {
    if (typeof typical === "number") return [typical + index]
    return typeof typical === "string" ? [`${typical}${index}`] : []
  })
  const all = [typical, ...counted.filter(takes(ast)), ...samplesOf(ast, takes(ast), depth)]
  return [...new Map(all.map((value) => [Formatter.format(value), value])).values()]
}

const mostDistinct = (least: number, available: number, fits: (count: number) => boolean): number => {
  const most = greatest(least, Math.min(available, mostItems), fits)
  return most === mostItems ? Math.max(least, mostDistinctItems) : most
}

function* arrays(ast: SchemaAST.Arrays, accepts: Accepts, depth: number, isSet: boolean): Samples {
  const [item, ...after] = ast.rest
  const head = ast.elements.flatMap((element) => typicalOf(element, depth))
  const tail = after.flatMap((element) => typicalOf(element, depth))
  if (head.length + tail.length < ast.elements.length + after.length) return
  const around = (items: ReadonlyArray<unknown>): Array<unknown> => [...head, ...items, ...tail]
  const headParts = ast.elements.map((element, index): Part => [index, element])

  const [typical] = item ? typicalOf(item, depth) : []
  if (item && typical !== undefined) {
    const { minLength = 0, maxLength = Infinity } = boundsOf(ast)
    let distinct: Array<unknown> | undefined
    const different = (): Array<unknown> => {
      distinct ??= distinctValues(item, typical, mostItems, depth)
      return distinct
    }
    const repeated = (count: number): Array<unknown> => around(Array<unknown>(count).fill(typical))
    const mayRepeat = !isSet && accepts(repeated(Math.max(2, minLength - head.length)))
    const ofLength = (count: number): Array<unknown> =>
      mayRepeat || count === 1 ? repeated(count) : around(different().slice(0, count))
    const fits = (count: number): boolean => accepts(ofLength(count))

    const least = [...upTo(64), minLength].find(fits) ?? 1
    const tailParts = after.map((element, index): Part => [head.length + least + index, element])
    yield* variations(ofLength(least), [...headParts, [head.length, item], ...tailParts], accepts, depth)
    const most = mayRepeat
      ? greatest(least, Number.isFinite(maxLength) ? maxLength : mostItems, fits)
      : mostDistinct(least, different().length, fits)
    yield* [ofLength(most), around([])].filter(accepts)
  } else {
    yield* variations(around([]), headParts, accepts, depth)
  }
  const optional = headParts.filter(([, element]) => SchemaAST.isOptional(element))
  yield* optional.map(([index]) => head.slice(0, index as number)).filter(accepts)
}

function* objects(ast: SchemaAST.Objects, accepts: Accepts, depth: number): Samples {
  const named = ast.propertySignatures.map(({ name, type }): Part => [name, type])
  const indexed = ast.indexSignatures.flatMap(({ parameter, type }) =>
    typicalOf(parameter, depth).map((key): Part => [key as PropertyKey, type]),
  )
  const parts = [...named, ...indexed]
  const entries = parts.flatMap(([key, type]) => typicalOf(type, depth).map((value) => [key, value] as const))
  const whole = Object.fromEntries(entries)
  yield* variations(whole, parts, accepts, depth)

  const optional = [...named.filter(([, type]) => SchemaAST.isOptional(type)), ...indexed]
  yield* optional.map(([left]) => Object.fromEntries(entries.filter(([key]) => key !== left))).filter(accepts)

  const [[key] = []] = indexed
  if (typeof key !== "string") return
  const withKeys = (count: number): object => ({
    ...whole,
    ...Object.fromEntries(upTo(count).map((index) => [`${key}${index}`, whole[key]])),
  })
  yield* [withKeys(mostDistinct(0, mostItems, (count) => accepts(withKeys(count))))].filter(accepts)
}

/** What the samples of the encoded side decode to. The members and checks of a codec can be on that side alone. */
function* decoded(ast: AST, links: ReadonlyArray<SchemaAST.Link>, accepts: Accepts, depth: number): Samples {
  const { to, transformation } = links.at(-1)!
  const encoding = [...links.slice(0, -1), new SchemaAST.Link(SchemaAST.toType(to), transformation)]
  const parse = parser(patch(ast, { encoding }))
  const decode = (input: unknown): unknown => parse(input, defaultLimits)
  const fits: Accepts = (input) => {
    const value = decode(input)
    return !isFault(value) && accepts(value)
  }
  const isSet = ast._tag === "Declaration" && to._tag === "Arrays"
  for (const input of isSet ? arrays(to, fits, depth, true) : samplesOf(to, fits, depth)) yield decode(input)
}

function* declared(ast: SchemaAST.Declaration, accepts: Accepts, depth: number): Samples {
  if (isDateType(ast)) return yield* dates(ast, accepts)
  const { toCodecJson, toCodec } = ast.annotations ?? {}
  if (!toCodecJson && !toCodec) return
  const link = jsonLink(ast, parametersOf(ast))
  if (!link) return yield* anyJson.filter(accepts)
  const type = SchemaAST.toType(ast)
  if (link.to._tag !== "String") return yield* decoded(type, [link], accepts, depth)
  const { done, value } = decoded(type, [link], accepts, depth).next()
  yield* done ? generated(ast, accepts) : [value]
}

const anyJson = ["text", 3, true, null, ["text"], { key: "text" }]

/** Only values that `accepts` takes. `depth` is how many times recursion has been entered. */
export function* samplesOf(ast: AST, accepts: Accepts, depth = 0): Samples {
  if (ast.encoding) {
    const last = ast.encoding.at(-1)!
    const isOpaque = ast._tag === "Unknown" || ast._tag === "Any"
    if (!isOpaque) yield* samplesOf(patch(ast, { encoding: undefined }), accepts, depth)
    // The text of a Param, or the number behind a date, says nothing that the values have not.
    const isSpelling = last.to._tag === "String" && spellerOf(last)
    if (!isSpelling && !isDateType(ast)) yield* decoded(ast, ast.encoding, accepts, depth)
    return
  }
  switch (ast._tag) {
    case "String":
      return yield* strings(ast, accepts)
    case "Number":
      return yield* numbers(ast, accepts)
    case "BigInt":
      return yield* bigints(ast, accepts)
    case "Boolean":
      return yield* [true, false].filter(accepts)
    case "Literal":
      return yield* [ast.literal].filter(accepts)
    case "Enum":
      return yield* ast.enums.map(([, value]) => value).filter(accepts)
    case "Null":
      return yield* [null].filter(accepts)
    case "Undefined":
      return yield* [undefined].filter(accepts)
    case "Any":
    case "Unknown":
    case "ObjectKeyword":
      return yield* anyJson.filter(accepts)
    case "TemplateLiteral": {
      const join = (parts: unknown): string => (parts as Array<unknown>).join("")
      const tuple = new SchemaAST.Arrays(false, ast.parts, [])
      for (const parts of arrays(tuple, (parts) => accepts(join(parts)), depth, false)) yield join(parts)
      return
    }
    case "Arrays":
      return yield* arrays(ast, accepts, depth, false)
    case "Objects":
      return yield* objects(ast, accepts, depth)
    case "Union":
      for (const type of ast.types) yield* samplesOf(type, accepts, depth)
      return
    case "Suspend":
      if (depth < 1) yield* samplesOf(ast.thunk(), accepts, depth + 1)
      return
    case "Declaration":
      return yield* declared(ast, accepts, depth)
  }
}
