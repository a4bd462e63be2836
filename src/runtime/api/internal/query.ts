import * as Predicate from "effect/Predicate"
import type { Query } from "../options.js"
import { refuse } from "./check.js"
import { renameKeys, toSnake } from "./json/wire-case.js"
import { escapeText, escapeUnsafe } from "./path.js"

const spell = (field: string, value: unknown): string => {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  const scalar = ["string", "boolean", "bigint"].includes(typeof value) || Number.isFinite(value)
  return scalar ? String(value) : refuse(field, value, "a string, a finite number, a boolean or a valid date")
}

export const writeQuery = (query: Query | undefined, snake: boolean): string => {
  if (query === undefined) return ""
  if (typeof query === "string") return escapeUnsafe(query.replace(/^\?/, ""))
  if (query instanceof URLSearchParams) return query.toString()
  if (!Predicate.isObject(query) || Symbol.iterator in query) {
    return refuse("query", query, "a string, a record or URLSearchParams")
  }
  const names = renameKeys(query, (key) => (snake ? toSnake(key) : key))
  return names
    .flatMap(([key, name]) => {
      const field = `query.${key}`
      const values = [query[key]].flat().filter(Predicate.isNotNullish)
      return values.map((value) => `${escapeText(field, name)}=${escapeText(field, spell(field, value))}`)
    })
    .join("&")
}
