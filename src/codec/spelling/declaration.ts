import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { date } from "./date.js"
import { chain, toGetter, withSpeller } from "./parser.js"

export const representationOf = (annotated: Pick<SchemaAST.AST, "annotations">): string | undefined =>
  (annotated.annotations?.representation as { readonly id?: string } | undefined)?.id?.replace("effect/schema/", "")

// Effect's own codec reads "2026-02-30" as 2 March, and "1" as the year 2001.
const strictDate = new SchemaTransformation.Transformation(toGetter(date.read), toGetter(date.write))
const isoText = toGetter(chain(date.read, date.write))
const strictDateText = new SchemaTransformation.Transformation(
  withSpeller(isoText, () => ({ commas: true, read: chain(date.read, date.write), write: (text) => text as string })),
  toGetter((text) => text),
)

type ToCodec = (parameters: ReadonlyArray<Schema.Top>) => SchemaAST.Link | undefined

/** The link from a declared type (a date, a set, an `Option`) to its JSON form. None if it is JSON already. */
export const jsonLink = (ast: SchemaAST.Declaration, parameters: ReadonlyArray<Schema.Top>): ReturnType<ToCodec> => {
  const toCodec = (ast.annotations?.toCodecJson ?? ast.annotations?.toCodec) as ToCodec | undefined
  if (!toCodec) throw new Error("its schema has no JSON form. Give it one with Schema.decodeTo")
  const text = SchemaAST.string
  const name = representationOf(ast)
  if (name === "Date") return new SchemaAST.Link(text, strictDate)
  const link = toCodec(parameters)
  if (!link || name !== "DateTimeUtc") return link
  return new SchemaAST.Link(SchemaAST.decodeTo(text, text, strictDateText), link.transformation)
}

export const parametersOf = (ast: SchemaAST.Declaration): Array<Schema.Top> =>
  ast.typeParameters.map((parameter) => Schema.make(parameter))
