/** One key's declaration at work. Its functions are the user's, so each call is guarded. */
import { attempt } from "../shared/attempt.js"
import { defaultLimits, Fault, isFault, isStruct, refusal, same, tooLarge } from "../shared/codec.js"
import { warn } from "../shared/warn.js"
import type { EncodeAndDecodeOptions } from "./types.js"

/** For a key that is declared as `true`, or not at all. */
export const asText: EncodeAndDecodeOptions<{ toString(): string }> = {
  encode: (value) => value.toString(),
  decode: (text) => text || null,
}

export const declarationOf = (key: string, given: unknown): EncodeAndDecodeOptions => {
  if (typeof given === "boolean") return asText
  const { encode, decode } = (given ?? {}) as Partial<EncodeAndDecodeOptions>
  if (typeof encode === "function" && typeof decode === "function") return given as EncodeAndDecodeOptions
  throw new TypeError(
    `queryParameters: ${key}: expected true, a helper's result such as ssp.number(), or { encode, decode }.`,
  )
}

const isDeeperThan = (levels: number, value: unknown): boolean => {
  if (!Array.isArray(value) && !isStruct(value)) return false
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item))
}

/** The value, `null` or a `Fault`. */
const tryDecode = ({ decode }: EncodeAndDecodeOptions, text: string | null): unknown => {
  const value = attempt(() => decode(text)) ?? null
  // A few kilobytes of brackets would overflow the stack of whatever copies or renders the value.
  const { maxDepth } = defaultLimits
  return isDeeperThan(maxDepth, value) ? tooLarge(maxDepth, "levels") : value
}

/** What the link holds for a key, or `null`. */
export const decodeText = (key: string, declared: EncodeAndDecodeOptions, text: string | null): unknown => {
  const value = tryDecode(declared, text)
  if (!isFault(value)) return value
  warn(refusal(key, text, value))
  return null
}

/** The value's text, `undefined` for no key, or a `Fault`. */
export const encodeValue = (declared: EncodeAndDecodeOptions, value: unknown): string | undefined | Fault => {
  if (value === undefined || value === null) return undefined
  const { encode } = declared
  // Untyped code may return a number here, which URLSearchParams would take.
  const text = attempt(() => encode(value)?.toString())
  if (typeof text !== "string") return text
  const back = tryDecode(declared, text)
  return isFault(back) ? new Fault(`would not read back from its link, where it ${back.cause}`, back.reason) : text
}

/** Whether readers can keep the value that they have. The new one goes first, as it does in the original. */
export const isUnchanged = ({ equalityFn = same }: EncodeAndDecodeOptions, next: unknown, shown: unknown): boolean =>
  typeof next === "object" && typeof shown === "object" && attempt(() => equalityFn(next, shown)) === true
