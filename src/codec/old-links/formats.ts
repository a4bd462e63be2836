/** The older formats that `Param.oneOf` keeps reading. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { Field } from "../search/field.js"
import { derive } from "../spelling/derive.js"
import { mapChildren, patch, spellerOf } from "../spelling/parser.js"

type AST = SchemaAST.AST

/** The schema with each `oneOf` in it replaced by its format at `position`. None if no format is there. */
const inFormat = (ast: AST, position: number): AST | undefined => {
  const link = ast.encoding?.at(-1)
  if (link) {
    if (!spellerOf(link) || link.to._tag !== "Union") return undefined
    // `withDefault` is the other Param with a union here, of its schema and `undefined`.
    const formats = link.to.types.filter(({ _tag }) => _tag !== "Undefined")
    return formats.length === 1 ? inFormat(formats[0]!, position) : formats[position]
  }
  let found = false
  const replace = (child: AST): AST => {
    const replaced = inFormat(child, position)
    if (replaced) found = true
    return replaced ?? child
  }
  let parts = {}
  if (ast._tag === "Union") parts = { types: ast.types.map(replace) }
  if (ast._tag === "Arrays" || ast._tag === "Objects") parts = mapChildren(ast, replace)
  return found ? patch(ast, parts) : undefined
}

const withSchema = (field: Field, ast: AST): Field => ({
  ...field,
  schema: Schema.make<Schema.Top>(ast),
  spelling: derive(ast),
  fallback: () => undefined,
})

/** The field as it would be with each older format alone. */
export const olderFormats = (field: Field, position = 1): Array<Field> => {
  const format = inFormat(field.schema.ast, position)
  return format ? [withSchema(field, format), ...olderFormats(field, position + 1)] : []
}

/** A format, and what it decodes from. A format that turns old values into today's has the old field there. */
export const stagesOf = (format: Field): Array<Field> => {
  const { ast } = format.schema
  const inner = [...(ast.encoding?.map(({ to }) => to) ?? []), SchemaAST.toEncoded(ast)]
  return [format, ...inner.map((stage) => withSchema(format, stage))]
}
