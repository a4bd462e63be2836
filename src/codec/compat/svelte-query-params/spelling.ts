/** How svelte-query-params spells a field: an array as a repeated key, and each value or item by `serialise`. */
import * as Schema from "effect/Schema"
import { attempt } from "../attempt.js"
import { defaultLimits } from "../../limits.js"
import { escapeKey, type Field, spell, unreadable } from "../../search/field.js"
import { writeItems } from "../../spelling/list.js"
import { string } from "../../spelling/primitives.js"
import { Fault, isFault, type Spelling, tooLarge } from "../../spelling/spelling.js"
import { same, sameKind } from "../../compare.js"
import { validate } from "../../standard/validate.js"
import type { Member } from "../members.js"
import { exactDefault, respelled, unquoteDate } from "../translate.js"
import type { QueryValue, Serializer } from "./types.js"

type Texts = ReadonlyArray<string>

const { maxItems } = defaultLimits

const rawOf = (texts: Texts): QueryValue | undefined => (texts.length > 1 ? [...texts] : texts[0])

const usual: Serializer = (value) => (typeof value === "string" ? value : JSON.stringify(value))

const serialised = (value: unknown, serialise = usual): Texts | Fault => {
  const item: Spelling = {
    read: string.read,
    write: (item, limits) => attempt(() => string.write(serialise(item), limits)),
  }
  return writeItems(
    [value].flat().filter((item) => item !== undefined),
    () => item,
    defaultLimits,
  )
}

/** A field whose validator is a function of the link's text. Nothing says what it takes, so only a throw refuses. */
export const ofFunction = (name: string, validator: (raw?: QueryValue) => unknown, serialise?: Serializer): Field => {
  const read = (texts: Texts): unknown =>
    texts.length > maxItems ? tooLarge(maxItems, "items") : attempt(() => validator(rawOf(texts)))
  const write = (value: unknown): Texts | Fault => {
    const texts = serialised(value, serialise)
    const back = isFault(texts) || texts.length === 0 ? texts : read(texts)
    return isFault(back) ? back : texts
  }
  const fallback = (): unknown => {
    const value = read([])
    return isFault(value) ? undefined : value
  }
  const key = { name, key: name, escapedKey: escapeKey(name.toWellFormed()), aliases: [] }
  const rules = { schema: Schema.Unknown, limits: defaultLimits, required: false, showDefault: true }
  return { ...key, ...rules, spelling: { list: true, read, write }, fallback, defaultText: undefined }
}

export const ofSchema = (field: Field, { schema, sides }: Member, serialise?: Serializer): Field => {
  const { spelling: native, limits } = field
  const fallback = exactDefault(field)
  const takes = Schema.isSchema(schema) ? () => false : Schema.is(Schema.toType(sides.input))
  // No key would read as the default, so the empty list needs a text of its own.
  const spellsEmpty = Array.isArray(fallback()) && !same(fallback(), [])

  const read = (texts: Texts): unknown => {
    if (texts.length === 0) return fallback()
    if (texts.length > maxItems) return tooLarge(maxItems, "items")
    const raw = rawOf(texts)
    // A schema that takes text gets it untouched. One that takes a number or a date gets it as a Search reads it.
    if (takes(raw) && !(spellsEmpty && raw === "")) return validate(schema, raw)
    const plain = texts.map(unquoteDate)
    const value = native.read(native.list ? plain : plain[0]!, limits)
    // Only the schema can know what a custom `serialise` meant.
    return serialise && isFault(value) && value.reason === "Invalid" ? validate(schema, raw) : value
  }

  const write = (value: unknown): Texts | Fault => {
    const texts = serialised(value, serialise)
    if (isFault(texts) && texts.reason === "TooLarge") return texts
    const back = isFault(texts) ? texts : read(texts)
    const isCoarse = serialise && !isFault(back) && !same(value, []) && sameKind(value, back)
    if (same(back, value) || isCoarse) return texts

    // Such as a codec's value, which `serialise` knows nothing of.
    const own = spell(field, value) ?? []
    const ownTexts = isFault(own) ? undefined : [own].flat()
    if (ownTexts?.length && same(read(ownTexts), native.read(own as Texts, limits))) return ownTexts
    // A cleared number input assigns null.
    if (same(value, fallback()) || (value === null && !ownTexts)) return []
    if (isFault(back) || value === null) return isFault(own) ? own : new Fault(unreadable)
    // What is assigned may be an input rather than an output, as the "5" of a text input is.
    return back === undefined ? [] : texts
  }
  return respelled(field, { list: true, read, write }, fallback)
}
