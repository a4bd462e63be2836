import type * as DateTime from "effect/DateTime"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { date, readDate } from "./date.js"
import { chain, parser, patch, toGetter, withSpeller } from "./parser.js"
import { Fault } from "./spelling.js"

export const representationOf = (annotated: Pick<SchemaAST.AST, "annotations">): string | undefined =>
  (annotated.annotations?.representation as { readonly id?: string } | undefined)?.id?.replace("effect/schema/", "")

// Effect's own codec reads "2026-02-30" as 2 March, and "1" as the year 2001.
const strictDate = new SchemaTransformation.Transformation(toGetter(date.read), toGetter(date.write))
const toIso = chain(date.read, date.write)
const strictDateText = new SchemaTransformation.Transformation(
  withSpeller(toGetter(toIso), () => ({ commas: true, read: toIso, write: (text) => text as string })),
  toGetter((text) => text),
)

/** The zone in brackets, or else the offset, of a valid date. An unescaped + arrives as a space. */
const zoneOf = (text: string): string => {
  const [, sign = "+", hour = "00", minute = "00"] = /[:T]\d[\d.,]* ?[A-Z]*([+ -])(\d\d):?(\d\d)?/i.exec(text) ?? []
  return (/\[([^[]+)]$/.exec(text)?.[1] ?? `${sign}${hour}:${minute}`).replace(" ", "+")
}

/** Effect's text for a zoned time, with the instant read as strictly as a `Date`. */
const strictZoned = (codec: SchemaAST.AST): SchemaTransformation.Transformation<DateTime.Zoned, string> => {
  const [parse, format] = [parser(codec), parser(SchemaAST.flip(codec))]
  return new SchemaTransformation.Transformation(
    toGetter((text: string, limits) =>
      chain(toIso, (iso: string) => parse(`${iso}[${zoneOf(text.trim())}]`, limits))(text, limits),
    ),
    toGetter((value: DateTime.Zoned, limits) => {
      const text = format(value, limits) as string
      // Before time zones, offsets had seconds, which the text has no place for.
      return +readDate(text) === value.epochMilliseconds ? text : new Fault("has an offset that is not whole minutes")
    }),
  )
}

type ToCodec = (parameters: ReadonlyArray<Schema.Top>) => SchemaAST.Link | undefined

/** The link from a declared type (a date, a set, an `Option`) to its JSON form. None if it is JSON already. */
export const jsonLink = (ast: SchemaAST.Declaration, parameters: ReadonlyArray<Schema.Top>): ReturnType<ToCodec> => {
  const toCodec = (ast.annotations?.toCodecJson ?? ast.annotations?.toCodec) as ToCodec | undefined
  if (!toCodec) throw new Error("its schema has no JSON form. Give it one with Schema.decodeTo")
  const text = SchemaAST.string
  const name = representationOf(ast)
  if (name === "Date") return new SchemaAST.Link(text, strictDate)
  const link = toCodec(parameters)
  if (name === "DateTimeZoned")
    return new SchemaAST.Link(text, strictZoned(patch(ast, { checks: undefined, encoding: [link] })))
  if (!link || name !== "DateTimeUtc") return link
  return new SchemaAST.Link(SchemaAST.decodeTo(text, text, strictDateText), link.transformation)
}

export const parametersOf = (ast: SchemaAST.Declaration): Array<Schema.Top> =>
  ast.typeParameters.map((parameter) => Schema.make(parameter))
