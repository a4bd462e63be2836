/** A schema's output as plain keys, to pass on to an API. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { attempt } from "../attempt.js"
import type { Values } from "../../search/codec.js"
import { type Field, rewrite } from "../../search/field.js"
import { isDate } from "../../spelling/date.js"
import { same } from "../../compare.js"
import { validate } from "../../standard/validate.js"
import { isZod, type Zod } from "../../standard/vendors/zod.js"
import type { Member } from "../members.js"
import type { DateFormat, DateFormats } from "./types.js"

const isZodCodec = ({ _zod: { def } }: Zod): boolean =>
  "reverseTransform" in def || (def.innerType !== undefined && isZodCodec(def.innerType))

/** Whether the schema made this value from an input of another kind, and does not say how to go back. */
const isOneWay = (schema: StandardSchemaV1, value: unknown): boolean => {
  if (Schema.isSchema(schema) || (isZod(schema) && isZodCodec(schema))) return false
  return !same(validate(schema, value), value)
}

/** runed's text for a value, going by the value alone. Nothing for one that JSON cannot hold. */
const plainText = (value: unknown, format: DateFormat | undefined): string | undefined => {
  if (isDate(value)) return format === "date" ? value.toISOString().split("T")[0] : value.toISOString()
  if (typeof value !== "object") return (value as string | number | bigint | boolean).toString()
  const text = attempt(() => JSON.stringify(value))
  return typeof text === "string" ? text : undefined
}

export const toSearchParams = (
  fields: ReadonlyArray<Field>,
  members: ReadonlyMap<string, Member>,
  output: Values,
  dateFormats: DateFormats | undefined,
): URLSearchParams => {
  const asInLink = (field: Field, value: unknown): string | undefined => {
    const member = members.get(field.name)
    return member && isOneWay(member.schema, value) ? undefined : rewrite(field, value)
  }

  const pairs = Object.entries(output).flatMap(([name, value]) => {
    if (value === undefined || value === null) return []
    const field = fields.find((field) => field.name === name)
    const query = field && asInLink(field, value)
    if (query) return [...new URLSearchParams(query)]
    const text = plainText(value, dateFormats?.[name])
    return text === undefined ? [] : [[name, text]]
  })
  return new URLSearchParams(pairs)
}
