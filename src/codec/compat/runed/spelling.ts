/** How runed spells a field, where that differs from a Search: arrays are JSON, and a date may be a day. */
import * as SchemaAST from "effect/SchemaAST"
import { type Field, sameText, spell } from "../../search/field.js"
import { isDateType } from "../../spelling/declaration.js"
import { json } from "../../spelling/json.js"
import { type Fault, isFault, type Spelling, type Text } from "../../spelling/spelling.js"
import { same } from "../../compare.js"
import * as Shapes from "../../standard/shapes.js"
import { validate } from "../../standard/validate.js"
import type { Member } from "../members.js"
import { exactDefault, respelled, unquoteDate } from "../translate.js"
import type { DateFormat } from "./types.js"

/** Assigned to a field, writes its default into the link. */
export const shownDefault: unique symbol = Symbol("the default")

const arraysAsJson = (native: Spelling, asJson: Spelling): Spelling => ({
  list: true,
  inexact: true,
  read(texts: ReadonlyArray<string>, limits) {
    const ofItems = (items: ReadonlyArray<string>): unknown =>
      native.list && items.length > 0 ? native.read(items, limits) : asJson.read(JSON.stringify(items), limits)
    if (texts.length > 1) return ofItems(texts)
    const [text = ""] = texts
    if (/^\s*\[/.test(text)) {
      const value = asJson.read(text, limits)
      if (!(isFault(value) && value.reason === "Invalid" && native.string)) return value
    }
    if (native.string) return native.read(native.list ? texts : text, limits)
    // Such as the null of a nullable array.
    const other = native.list ? undefined : native.read(text, limits)
    return other === undefined || isFault(other) ? ofItems(text.trim() ? text.split(",") : []) : other
  },
  write(value, limits) {
    const text = asJson.write(value, limits)
    if (typeof text === "string" && text[0] === "[") return [text]
    const own = native.write(value, limits)
    return typeof own === "string" ? [own] : own
  },
})

const dates = (native: Spelling, format: DateFormat | undefined): Spelling => ({
  ...native,
  read: (text: string, limits) => native.read(unquoteDate(text), limits),
  write(value, limits) {
    const text = native.write(value, limits)
    return format === "date" && typeof text === "string" ? text.replace(/^([+-]?\d+-\d\d-\d\d)T[\d:.]+Z$/, "$1") : text
  },
})

const spellingOf = ({ schema: { ast }, spelling }: Field, format: DateFormat | undefined): Spelling => {
  const types = Shapes.membersOf(SchemaAST.toEncoded(ast))
  if (spelling.list || types.some(SchemaAST.isArrays)) return arraysAsJson(spelling, json(ast))
  return types.some(isDateType) ? dates(spelling, format) : spelling
}

export const asRuned = (
  field: Field,
  member: Member | undefined,
  { format, showDefaults }: { readonly format: DateFormat | undefined; readonly showDefaults: boolean },
): Field => {
  const base = { spelling: spellingOf(field, format), limits: field.limits }
  const fallback = exactDefault(field)
  const spelled = fallback() === undefined ? undefined : spell(base, fallback())
  const defaultText = isFault(spelled) ? undefined : spelled
  const isExact = defaultText !== undefined && same(base.spelling.read(defaultText, base.limits), fallback())

  const textOf = (value: unknown): Text | Fault | undefined => {
    const text = spell(base, value)
    if (!isFault(text) || !member || value === null) return text
    // runed validates what is assigned as an input, so a coercing schema takes the "5" of a text input.
    const coerced = validate(member.schema, value)
    const coercedText = isFault(coerced) ? coerced : spell(base, coerced)
    return isFault(coercedText) ? text : coercedText
  }

  const write: Spelling["write"] = (value) => {
    if (value === shownDefault) return fallback() === null ? [] : (defaultText ?? [])
    if (same(value, fallback()) && (!showDefaults || value === null)) return []
    const text = textOf(value)
    return !showDefaults && isExact && !isFault(text) && sameText(text, defaultText) ? [] : text
  }
  return respelled(field, { ...base.spelling, inexact: false, write }, fallback)
}
