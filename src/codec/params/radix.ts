import * as Schema from "effect/Schema"
import { Fault, trimmed } from "../spelling/spelling.js"
import { toAscii } from "../spelling/typed-text.js"
import { fromSpelling } from "./param.js"

/**
 * A non-negative integer in a base from 2 to 36, read in any case.
 *
 * @example
 * Search.make({ colour: Param.radix(16) }).encode({ colour: 255 }) // "colour=ff"
 */
export const radix = (base: number): Schema.Codec<number, string> => {
  if (!(Number.isInteger(base) && base > 1 && base < 37)) {
    throw new Error(`Param.radix: ${base} is not a base from 2 to 36.`)
  }
  const fault = new Fault(`is not a base ${base} id from 0 to ${Number.MAX_SAFE_INTEGER.toString(base)}`)
  const digits = RegExp(`^[${Array.from({ length: base }, (_, digit) => digit.toString(base)).join("")}]+$`, "i")
  const isId = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0
  return fromSpelling(Schema.Natural, () => ({
    commas: true,
    read: trimmed((typed) => {
      const text = digits.test(typed) ? typed : toAscii(typed)
      const id = digits.test(text) ? parseInt(text, base) : NaN
      return isId(id) ? id : fault
    }),
    write: (value) => (isId(value) ? value.toString(base) : fault),
  }))
}

/**
 * A non-negative integer id in base 36, read in any case.
 *
 * @example
 * Search.make({ id: Param.Base36 }).encode({ id: 623698779 }) // "id=abc123"
 */
export const Base36: Schema.Codec<number, string> = /* @__PURE__ */ radix(36)
