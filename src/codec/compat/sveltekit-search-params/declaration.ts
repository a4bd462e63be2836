/** One key's declaration at work. Its functions are the user's, so each call is guarded. */
import { attempt } from "../attempt.js"
import type { EncodeError } from "../../errors.js"
import { defaultLimits } from "../../limits.js"
import { refusal } from "../../search/field.js"
import { Fault, isFault, tooLarge } from "../../spelling/spelling.js"
import { same } from "../../compare.js"
import { isStruct } from "../../values.js"
import type { EncodeAndDecodeOptions } from "./types.js"

export interface DeclaredKey {
  readonly defaultValue: unknown
  /** What the link holds for the key, or `null`. */
  decode(text: string | null): unknown
  /** The text for an assigned value, or `undefined` for no key. */
  encode(value: unknown, showDefaults: boolean): string | undefined | EncodeError
  /** None if there is no default, or it cannot be written. */
  defaultText(): string | undefined
  /** Whether readers can keep the value that they have. */
  isUnchanged(next: unknown, shown: unknown): boolean
}

/** For a key that is declared as `true`, or not at all. */
const asText: EncodeAndDecodeOptions<{ toString(): string }> = {
  encode: (value) => value.toString(),
  decode: (text) => text || null,
}

const declarationOf = (key: string, given: unknown): EncodeAndDecodeOptions => {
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

/** The value's text, `undefined` for no key, or a `Fault`. */
const encodeValue = (declared: EncodeAndDecodeOptions, value: unknown): string | undefined | Fault => {
  if (value === undefined || value === null) return undefined
  const { encode } = declared
  // Untyped code may return a number here, which URLSearchParams would take.
  const text = attempt(() => encode(value)?.toString())
  if (typeof text !== "string") return text
  const back = tryDecode(declared, text)
  return isFault(back) ? new Fault(`would not read back from its link, where it ${back.cause}`, back.reason) : text
}

/** `onUnreadable` is told of a text that the declaration cannot read. */
export const declareKey = (key: string, given: unknown, onUnreadable: (error: EncodeError) => void): DeclaredKey => {
  const declaration = declarationOf(key, given)

  const decode = (text: string | null): unknown => {
    const value = tryDecode(declaration, text)
    if (!isFault(value)) return value
    onUnreadable(refusal(key, text, value))
    return null
  }

  return {
    get defaultValue() {
      return declaration.defaultValue
    },
    decode,
    encode(value, showDefaults) {
      // A key that is removed would get its default back in a second write.
      const showsDefault = showDefaults && (value ?? decode(null)) === null
      const text = encodeValue(declaration, showsDefault ? declaration.defaultValue : value)
      return isFault(text) ? refusal(key, value, text) : text
    },
    defaultText() {
      const text = encodeValue(declaration, declaration.defaultValue)
      return typeof text === "string" ? text : undefined
    },
    isUnchanged(next, shown) {
      const { equalityFn = same } = declaration
      // The new one goes first, as it does in the original.
      return typeof next === "object" && typeof shown === "object" && attempt(() => equalityFn(next, shown)) === true
    },
  }
}
