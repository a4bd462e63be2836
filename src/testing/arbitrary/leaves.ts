/** Strings, numbers and dates, leaning towards those that break links. */
import * as EffectArbitrary from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { type Bounds, type Precision, truncate } from "../../codec/internal.js"
import { type Arbitrary, fastCheck, shrunkLike } from "./fast-check.js"
import { lengths } from "./lengths.js"

const syntax = [..." &=#?+%,;:./\\|\"'[]{}<>~_-\n\r\t\0", "%2C", "%25", "%20", "%E9", "&amp;", "[]"]
const unicode = ["é", "e\u0301", "ß", "İ", "日本", "🙂", "\u00a0", "\u2028", "\u202e", "\ufeff", "\ufffd"]
const lookalikes = [
  ...["null", "true", "false", "undefined", "NaN", "on", "0", "1", "007", "-1.5", "1,5", "662E41", "2026-03-01"],
  ...['"a"', '"null"', "{}", "[1]", "__proto__", "constructor"],
]

/** Shrinks by leaving characters out, so that those to blame stay as they are. */
const shortened = (texts: Arbitrary<string>): Arbitrary<string> => {
  const fc = fastCheck()
  const character = fc.noShrink(fc.string({ unit: "binary", minLength: 1, maxLength: 1 }))
  const model = fc.array(character).map(
    (characters) => characters.join(""),
    (text) => [...(text as string)],
  )
  return shrunkLike(texts, model)
}

export const strings = (bounds: Bounds): Arbitrary<string> => {
  const fc = fastCheck()
  const piece = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(..."abzAZ09") },
    { weight: 5, arbitrary: fc.constantFrom(...syntax) },
    fc.constantFrom(...unicode),
    fc.constantFrom(...lookalikes),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  )
  const joined = (spare: number): Arbitrary<string> =>
    fc.array(piece, lengths(bounds, spare)).map((pieces) => [...pieces.join("")].slice(0, bounds.maxLength).join(""))
  return shortened(fc.oneof(joined(2), joined(12)))
}

/** Effect's own generator, which can follow a pattern and knows Effect's types. `undefined` where it gives up. */
export const sampled = (ast: SchemaAST.AST): Arbitrary => {
  const fc = fastCheck()
  const source = EffectArbitrary.schema(Schema.make<Schema.Top>(ast))
  // A smaller size gives a simpler value, so it is the size that shrinks.
  return fc.tuple(fc.nat(12), fc.noShrink(fc.noBias(fc.nat()))).map(([size, seed]) => {
    const exit = Effect.runSyncExit(EffectArbitrary.sampleEffect(source, { count: 1, maxDiscards: 5, size, seed }))
    return exit._tag === "Success" ? exit.value[0] : undefined
  })
}

/** Strings that follow the node's pattern or template, and awkward ones for a pattern that lets most things pass. */
export const patterned = (ast: SchemaAST.AST, bounds: Bounds): Arbitrary<string> => {
  const fc = fastCheck()
  const following = sampled(ast).map((text) => (typeof text === "string" && text.isWellFormed() ? text : ""))
  return fc.oneof(shortened(following), strings(bounds))
}

/** Integers in a range, half of them within `near` of zero, or of the end that is closest to it. */
const integers = (min: number, max: number, near: number): Arbitrary<number> => {
  const fc = fastCheck()
  const middle = Math.min(Math.max(0, min), max)
  const between = (from: number, to: number): Arbitrary<number> =>
    fc.bigInt({ min: BigInt(from), max: BigInt(Math.max(from, to)) }).map(Number)
  return fc.oneof(between(Math.max(min, middle - near), Math.min(max, middle + near)), between(min, max))
}

export const numbers = ({ minimum, maximum, number }: Bounds): Arbitrary<number> => {
  const fc = fastCheck()
  const limit = number === "integer" ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE
  const min = Math.max((minimum as number | undefined) ?? -limit, -limit)
  const max = Math.min((maximum as number | undefined) ?? limit, limit)
  const whole = integers(Math.ceil(min), Math.floor(max), 1000)
  if (number === "integer") return whole
  const hundredths = integers(Math.ceil(Math.max(min * 100, -limit)), Math.floor(Math.min(max * 100, limit)), 100_000)
  // Adding zero turns -0 into 0: few codecs tell them apart, and many equality tests do.
  return fc
    .oneof(
      { withCrossShrink: true },
      whole,
      hundredths.map((count) => count / 100),
      fc.double({ min, max, noNaN: true }),
    )
    .map((value) => value + 0)
}

export const bigints = (bounds: Bounds): Arbitrary<bigint> => {
  const { minimum, maximum } = bounds as { minimum?: bigint; maximum?: bigint }
  const reach = 2n ** 128n
  return fastCheck().bigInt({ min: minimum ?? (maximum ?? 0n) - reach, max: maximum ?? (minimum ?? 0n) + reach })
}

const day = 86_400_000

/** Milliseconds since 1970, half of them within a lifetime of it. */
export const instants = (
  min: number | undefined,
  max: number | undefined,
  precision?: Precision,
): Arbitrary<number> => {
  // Short of the last Date by enough that its day exists in every time zone.
  const limit = (100_000_000 - 2) * day
  const times = integers(min ?? -limit, max ?? limit, 80 * 365 * day)
  return precision ? times.map(truncate[precision]) : times
}
