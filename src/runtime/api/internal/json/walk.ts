/** Rebuilds JSON with other keys and leaves. A Schema, where there is one, tells the names of fields from data. */
import * as Predicate from "effect/Predicate"
import * as SchemaAST from "effect/SchemaAST"
import { formsOf, itemTypes } from "./forms.js"
import { renameKeys } from "./wire-case.js"

type Json = Readonly<Record<string, unknown>>

export interface Place {
  /** The JSON codecs that may describe the value here. With none, every key is taken for a name. */
  readonly types: ReadonlyArray<SchemaAST.AST>
  /** The name of the nearest field that holds the value, or "" at the top. */
  readonly parent: string
}

export interface Rules {
  readonly fieldFor: (form: SchemaAST.Objects, key: string) => SchemaAST.PropertySignature | undefined
  /** The new key for one that is a name. `field` is the Schema's name for it. */
  readonly rename: (key: string, field: string | undefined, place: Place) => string
  /** Told of each renaming as it turned out. Gives whichever of the two is the name in code. */
  readonly settle: (key: string, renamed: string, place: Place) => string
  readonly leaf: (value: unknown, place: Place) => unknown
}

export const exactField: Rules["fieldFor"] = (form, key) => form.propertySignatures.find(({ name }) => name === key)

export const keepingKeys = (leaf: Rules["leaf"]): Rules => ({
  fieldFor: exactField,
  rename: (key) => key,
  settle: (key) => key,
  leaf,
})

/** Whether a member of a union can be the one meant: no required field is missing, and no tag differs. */
const fits = (form: SchemaAST.Objects, value: Json, rules: Rules): boolean => {
  const given = new Map(Object.keys(value).map((key) => [rules.fieldFor(form, key), value[key]]))
  return form.propertySignatures.every((field) => {
    if (!given.has(field)) return SchemaAST.isOptional(SchemaAST.toEncoded(field.type))
    const forms = formsOf(field.type)
    const isTag = forms.length > 0 && forms.every(SchemaAST.isLiteral)
    return !isTag || forms.some(({ literal }) => literal === given.get(field))
  })
}

const walkObject = (value: Json, all: ReadonlyArray<SchemaAST.Objects>, place: Place, rules: Rules): Json => {
  const fitting = all.length > 1 ? all.filter((form) => fits(form, value, rules)) : all
  const forms = fitting.length > 0 ? fitting : all
  const recordTypes = forms.flatMap((form) => form.indexSignatures).map(({ type }) => type)
  const fieldsAt = new Map(Object.keys(value).map((key) => [key, forms.flatMap((it) => rules.fieldFor(it, key) ?? [])]))
  const isData = (key: string): boolean => fieldsAt.get(key)!.length === 0 && recordTypes.length > 0

  const pairs = renameKeys(value, (key) =>
    isData(key) ? key : rules.rename(key, fieldsAt.get(key)![0]?.name.toString(), place),
  )
  const placeOf = (key: string, renamed: string): Place =>
    isData(key)
      ? { types: recordTypes, parent: place.parent }
      : { types: fieldsAt.get(key)!.map(({ type }) => type), parent: rules.settle(key, renamed, place) }
  return Object.fromEntries(pairs.map(([key, renamed]) => [renamed, walk(value[key], placeOf(key, renamed), rules)]))
}

export const walk = (value: unknown, place: Place, rules: Rules): unknown => {
  if (!Predicate.isObjectOrArray(value)) return rules.leaf(value, place)
  const forms = place.types.flatMap(formsOf)
  // The one declaration left in a JSON codec is Schema.Json: a document that is data throughout.
  if (forms.some(SchemaAST.isDeclaration)) return walk(value, { ...place, types: [] }, keepingKeys(rules.leaf))
  if (!Array.isArray(value)) return walkObject(value, forms.filter(SchemaAST.isObjects), place, rules)
  const lists = forms.filter(SchemaAST.isArrays)
  return value.map((item, index) => {
    const types = lists.flatMap((form) => itemTypes(form, index, value.length))
    return walk(item, { ...place, types }, rules)
  })
}
