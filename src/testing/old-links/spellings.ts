/** The parts of a query that pin one field down: what it writes, and what it only reads. */
import * as SchemaAST from "effect/SchemaAST"
import type { Issue } from "../../codec/errors.js"
import { escape } from "../../codec/query.js"
import { escapeKey, type Field, joinRaw, readField, rewrite } from "../../codec/search/field.js"
import { plainLayout } from "../../codec/search/layout.js"
import { derive } from "../../codec/spelling/derive.js"
import { mapChildren, patch, spellerOf } from "../../codec/spelling/parser.js"
import { isLocal } from "./plain.js"
import { samplesOf } from "./samples.js"

type AST = SchemaAST.AST

export interface Sample {
  readonly value: unknown
  readonly pairs: string
}

/** Also for a default, which a link may well spell out. */
const pairsOf = (field: Field, value: unknown): string => rewrite({ ...field, showDefault: true }, value) ?? ""

const samplesIn = (field: Field, ast: AST): Array<Sample> => {
  const layout = plainLayout([field])
  const accepts = (value: unknown): boolean => {
    const issues: Array<Issue> = []
    const pairs = pairsOf(field, value)
    readField(field, layout.gather(pairs, issues)[0], issues)
    return pairs !== "" && issues.length === 0
  }
  const values = [...samplesOf(ast, accepts), ...[field.fallback()].filter(accepts)]
  const byPairs = new Map(values.map((value) => [pairsOf(field, value), value]))
  return Array.from(byPairs, ([pairs, value]) => ({ pairs, value }))
}

export const writtenSamples = (field: Field): Array<Sample> => samplesIn(field, field.schema.ast)

/** The schema with each `Param.oneOf` in it replaced by its format at `position`. None if no format is there. */
const inFormat = (ast: AST, position: number): AST | undefined => {
  const link = ast.encoding?.at(-1)
  if (link) {
    if (!spellerOf(link) || link.to._tag !== "Union") return undefined
    // `withDefault` is the other Param with a union here, of its schema and `undefined`.
    const formats = link.to.types.filter(({ _tag }) => _tag !== "Undefined")
    if (formats.length === 1) return inFormat(formats[0]!, position)
    const format = formats[position]
    // Between local time and UTC, the value would depend on the time zone of the run.
    return format && isLocal(format) === isLocal(ast) ? format : undefined
  }
  let found = false
  const replace = (child: AST): AST => {
    const replaced = inFormat(child, position)
    if (replaced) found = true
    return replaced ?? child
  }
  let parts = {}
  if (ast._tag === "Union") parts = { types: ast.types.map(replace) }
  if (ast._tag === "Arrays" || ast._tag === "Objects") parts = mapChildren(ast, replace)
  return found ? patch(ast, parts) : undefined
}

/** Several of them can decode to one value, which is then written as only one. */
const encodedLiterals = (ast: AST): Array<string> => {
  if (ast._tag === "Union") return ast.types.flatMap(encodedLiterals)
  if (ast._tag === "Arrays") return ast.rest.flatMap(encodedLiterals)
  return ast._tag === "Literal" && typeof ast.literal === "string" && ast.literal.isWellFormed() ? [ast.literal] : []
}

/** The field under each of its aliases, in each of its older formats, and in each of its synonyms. */
export const readOnlyPairs = (field: Field, written: ReadonlyArray<Sample>): Array<string> => {
  const { ast } = field.schema
  const pairs = field.aliases.flatMap((key) =>
    written.slice(0, 1).map(({ value }) => pairsOf({ ...field, key, escapedKey: escapeKey(key) }, value)),
  )
  for (let position = 1; ; position++) {
    const format = inFormat(ast, position)
    if (!format) break
    const older = { ...field, spelling: derive(format), fallback: () => undefined }
    pairs.push(...samplesIn(older, format).map((sample) => sample.pairs))
  }
  const literals = encodedLiterals(SchemaAST.toEncoded(ast)).map((text) => joinRaw(field, [escape(text)]))
  const known = new Set(written.map((sample) => sample.pairs))
  return [...pairs, ...literals].filter((text) => !known.has(text))
}
