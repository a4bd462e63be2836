/** From an object schema's members to a Search, whose fields each library then spells its own way. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { defaultLimits } from "../limits.js"
import { defaultOf } from "../search/absence.js"
import type { Definition, Values } from "../search/codec.js"
import type { CrossCheck } from "../search/cross-checks.js"
import type { Field } from "../search/field.js"
import { make } from "../search/make.js"
import { codecOf } from "../search/search.js"
import type { Fields } from "../search/types.js"
import { parser } from "../spelling/parser.js"
import { isFault, type Spelling } from "../spelling/spelling.js"
import { through } from "../standard/from-standard.js"
import { same } from "../compare.js"
import { pathOf, Rejection, validate } from "../standard/validate.js"
import { copy, isStruct } from "../values.js"
import { type Member, naming, type Opened } from "./members.js"

export interface Translation extends Definition {
  readonly members: ReadonlyMap<string, Member>
  /** Present for an object schema that transforms: from the fields' values to what the user reads. */
  readonly finish?: (values: Values) => Values
}

const fieldOf = (name: string, { schema, sides }: Member): Schema.Top =>
  Schema.isSchema(schema) ? schema : naming(name, () => through(schema, sides))

export const translate = ({ members, checks, transforms }: Opened, whole?: StandardSchemaV1): Translation => {
  const codec = codecOf(
    make(Object.fromEntries(members.map(([name, one]) => [name, fieldOf(name, one)])) as unknown as Fields),
  )
  const translation = { ...codec, members: new Map(members) }
  if (!whole || !checks) return translation

  const all = codec.fields.map(({ name }) => name)
  const encoders = codec.fields.map(({ schema }) => parser(SchemaAST.flip(schema.ast)))
  const run = (values: Values): unknown => {
    const inputs = all.map((name, index): [string, unknown] => [
      name,
      values[name] === undefined ? undefined : encoders[index]!(values[name], defaultLimits),
    ])
    return validate(whole, Object.fromEntries(inputs.filter(([, input]) => input !== undefined && !isFault(input))))
  }
  const check: CrossCheck = (values) => {
    const fault = run(values)
    if (!isFault(fault)) return undefined
    const named = all.filter((name) => fault instanceof Rejection && fault.issues.some((it) => pathOf(it)[0] === name))
    // A link can lack a key that the schema requires, and that is no reason to drop the others.
    return named.some((name) => values[name] === undefined) ? undefined : { named, all, fault }
  }
  const finish = (values: Values): Values => {
    const output = run(values)
    return isStruct(output) ? output : values
  }
  return { ...translation, checks: [check], ...(transforms && { finish }) }
}

/** The field in a spelling that decides for itself what to leave out of the link, by writing no text at all. */
export const respelled = (field: Field, spelling: Spelling, fallback: Field["fallback"]): Field => ({
  ...field,
  spelling,
  fallback,
  showDefault: true,
  defaultText: undefined,
})

/** A Search makes a default as coarse as its text. These libraries give it as it was declared. */
export const exactDefault = (field: Field): (() => unknown) => {
  const value = defaultOf(field.schema.ast)
  return same(value, field.fallback()) ? field.fallback : () => copy(value)
}

/** Both libraries put a date through `JSON.stringify` in places, which leaves quotes around it. */
export const unquoteDate = (text: string): string => /^"([+-]?\d+-\d\d-\d\dT[\d:.]+Z)"$/.exec(text)?.[1] ?? text
