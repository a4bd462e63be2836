/** The JSON form of a declared type, with Effect's dates read as strictly as ours. */
import * as DateTime from "effect/DateTime"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { defaultLimits } from "../limits.js"
import { date, instantOf, readWrittenDate, writeOffset } from "./date.js"
import { chain, parser, patch, toGetter, withSpeller } from "./parser.js"
import { Fault, isFault } from "./spelling.js"

export const representationOf = (annotated: Pick<SchemaAST.AST, "annotations">): string | undefined =>
  (annotated.annotations?.representation as { readonly id?: string } | undefined)?.id?.replace("effect/schema/", "")

type ToCodec = (parameters: ReadonlyArray<Schema.Top>) => SchemaAST.Link | undefined

const toCodecOf = ({ annotations }: SchemaAST.Declaration): ToCodec | undefined =>
  (annotations?.toCodecJson ?? annotations?.toCodec) as ToCodec | undefined

/** The codec that a link makes, without the checks of its type. */
const codecOf = (link: SchemaAST.Link): SchemaAST.AST => patch(SchemaAST.unknown, { encoding: [link] })

type TimeType = "Date" | "DateTimeUtc" | "DateTimeZoned" | "TimeZone"

/** For each of Effect's types, a text that its codec reads and writes back, and a test of the value. */
const samples: ReadonlyArray<readonly [TimeType, string, (value: unknown) => boolean]> = [
  ["DateTimeUtc", "2026-03-01T10:30:00.000Z", (value) => DateTime.isDateTime(value) && DateTime.isUtc(value)],
  ["DateTimeZoned", "2026-03-01T10:30:00.000+01:00", (value) => DateTime.isDateTime(value) && DateTime.isZoned(value)],
  ["TimeZone", "UTC", DateTime.isTimeZone],
]

const timeTypeOfLink = (link: SchemaAST.Link): TimeType | undefined => {
  if (link.transformation === SchemaTransformation.dateFromString) return "Date"
  if (link.to._tag !== "String") return undefined
  const codec = codecOf(link)
  const found = samples.find(([, text, isOfType]) => {
    const value = parser(codec)(text, defaultLimits)
    return isOfType(value) && parser(SchemaAST.flip(codec))(value, defaultLimits) === text
  })
  return found?.[0]
}

/** Which of Effect's types of time this is. Their ids may be renamed, so the codec's behaviour decides. */
export const timeTypeOf = (ast: SchemaAST.Declaration): TimeType | undefined => {
  const name = representationOf(ast)
  // Nothing of Effect's codec is used for a Date, so there the id is enough.
  if (name === "Date") return name
  const link = ast.typeParameters.length === 0 ? toCodecOf(ast)?.([]) : undefined
  const type = link && timeTypeOfLink(link)
  if (link && !type && samples.some(([known]) => known === name)) {
    throw new Error(`its ${name} has a JSON form that links do not know. Give it one with Schema.decodeTo`)
  }
  return type
}

export const isDateType = (ast: SchemaAST.AST): boolean => ast._tag === "Declaration" && timeTypeOf(ast) === "Date"

// Effect's own codec reads "2026-02-30" as 2 March, and "1" as the year 2001.
const toIso = chain(date.read, date.write)
const strictDate = new SchemaTransformation.Transformation(toGetter(date.read), toGetter(date.write))
const strictDateText = new SchemaTransformation.Transformation(
  withSpeller(toGetter<string, string>(toIso), () => ({ commas: true, read: toIso, write: (text) => text as string })),
  toGetter((text) => text),
)

/** An unescaped + arrives as a space: " 02:00", "Etc/GMT 5". */
const withPlus = (zone: string): string => zone.replace(/^ +(?=\d)|(?<=GMT) (?=\d)/i, "+").trim()

const notWholeMinutes = new Fault("has an offset that is not whole minutes")

const strictZone = (codec: SchemaAST.AST): SchemaTransformation.Transformation<DateTime.TimeZone, string> => {
  const [parse, format] = [parser(codec), parser(SchemaAST.flip(codec))]
  return new SchemaTransformation.Transformation(
    toGetter((text: string, limits) => parse(withPlus(text), limits)),
    toGetter((zone: DateTime.TimeZone, limits) =>
      DateTime.isTimeZoneOffset(zone) && zone.offset % 60_000 !== 0 ? notWholeMinutes : format(zone, limits),
    ),
  )
}

// Effect allows a fixed offset that no place has, and this is how it writes one.
const asWritten = /T[\d:]{8}\.\d{3}[+-]\d\d:\d\d$/

/** The zone is the one in brackets, or else the offset. */
const readZoned = (text: string): { readonly instant: Date; readonly zone: string } | Fault => {
  const written = readWrittenDate(text, asWritten.test(text) ? 24 : 14)
  if (isFault(written)) return written
  const instant = instantOf(written)
  const name = /\[([^[]+)]$/.exec(text)?.[1]
  return isFault(instant) ? instant : { instant, zone: name ? withPlus(name) : writeOffset(written.offset ?? 0) }
}

/** Effect's text for a zoned time, with the instant read as strictly as a `Date`. */
const strictZoned = (codec: SchemaAST.AST): SchemaTransformation.Transformation<DateTime.Zoned, string> => {
  const [parse, format] = [parser(codec), parser(SchemaAST.flip(codec))]
  return new SchemaTransformation.Transformation(
    toGetter((text: string, limits) => {
      if (text.trim() === "") return undefined
      const read = readZoned(text.trim())
      return isFault(read) ? read : parse(`${read.instant.toISOString()}[${read.zone}]`, limits)
    }),
    toGetter((value: DateTime.Zoned, limits) => {
      const text = format(value, limits) as string
      const read = readZoned(text)
      // Before time zones, offsets had seconds, which the text has no place for.
      const isExact = !isFault(read) && read.instant.getTime() === value.epochMilliseconds
      return isExact ? text : notWholeMinutes
    }),
  )
}

/** The link from a declared type (a date, a set, an `Option`) to its JSON form. None if it is JSON already. */
export const jsonLink = (ast: SchemaAST.Declaration, parameters: ReadonlyArray<Schema.Top>): ReturnType<ToCodec> => {
  const toCodec = toCodecOf(ast)
  if (!toCodec) throw new Error("its schema has no JSON form. Give it one with Schema.decodeTo")
  const text = SchemaAST.string
  const type = timeTypeOf(ast)
  if (type === "Date") return new SchemaAST.Link(text, strictDate)
  const link = toCodec(parameters)
  if (!link || !type) return link
  if (type === "DateTimeZoned") return new SchemaAST.Link(text, strictZoned(codecOf(link)))
  if (type === "TimeZone") return new SchemaAST.Link(text, strictZone(codecOf(link)))
  return new SchemaAST.Link(SchemaAST.decodeTo(text, text, strictDateText), link.transformation)
}

export const parametersOf = (ast: SchemaAST.Declaration): Array<Schema.Top> =>
  ast.typeParameters.map((parameter) => Schema.make(parameter))
