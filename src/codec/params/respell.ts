import * as Schema from "effect/Schema"
import { defaultOf } from "../search/absence.js"
import { isFault, type Spelling } from "../spelling/spelling.js"
import { withDefault } from "./default.js"
import { fromSpelling, type Pure, type Respelled } from "./param.js"

/** Gives `wrapper` what `schema` says about an absent key. */
export const keepingAbsence = <S extends Pure, Encoded>(schema: S, wrapper: Schema.Top): Respelled<S, Encoded> => {
  const value = defaultOf(schema.ast)
  // Left as it is, a schema with a bad default fails in `Search.make`, which knows the field's name.
  if (isFault(value)) return schema as never
  const optional = schema.ast.context?.isOptional ? Schema.optional(wrapper) : wrapper
  return (value === undefined ? optional : withDefault<Schema.Top>(value)(wrapper)) as Respelled<S, Encoded>
}

/** The values of `schema`, as one text in another spelling. */
export const respell = <S extends Pure>(schema: S, spelling: () => Spelling): Respelled<S, string> =>
  keepingAbsence(schema, fromSpelling(Schema.toType(schema) as Schema.Codec<unknown>, spelling))
