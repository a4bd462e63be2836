/** Finds the spelling of a schema, from its encoded side. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { nestedArray } from "./brackets/arrays.js"
import { nestedObject } from "./brackets/objects.js"
import { firstNested, followedBy } from "./brackets/read.js"
import { checked } from "./checks.js"
import { choice } from "./choice.js"
import { date } from "./date.js"
import { jsonLink, parametersOf, timeTypeOf } from "./declaration.js"
import { numberOf } from "./integer.js"
import { json } from "./json.js"
import { isListType, list } from "./list.js"
import { bigint } from "./number.js"
import { chain, parser, patch, propertyParser, spellerOf } from "./parser.js"
import { boolean, string } from "./primitives.js"
import { isBlank, isFault, type Nested, type Spelling } from "./spelling.js"
import { union } from "./union.js"

type AST = SchemaAST.AST

/** The spelling of the innermost schema, followed by the transformations that lead from it to `ast`. */
const transformed = (ast: AST, links: ReadonlyArray<SchemaAST.Link>, inList: boolean): Spelling => {
  const { to, transformation } = links.at(-1)!
  const inner = derive(to, inList)
  const outer = patch(ast, {
    encoding: [...links.slice(0, -1), new SchemaAST.Link(SchemaAST.toType(to), transformation)],
  })
  const decode = parser(outer)
  const read = chain(inner.read, decode)
  const write = chain((to.context?.isOptional ? propertyParser : parser)(SchemaAST.flip(outer)), inner.write)
  const string = !!inner.string && ast._tag === "String"
  return {
    ...inner,
    string,
    inexact: true,
    nested: followedBy(inner.nested, decode),
    write,
    read(text, limits) {
      const value = read(text, limits)
      // An unused form control must not become 0. Blank text is a value only where it is how that value is written.
      const absent = isBlank(text) && !string && typeof value !== "string"
      return absent && (isFault(value) || write(value, limits) !== text) ? undefined : value
    },
  }
}

const isPlain = (ast: AST): boolean => !ast.encoding && !ast.checks

const membersOf = (ast: AST): Array<AST> =>
  ast._tag === "Union" && isPlain(ast) ? ast.types.flatMap(membersOf) : [ast]

const literalsOf = (ast: AST): Array<unknown> => {
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => value)
  if (ast._tag === "Literal") return [ast.literal]
  return ast._tag === "Null" ? [null] : []
}

const ofUnion = (ast: SchemaAST.Union, inList: boolean): Spelling => {
  const literals: Array<unknown> = []
  const members: Array<Spelling> = []
  const structured: Array<AST> = []
  const derived: Array<Spelling> = []
  for (const type of ast.types.flatMap(membersOf)) {
    if (isPlain(type) && literalsOf(type).length > 0) literals.push(...literalsOf(type))
    else if (type._tag !== "Undefined" || type.encoding) {
      // Repeated keys could not tell a second kind of list from the first.
      const member = derive(type, inList || members.some(({ list }) => list))
      derived.push(member)
      if (member.json && SchemaAST.toEncoded(type)._tag === "Objects") structured.push(type)
      else members.push(member)
    }
  }
  if (structured.length > 0) members.push(json(new SchemaAST.Union(structured, ast.options)))
  if (literals.length > 0 || members.length === 0) members.unshift(choice(literals))
  const spelling = members.length > 1 ? union(members) : members[0]!
  const nested = firstNested(derived)
  return nested ? { ...spelling, nested, brackets: derived.some(({ brackets }) => brackets) } : spelling
}

// `Schema.isMinLength` would bring its JSON Schema and its generator into every bundle.
const atLeast = (length: number): SchemaAST.Filter<ReadonlyArray<unknown>> =>
  Schema.makeFilter((items) => items.length >= length, { expected: `a value with a length of at least ${length}` })

/** The spelling of a node with no transformation, short of its checks. None if it is spelled as JSON. */
const ofType = (ast: AST, inList: boolean): Spelling | undefined => {
  switch (ast._tag) {
    case "String":
      return string
    case "TemplateLiteral":
      return { ...string, read: parser(ast), write: chain(parser(ast), string.write) }
    case "Number":
      return numberOf(ast)
    case "BigInt":
      return bigint
    case "Boolean":
      return boolean
    case "Literal":
    case "Enum":
    case "Null":
      return choice(literalsOf(ast))
    case "Union":
      return ofUnion(ast, inList)
    case "Suspend":
      return derive(ast.thunk(), inList)
    case "Arrays": {
      const { elements, rest } = ast
      if (inList || !isListType(ast)) return undefined
      const item = derive(rest[0]!, true)
      if (item.json || item.list) return undefined
      const items = list(item)
      return elements.length > 0 ? checked(patch(ast, { checks: [atLeast(elements.length)] }), items) : items
    }
    case "Declaration": {
      if (timeTypeOf(ast) === "Date") return date
      const link = jsonLink(ast, parametersOf(ast))
      return link && transformed(SchemaAST.toType(patch(ast, { checks: undefined })), [link], inList)
    }
  }
}

const nestedOf = (ast: AST): Nested | undefined => {
  if (ast._tag === "Objects") return nestedObject(ast, derive)
  return ast._tag === "Arrays" ? nestedArray(ast, derive) : undefined
}

/** Inside a list, another list is JSON. That also ends the descent into a recursive schema. */
export const derive = (ast: AST, inList = false): Spelling => {
  if (ast.encoding) {
    const speller = ast.encoding.length > 1 ? undefined : spellerOf(ast.encoding[0])
    return speller ? speller(ast, inList) : transformed(ast, ast.encoding, inList)
  }
  const own = ofType(ast, inList)
  const spelling = own ? checked(ast, own) : json(ast)
  const nested = nestedOf(ast)
  return nested ? { ...spelling, nested } : spelling
}
