/** JSON as the server writes it, to and from JSON as a Schema reads it. Keys change only where there are spellings. */
import * as SchemaAST from "effect/SchemaAST"
import { encodedKeysOf, formsOf, stagesOf } from "./forms.js"
import { exactField, keepingKeys, type Place, type Rules, walk } from "./walk.js"
import { letters, type Spellings, toCamel, toSnake } from "./wire-case.js"

export class RoundingError extends Error {}

/** Gives an integer as digits where a number would round it, or where the Schema reads a bigint, whose JSON is text. */
const fitInteger = (value: unknown, { types, parent }: Place): unknown => {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) return value
  const digits = String(value)
  const forms = types.flatMap(formsOf)
  const takesNumber = forms.some(SchemaAST.isNumber)
  if (typeof value !== "bigint") {
    return !takesNumber && types.flatMap(stagesOf).some(SchemaAST.isBigInt) ? digits : value
  }
  if (forms.some(SchemaAST.isString)) return digits
  if (String(Number(value)) === digits) return Number(value)
  if (!takesNumber) return digits
  const field = parent === "" ? "" : `${parent}: `
  throw new RoundingError(
    `${field}${digits} would be rounded as a number. Read it with Schema.BigInt or Schema.String.`,
  )
}

const fieldOnWire: Rules["fieldFor"] = (form, key) => {
  const fields = form.propertySignatures
  const found = exactField(form, key) ?? fields.find(({ name }) => toSnake(String(name)) === key)
  if (found || form.indexSignatures.length > 0) return found
  return fields.find(({ name }) => letters(name) === letters(key))
}

const top = (ast: SchemaAST.AST | undefined): Place => ({ types: ast ? [ast] : [], parent: "" })

export const fromWire = (
  json: unknown,
  ast: SchemaAST.AST | undefined,
  spellings: Pick<Spellings, "learn"> | undefined,
): unknown => {
  if (!spellings) return walk(json, top(ast), keepingKeys(fitInteger))
  return walk(json, top(ast), {
    fieldFor: fieldOnWire,
    rename: (key, field) => field ?? toCamel(key),
    settle: (key, name, { parent }) => {
      spellings.learn(parent, name, key)
      return name
    },
    leaf: fitInteger,
  })
}

const isSetByEncodeKeys = (key: string, { types }: Place): boolean =>
  types
    .flatMap(stagesOf)
    .some((ast) => [...(encodedKeysOf(ast) ?? [])].some(([name, to]) => to === key && name !== key))

export const toWire = (json: unknown, ast: SchemaAST.AST | undefined, spellings: Spellings): unknown =>
  walk(json, top(ast), {
    fieldFor: exactField,
    rename: (name, _, place) => {
      const read = spellings.here(place.parent, name)
      if (read !== undefined) return read
      return isSetByEncodeKeys(name, place) ? name : (spellings.elsewhere(name) ?? toSnake(name))
    },
    settle: (name) => name,
    leaf: (value) => value,
  })
