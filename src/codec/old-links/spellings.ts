/** The parts of a query that pin one field down: what it writes, and what it only reads. */
import * as SchemaAST from "effect/SchemaAST"
import type { Issue } from "../errors.js"
import { escape } from "../query.js"
import { escapeKey, type Field, joinRaw, readField, rewrite } from "../search/field.js"
import { plainLayout } from "../search/layout.js"
import { olderFormats } from "./formats.js"
import { hasLocalDate } from "./plain.js"
import { samplesOf } from "./samples.js"

type AST = SchemaAST.AST

export interface Sample {
  readonly value: unknown
  readonly pairs: string
}

/** Also for a default, which a link may well spell out. */
const pairsOf = (field: Field, value: unknown): string => rewrite({ ...field, showDefault: true }, value) ?? ""

export const writtenSamples = (field: Field): Array<Sample> => {
  const layout = plainLayout([field])
  const accepts = (value: unknown): boolean => {
    const issues: Array<Issue> = []
    const pairs = pairsOf(field, value)
    readField(field, layout.gather(pairs, issues)[0], issues)
    return pairs !== "" && issues.length === 0
  }
  const values = [...samplesOf(field.schema.ast, accepts), ...[field.fallback()].filter(accepts)]
  const byPairs = new Map(values.map((value) => [pairsOf(field, value), value]))
  return Array.from(byPairs, ([pairs, value]) => ({ pairs, value }))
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
  const aliased = field.aliases.flatMap((key) =>
    written.slice(0, 1).map(({ value }) => pairsOf({ ...field, key, escapedKey: escapeKey(key) }, value)),
  )
  // Between local time and UTC, the value would depend on the time zone of the run.
  const formats = olderFormats(field).filter(({ schema }) => hasLocalDate(schema.ast) === hasLocalDate(ast))
  const older = formats.flatMap((format) => writtenSamples(format).map(({ pairs }) => pairs))
  const literals = encodedLiterals(SchemaAST.toEncoded(ast)).map((text) => joinRaw(field, [escape(text)]))
  const known = new Set(written.map((sample) => sample.pairs))
  return [...aliased, ...older, ...literals].filter((text) => !known.has(text))
}
