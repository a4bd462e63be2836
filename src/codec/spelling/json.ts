import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { jsonLink } from "./declaration.js"
import { parseJson, stringifyJson } from "./json-text.js"
import { chain, parser, patch } from "./parser.js"
import { type Spelling, trimmed } from "./spelling.js"

const strictLink = (link: SchemaAST.Link): SchemaAST.Link => new SchemaAST.Link(strict(link.to), link.transformation)
const strictMember = (member: { readonly type: SchemaAST.AST }): object => ({ ...member, type: strict(member.type) })

const strictParts = (ast: SchemaAST.AST): object => {
  if (ast.encoding) return { encoding: [...ast.encoding.slice(0, -1), strictLink(ast.encoding.at(-1)!)] }
  switch (ast._tag) {
    case "Number":
      return { checks: [...(ast.checks ?? []), Schema.isFinite()] }
    case "Arrays":
      return { elements: ast.elements.map(strict), rest: ast.rest.map(strict) }
    case "Objects":
      return {
        propertySignatures: ast.propertySignatures.map(strictMember),
        indexSignatures: ast.indexSignatures.map(strictMember),
      }
    case "Union":
      return { types: ast.types.map(strict) }
    case "Suspend":
      return { thunk: () => strict(ast.thunk()) }
    case "Declaration": {
      const toCodecJson = (parameters: ReadonlyArray<Schema.Top>): SchemaAST.Link | undefined => {
        const link = jsonLink(ast, parameters)
        return link && strictLink(link)
      }
      return { annotations: { ...ast.annotations, toCodecJson } }
    }
    default:
      return {}
  }
}

// Keyed by schema, not by request: a recursive schema must come back to the same node.
const known = new WeakMap<SchemaAST.AST, SchemaAST.AST>()

/** The same schema, with dates and numbers on its encoded side as strict as they are in a field of their own. */
const strict = (ast: SchemaAST.AST): SchemaAST.AST => {
  if (!known.has(ast)) {
    const result = patch(ast, strictParts(ast))
    known.set(ast, result).set(result, result)
  }
  return known.get(ast)!
}

export const json = (ast: SchemaAST.AST): Spelling => {
  const codec = Schema.toCodecJson(Schema.make<Schema.Top>(strict(ast))).ast
  return {
    json: true,
    inexact: true,
    read: trimmed(chain(parseJson, parser(codec))),
    write: chain(parser(SchemaAST.flip(codec)), stringifyJson),
  }
}
