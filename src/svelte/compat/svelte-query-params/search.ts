/** The Search for a set of validators. */
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { type Field, fromDefinition, isStruct, type Search } from "../shared/codec.js"
import { formEncodedLayout } from "../shared/layout.js"
import { memberOf, open } from "../shared/members.js"
import { asStandard, standardOf } from "../shared/standard.js"
import { translate, type Translation } from "../shared/translate.js"
import { ofFunction, ofSchema } from "./spelling.js"
import type { Query, QuerySchema, QueryValue, Serializer } from "./types.js"

export interface Known {
  readonly search: Search
  /** Present for a validator of the whole query that cannot be split by key. The Search then has no fields. */
  readonly whole: StandardSchemaV1 | undefined
  readonly finish: Translation["finish"]
  /** An object schema's output lacks the keys that have no value. */
  readonly sparse: boolean
  /** The Search, with a field of plain text for each of these keys that it lacks. */
  including(keys: ReadonlyArray<string>): Search
}

const isFunction = (validator: unknown): validator is (raw?: QueryValue) => unknown =>
  typeof validator === "function" && !asStandard(validator)

export const learn = (validators: QuerySchema, serialise: Serializer | undefined): Known => {
  const single = isFunction(validators)
    ? standardOf("", (query) => ({ value: (validators as (query: Query) => unknown)(query as Query) }))
    : asStandard(validators)
  if (!single && !isStruct(validators))
    throw new TypeError("createUseQueryParams: expected a schema, a function, or a record of those.")

  const given = Object.entries(single ? {} : validators) as Array<[string, unknown]>
  const opened = single
    ? open(single)
    : { members: given.flatMap(([name, one]) => (isFunction(one) ? [] : [memberOf(name, one)])) }
  const translation = { ...translate(opened ?? { members: [] }, single), arrange: formEncodedLayout }
  const ofSchemas = translation.fields.map((field) => ofSchema(field, translation.members.get(field.name)!, serialise))
  const fieldOf = ([name, one]: [string, unknown]): Field =>
    isFunction(one) ? ofFunction(name, one, serialise) : ofSchemas.find((field) => field.name === name)!
  const fields = single ? ofSchemas : given.map(fieldOf)
  const search = fromDefinition({ ...translation, fields })

  return {
    search,
    whole: opened ? undefined : single,
    finish: translation.finish,
    sparse: !!single,
    including(keys) {
      const others = keys.filter((key) => !Object.hasOwn(search.fields, key))
      if (others.length === 0) return search
      const texts = others.map((key) => ofFunction(key, (raw) => raw, serialise))
      return fromDefinition({ ...translation, fields: [...fields, ...texts] })
    },
  }
}
