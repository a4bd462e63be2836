/** The Search for a set of validators. */
import type { EncodeError } from "../../errors.js"
import type { Values } from "../../search/codec.js"
import { type Field, refusal } from "../../search/field.js"
import { fromDefinition } from "../../search/search.js"
import type { Search } from "../../search/types.js"
import { isStruct } from "../../values.js"
import { attempt } from "../attempt.js"
import { formEncodedLayout } from "../layout.js"
import { memberOf, open } from "../members.js"
import { asStandard, standardOf } from "../standard.js"
import { translate } from "../translate.js"
import { readWhole } from "./query.js"
import { ofFunction, ofSchema } from "./spelling.js"
import type { Query, QueryValue, Serializer } from "./types.js"

export interface Validators {
  /** It has no fields for a validator of the whole query that cannot be split by key. */
  readonly search: Search
  /** Whether the key is one of the params. A validator of the whole query may read any. */
  has(key: string): boolean
  /** The params and their keys, for a link and the values of its fields. */
  read(link: string, values: Values): { readonly output: Values; readonly keys: Array<string> }
  /** The Search, with a field of plain text for each of these keys that it lacks. */
  including(keys: ReadonlyArray<string>): Search
  /** A validator of the whole query cannot refuse one field, so it is shown the link that the write would make. */
  refusalOf(search: Search, from: string, patch: Values): EncodeError | undefined
}

const isFunction = (validator: unknown): validator is (raw?: QueryValue | Query) => unknown =>
  typeof validator === "function" && !asStandard(validator)

export const queryValidators = (validators: unknown, serialise: Serializer | undefined): Validators => {
  const single = isFunction(validators)
    ? standardOf("", (query) => ({ value: validators(query as Query) }))
    : asStandard(validators)
  if (!single && !isStruct(validators)) {
    throw new TypeError("createUseQueryParams: expected a schema, a function, or a record of those.")
  }

  const given = Object.entries(single ? {} : (validators as object)) as Array<[string, unknown]>
  const opened = single
    ? open(single)
    : { members: given.flatMap(([name, one]) => (isFunction(one) ? [] : [memberOf(name, one)])) }
  const translation = { ...translate(opened ?? { members: [] }, single), arrange: formEncodedLayout }
  const ofSchemas = translation.fields.map((field) => ofSchema(field, translation.members.get(field.name)!, serialise))
  const fieldOf = ([name, one]: [string, unknown]): Field =>
    isFunction(one) ? ofFunction(name, one, serialise) : ofSchemas.find((field) => field.name === name)!
  const fields = single ? ofSchemas : given.map(fieldOf)
  const search = fromDefinition({ ...translation, fields })
  const whole = opened ? undefined : single

  return {
    search,
    has: (key) => whole !== undefined || fields.some(({ name }) => name === key),
    read(link, values) {
      const output = whole ? readWhole(whole, link).values : (translation.finish?.(values) ?? values)
      // An object schema's output lacks the keys that have no value.
      const isSparse = single && !whole
      return { output, keys: Object.keys(output).filter((key) => !isSparse || output[key] !== undefined) }
    },
    refusalOf(search, from, patch) {
      if (!whole || readWhole(whole, from).fault) return undefined
      const next = attempt(() => search.href(from, patch))
      const fault = typeof next === "string" ? readWhole(whole, next).fault : undefined
      return fault && refusal(Object.keys(patch).join(", "), patch, fault)
    },
    including(keys) {
      const others = keys.filter((key) => !Object.hasOwn(search.fields, key))
      if (others.length === 0) return search
      const texts = others.map((key) => ofFunction(key, (raw) => raw, serialise))
      return fromDefinition({ ...translation, fields: [...fields, ...texts] })
    },
  }
}
