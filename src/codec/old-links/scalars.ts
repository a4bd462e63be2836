/**
 * Telling numbers, strings and dates: a typical one first, and then those at the edges of what a field takes.
 * The edges are found by trying, since a filter of the user's or another library's schema does not declare them.
 */
import * as EffectArbitrary from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { boundsOf } from "../inspect/bounds.js"
import { isLocal } from "./plain.js"

type AST = SchemaAST.AST

export type Accepts = (value: unknown) => boolean

export type Samples = Generator<unknown, void>

/** Where no check ends them sooner. Few servers take a longer link. */
const longestText = 8192

export const upTo = (count: number): Array<number> => Array.from({ length: count }, (_, index) => index + 1)

/** The greatest count that fits, from one that does. */
export const greatest = (from: number, limit: number, fits: (count: number) => boolean): number => {
  if (fits(limit)) return limit
  let [low, high] = [from, limit]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (fits(middle)) low = middle
    else high = middle
  }
  return low
}

/** A few values from Effect's generator, which can follow a pattern and knows Effect's types. Always the same. */
export function* generated(ast: AST, accepts: Accepts): Samples {
  const values = Effect.suspend(() => {
    const source = EffectArbitrary.schema(Schema.make<Schema.Top>(SchemaAST.toType(ast)))
    return EffectArbitrary.sampleEffect(source, { count: 6, size: 4, seed: 1 })
  })
  const exit = Effect.runSyncExit(values)
  if (exit._tag === "Success") yield* exit.value.filter(accepts)
}

/** The last number that is accepted in one direction, digit by digit down to millionths. */
const lastNumber = (start: number, direction: 1 | -1, accepts: Accepts): number => {
  if (accepts(direction * Number.MAX_SAFE_INTEGER)) return direction * Number.MAX_SAFE_INTEGER
  let last = start
  for (let power = 15; power >= -6; power--) {
    for (let digit = 1; digit <= 9; digit++) {
      const next = Number((last + direction * 10 ** power).toFixed(6))
      if (!accepts(next)) break
      last = next
    }
  }
  return last
}

export function* numbers(ast: AST, accepts: Accepts): Samples {
  const { minimum, maximum } = boundsOf(ast) as { minimum?: number; maximum?: number }
  const declared = [minimum, maximum].filter((bound) => bound !== undefined)
  const round = upTo(16).flatMap((power) => upTo(9).map((digit) => digit * 10 ** (power - 3)))
  const between = [(minimum ?? NaN) + 1, (maximum ?? NaN) - 1, ((minimum ?? NaN) + (maximum ?? NaN)) / 2]
  const guesses = [3, ...upTo(100), 0, ...declared, ...between, ...round, ...round.map((guess) => -guess)]
  const typical = guesses.filter(Number.isFinite).find(accepts)
  if (typical === undefined) return
  yield typical
  yield lastNumber(typical, -1, accepts)
  yield lastNumber(typical, 1, accepts)
  yield* [...declared, 0].filter(accepts)
  yield* [typical + 0.125, typical - 0.125].filter(accepts).slice(0, 1)
}

export function* bigints(ast: AST, accepts: Accepts): Samples {
  const far = 10n ** 30n
  const { minimum = -far, maximum = far } = boundsOf(ast) as { minimum?: bigint; maximum?: bigint }
  yield* [3n, 0n].filter(accepts)
  yield* [minimum, minimum + 1n].filter(accepts).slice(0, 1)
  yield* [maximum, maximum - 1n].filter(accepts).slice(0, 1)
}

const commonTexts = [
  ...["text", "TEXT", "1234", "ann@example.com", "https://example.com/a", "2020-03-14T15:09:26.535Z", "2020-03-14"],
  "3b241101-e2bb-4255-8caf-4136c566a962",
]
const characters = [...upTo(95).map((index) => String.fromCharCode(31 + index)), "é", "日"]

/** Each character that the field takes, in as few texts as its length allows. */
const alphabets = (typical: string, shortest: number, longest: number, accepts: Accepts): Array<string> => {
  const allowed = characters.filter((character) => accepts(typical.slice(0, -1) + character)).join("")
  const width = Math.max(1, longest - 1)
  return upTo(Math.ceil(allowed.length / width)).flatMap((count) => {
    const part = allowed.slice((count - 1) * width, count * width).padStart(shortest, typical)
    // A pattern often has a stricter rule for the first character.
    return [part, typical.charAt(0) + part, part + typical.slice(-1)].find(accepts) ?? []
  })
}

export function* strings(ast: AST, accepts: Accepts): Samples {
  const { minLength = 0, maxLength = Infinity, patterns } = boundsOf(ast)
  const lengths = [...upTo(64), minLength]
  const runs = [..."a1A"].flatMap((character) => lengths.map((length) => character.repeat(length)))
  const typical = [...commonTexts, ...runs].find(accepts)
  if (typical === undefined) return yield* generated(ast, accepts)
  yield typical

  const ofLength = (length: number): string => typical.slice(0, length).padStart(length, typical.charAt(0))
  const fits = (length: number): boolean => accepts(ofLength(length))
  const shortest = [0, ...lengths].find(fits) ?? typical.length
  const longest = greatest(typical.length, Number.isFinite(maxLength) ? maxLength : longestText, fits)
  yield ofLength(shortest)
  yield ofLength(longest)
  const everyCharacter = alphabets(typical, shortest, longest, accepts)
  yield* everyCharacter
  if (patterns?.some(({ source }) => source.includes("|"))) yield* generated(ast, accepts)
}

/** Not found by trying: a check such as "not in the future" would give another edge on every run. */
export function* dates(ast: AST, accepts: Accepts): Samples {
  const zone = isLocal(ast) ? "" : "Z"
  const { minimum, maximum } = boundsOf(ast) as { minimum?: Date; maximum?: Date }
  const fixed = ["2020-03-14T15:09:26.535", "1900-01-01T12:00", "2200-01-01T12:00"]
  yield* fixed.map((text) => new Date(text + zone)).filter(accepts)
  // A bound can be exclusive, or finer than the link.
  const steps = [0, 1, 1000, 86_400_000]
  const nearest = (bound: Date, direction: 1 | -1): Array<Date> => {
    const candidates = steps.map((step) => new Date(bound.getTime() + direction * step))
    return candidates.filter(accepts).slice(0, 1)
  }
  if (minimum) yield* nearest(minimum, 1)
  if (maximum) yield* nearest(maximum, -1)
}
