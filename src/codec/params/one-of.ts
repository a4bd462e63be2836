import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { defaultLimits, type Limits } from "../limits.js"
import { firstNested, followedBy } from "../spelling/brackets/read.js"
import { checked } from "../spelling/checks.js"
import { derive } from "../spelling/derive.js"
import { chain, parser, type Speller, withSpeller } from "../spelling/parser.js"
import { type Fault, isFault, type Spelling, type Text } from "../spelling/spelling.js"
import type { Pure, Respelled } from "./param.js"
import { keepingAbsence } from "./respell.js"

const firstThatFits = (current: Spelling, older: ReadonlyArray<Spelling>): Spelling => {
  const formats = [current, ...older]
  const list = formats.some((format) => format.list)
  return {
    ...current,
    list,
    nested: firstNested(formats),
    commas: formats.every((format) => format.commas),
    read(text, limits) {
      const texts = [text].flat()
      let fault: Fault | undefined
      for (const format of formats) {
        if (!format.list && texts.length > 1) continue
        const value = format.read(format.list ? texts : texts[0]!, limits)
        if (!isFault(value)) return value
        if (!fault || value.reason === "TooLarge") fault = value
      }
      return fault
    },
    write: list ? chain(current.write, (text: Text) => [text].flat()) : current.write,
  }
}

/**
 * Reads with the first format that fits and writes with the current one, so old links outlive a change of format.
 *
 * @example
 * Search.make({ from: Param.oneOf(Param.UtcDate, Param.UnixSeconds) }).canonical("from=1704067200") // "from=2024-01-01"
 */
export const oneOf = <S extends Pure>(
  current: S,
  ...older: ReadonlyArray<Schema.ConstraintCodec<NoInfer<S["Type"]>, unknown>>
): Respelled<S, unknown> => {
  // What an older format gives must also be a value that the current one takes.
  const validate = parser(SchemaAST.toType(current.ast))
  // And no finer than the current one writes, or two states would share a link.
  const rewrite = chain(parser(SchemaAST.flip(current.ast)), parser(current.ast))
  const settle = (value: unknown, limits: Limits): unknown => {
    const settled = rewrite(value, limits)
    return isFault(settled) ? value : settled
  }
  const speller: Speller = (ast, inList) => {
    const formats = older.map((format) => derive(format.ast, inList))
    const adopt = chain(validate, settle)
    const validated = formats.map((format) => ({
      ...format,
      read: chain(format.read, adopt),
      nested: followedBy(format.nested, adopt),
    }))
    return checked(ast, firstThatFits(derive(current.ast, inList), validated))
  }
  const decode = withSpeller(
    SchemaGetter.transform((value: unknown) => settle(value, defaultLimits)),
    speller,
  )
  const formats = Schema.Union([current, ...older])
  return keepingAbsence(
    current,
    formats.pipe(Schema.decodeTo(Schema.toType(current), { decode, encode: SchemaGetter.passthrough() })),
  )
}
