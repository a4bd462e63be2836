/** Values as JSON that depends neither on how a link spells them nor on the time zone. */
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as SchemaAST from "effect/SchemaAST"
import { type Precision, PrecisionKey } from "../params/precision.js"
import type { Field } from "../search/field.js"
import { markOf } from "../spelling/annotations.js"
import { isStruct } from "../values.js"

type AST = SchemaAST.AST

/** Stands for `undefined`, which JSON lacks. */
export const absent = "\0undefined"

/** Whether the node is a date that a link gives in local time. */
export const isLocal = (ast: AST): boolean =>
  (markOf(SchemaAST.toType(ast), PrecisionKey) as Precision | undefined)?.startsWith("local") ?? false

/** These nodes, and those that a value of theirs may really be of. */
const alternatives = (nodes: ReadonlyArray<AST>): Array<AST> => {
  const all = new Set(nodes)
  for (const node of all) {
    if (node._tag === "Suspend") all.add(node.thunk())
    if (node._tag === "Union") for (const type of node.types) all.add(type)
    if (node._tag === "Declaration") for (const type of node.typeParameters) all.add(type)
  }
  return [...all]
}

const nodesAt = (nodes: ReadonlyArray<AST>, key: string | number): Array<AST> =>
  alternatives(nodes).flatMap((node) => {
    if (node._tag === "Declaration") return node.typeParameters.length > 0 ? [node] : []
    if (node._tag === "Arrays") return node.elements[key as number] ?? node.rest
    if (node._tag !== "Objects") return []
    return (
      node.propertySignatures.find(({ name }) => name === key)?.type ?? node.indexSignatures.map(({ type }) => type)
    )
  })

/** Whether the node is such a date, or a list of them. */
export const hasLocalDate = (ast: AST): boolean => alternatives([ast, ...nodesAt([ast], 0)]).some(isLocal)

/** What the local clock shows at that instant, as ISO text with no zone. */
const localText = (date: Date): string => {
  const shown = new Date(0)
  shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  shown.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
  return shown.toISOString().slice(0, -1)
}

const plainAt = (value: unknown, nodes: ReadonlyArray<AST>): unknown => {
  const inner = (item: unknown, key: string | number): unknown => plainAt(item, nodesAt(nodes, key))
  if (value === undefined) return absent
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value)
  if (typeof value === "symbol") return value.toString()
  if (typeof value !== "object" || value === null) return value
  if (value instanceof Date) return alternatives(nodes).some(isLocal) ? localText(value) : value.toJSON()
  if (Option.isOption(value)) return Option.isSome(value) ? { some: inner(value.value, "value") } : "none"
  if (Predicate.isIterable(value)) return Array.from(value, inner)
  const { toJSON } = value as { toJSON?: () => unknown }
  if (!isStruct(value) && toJSON) return plainAt(toJSON.call(value), [])
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]))
}

export const toPlain = ({ schema }: Field, value: unknown): unknown => plainAt(value, [schema.ast])

/** Whether today's value has all that was recorded. A struct may have gained a property, as a Search may a field. */
export const holds = (recorded: unknown, today: unknown): boolean => {
  if (Array.isArray(recorded)) {
    if (!Array.isArray(today) || today.length !== recorded.length) return false
    return recorded.every((item, index) => holds(item, today[index]))
  }
  if (!isStruct(recorded)) return recorded === today
  if (!isStruct(today)) return false
  return Object.entries(recorded).every(([key, item]) => holds(item, Object.hasOwn(today, key) ? today[key] : absent))
}
