import * as Schema from "effect/Schema"
import { tooManyDigits } from "../spelling/number.js"
import { Fault, trimmed } from "../spelling/spelling.js"
import { toAscii } from "../spelling/typed-text.js"
import { fromSpelling } from "./param.js"

const fault = new Fault("is not a non-negative base 36 id")

// By halves: one digit at a time would take quadratic time. A double holds ten digits.
const parse = (digits: string): bigint => {
  if (digits.length <= 10) return BigInt(parseInt(digits, 36))
  const low = digits.length >> 1
  return parse(digits.slice(0, -low)) * 36n ** BigInt(low) + parse(digits.slice(-low))
}

/**
 * A non-negative id of any size in base 36, read in any case.
 *
 * @example
 * Search.make({ id: Param.Base36BigInt }).encode({ id: 2n ** 64n }) // "id=3w5e11264sgsg"
 */
export const Base36BigInt: Schema.Codec<bigint, string> = fromSpelling(
  Schema.BigInt.check(Schema.isGreaterThanOrEqualToBigInt(0n)),
  () => ({
    commas: true,
    read: trimmed((typed, limits) => {
      const text = toAscii(typed)
      return /^[a-z\d]+$/i.test(text) ? (tooManyDigits(text.length, limits) ?? parse(text)) : fault
    }),
    write(value, limits) {
      if (typeof value !== "bigint" || value < 0n) return fault
      const text = value.toString(36)
      return tooManyDigits(text.length, limits) ?? text
    },
  }),
)
