import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { jsonLink } from "./declaration.js"
import { parseJson, stringifyJson } from "./json-text.js"
import { distinctMembers, writing } from "./json-union.js"
import { chain, keyDefaultOf, mapChildren, parser, patch, spellerOf } from "./parser.js"
import { isFault, type Spelling, trimmed } from "./spelling.js"

const StrictKey = "~effect-url-state/strict"

const strictLink = (link: SchemaAST.Link): SchemaAST.Link => new SchemaAST.Link(strict(link.to), link.transformation)

const strictParts = (ast: SchemaAST.AST): object => {
  if (ast.encoding) {
    const last = ast.encoding.at(-1)!
    // Mistakes deep in a definition fail now, not at the first link that reaches them.
    const fallback = keyDefaultOf(ast)
    if (isFault(fallback)) throw new Error(`a default inside it ${fallback.cause}`)
    if (last.to._tag === "String") spellerOf(last)?.(ast, true)
    return { encoding: [...ast.encoding.slice(0, -1), strictLink(last)] }
  }
  switch (ast._tag) {
    case "Number":
      return { checks: [...(ast.checks ?? []), Schema.isFinite()] }
    case "Arrays":
    case "Objects":
    case "Suspend":
      return mapChildren(ast, strict)
    case "Union": {
      // Null first, since a member with a default would take null for "no value".
      const members = ast.types.map(strict)
      const types = [...members.filter(SchemaAST.isNull), ...members.filter((member) => !SchemaAST.isNull(member))]
      // With no transformation, a mix-up changes the type, which the field sees for itself.
      if (ast.types.every((type) => SchemaAST.toType(type) === type)) return { types }
      return { types, checks: [...(ast.checks ?? []), distinctMembers(new SchemaAST.Union(types))] }
    }
    case "Declaration": {
      // A set or a map hands its link copies of its type parameters, which have been through here.
      if (ast.annotations?.[StrictKey]) return {}
      const toCodecJson = (parameters: ReadonlyArray<Schema.Top>): SchemaAST.Link | undefined => {
        const link = jsonLink(ast, parameters)
        return link && strictLink(link)
      }
      return {
        typeParameters: ast.typeParameters.map(strict),
        annotations: { ...ast.annotations, toCodecJson, [StrictKey]: true },
      }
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
    write: chain(writing(parser(SchemaAST.flip(codec))), stringifyJson),
  }
}
