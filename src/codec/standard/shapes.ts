/**
 * A shape is an Effect schema for the types that a foreign schema takes as input, without its rules. It decides the
 * spelling, and the foreign schema then decides what is valid. These are the parts that every vendor's shape is made of.
 */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { withSpeller } from "../spelling/parser.js"
import { string } from "../spelling/primitives.js"
import { isFault, type Spelling } from "../spelling/spelling.js"

export type Shape = Schema.Top

/** What a vendor's translation is given to go through its nodes. */
export interface Walk<Node> {
  /** The shape of a node inside the current one. */
  readonly of: (node: Node) => Shape
  /** Says that the output may be of another type than this shape. */
  readonly transformed: (shape: Shape) => Shape
}

export const membersOf = (ast: SchemaAST.AST): Array<SchemaAST.AST> =>
  ast._tag === "Union" && !ast.encoding ? ast.types.flatMap(membersOf) : [ast]

const fromMembers = (members: ReadonlyArray<SchemaAST.AST>): Shape => {
  const schemas = [...new Set(members)].map((ast) => Schema.make<Shape>(ast))
  return schemas.length === 1 ? schemas[0]! : Schema.Union(schemas)
}

export const union = (shapes: ReadonlyArray<Shape>): Shape => fromMembers(shapes.flatMap(({ ast }) => membersOf(ast)))

export const optional = (shape: Shape): Shape => union([shape, Schema.Undefined])

export const nullable = (shape: Shape): Shape => union([shape, Schema.Null])

export const isOptional = ({ ast }: Shape): boolean => membersOf(ast).some(SchemaAST.isUndefined)

export const present = ({ ast }: Shape): Shape => fromMembers(membersOf(ast).filter(({ _tag }) => _tag !== "Undefined"))

export const literals = (values: Iterable<unknown>): Shape =>
  union(
    Array.from(values, (value) => {
      if (value === null) return Schema.Null
      if (value === undefined) return Schema.Undefined
      if (value instanceof Date) return Schema.Date
      return typeof value === "object" ? anything() : Schema.Literal(value as SchemaAST.LiteralValue)
    }),
  )

export const array = (item: Shape): Shape => Schema.Array(present(item))

export const tuple = (items: ReadonlyArray<Shape>, rest: ReadonlyArray<Shape> = []): Shape => {
  const needed = rest.length > 1 ? items.length : items.findLastIndex((item) => !isOptional(item)) + 1
  const head = Schema.Tuple(items.map((item, at) => (at < needed ? present(item) : Schema.optionalKey(present(item)))))
  return rest.length > 0 ? Schema.TupleWithRest(head, rest.map(present) as [Shape]) : head
}

/** Other keys are passed on, so that the foreign schema is the one to keep, drop or refuse them. */
export const object = (entries: ReadonlyArray<readonly [string, Shape]>, rest: Shape = Schema.Unknown): Shape => {
  if (entries.length === 0) return Schema.Record(Schema.String, present(rest))
  const names = new Set(entries.map(([name]) => name))
  const fields = entries.map(([name, shape]) => [name, isOptional(shape) ? Schema.optionalKey(present(shape)) : shape])
  const other = Schema.String.check(Schema.makeFilter((name) => !names.has(name)))
  return Schema.StructWithRest(Schema.Struct(Object.fromEntries(fields) as Record<string, Shape>), [
    Schema.Record(other, present(rest)),
  ])
}

export const intersection = (shapes: ReadonlyArray<Shape>): Shape => {
  const objects = shapes.map(({ ast }) => ast).filter(SchemaAST.isObjects)
  if (objects.length < shapes.length) return shapes[0]!
  const entries = objects
    .flatMap(({ propertySignatures }) => propertySignatures)
    .map(({ name, type }): [string, Shape] => {
      const shape = Schema.make<Shape>(type)
      return [name as string, SchemaAST.isOptional(type) ? optional(shape) : shape]
    })
  return object([...new Map(entries)])
}

/** For a schema that takes any type: what JSON can hold, with a string written as it is. */
export const anything = (): Shape =>
  union([
    Schema.Null,
    Schema.Boolean,
    Schema.Number,
    Schema.String,
    array(Schema.Unknown),
    object([]),
    Schema.Undefined,
  ])

/** One text as a string, and a repeated key as an array of them. */
const texts: Spelling = {
  list: true,
  string: true,
  read: (found: ReadonlyArray<string>) => (found.length > 1 ? found : found[0]),
  write(value, limits) {
    const items: Array<unknown> = Array.isArray(value) && value.length > 1 ? value : [value]
    const written = items.map((item) => string.write(item, limits))
    return written.find((item) => isFault(item)) ?? (written as Array<string>)
  },
}

/** For a schema that starts with a function of its own, and so does not say what it takes: the link's text. */
export const text = (): Shape =>
  optional(
    Schema.Unknown.pipe(
      Schema.decodeTo(Schema.Unknown, {
        decode: withSpeller(
          SchemaGetter.transform((value) => value),
          (_, inList) => (inList ? string : texts),
        ),
        encode: SchemaGetter.passthrough(),
      }),
    ),
  )

/** The types that every vendor calls by the same name. */
export const named = (name: string): Shape | undefined =>
  new Map<string, Shape>([
    ["string", Schema.String],
    ["number", Schema.Number],
    ["integer", Schema.Int],
    ["bigint", Schema.BigInt],
    ["boolean", Schema.Boolean],
    ["date", Schema.Date],
    ["null", Schema.Null],
    ["undefined", Schema.Undefined],
    ["void", Schema.Undefined],
  ]).get(name)

export const unspellable = (type: string): never => {
  throw new Error(`its schema takes a ${type}, which no link can hold`)
}
