/** The ready-made encodings. Each reads and writes the same text as the helper of that name in the original. */
import { defaultLimits } from "../../limits.js"
import { parseExactly } from "../../parse-exactly.js"
import { lzCompressed } from "../../spelling/lz.js"
import { isFault } from "../../spelling/spelling.js"
import type { EncodeAndDecodeOptions } from "./types.js"

type Encoding<T> = Pick<EncodeAndDecodeOptions<T>, "encode" | "decode">

interface Primitive<T> {
  (defaultValue: T): EncodeAndDecodeOptions<T> & { defaultValue: T }
  (): EncodeAndDecodeOptions<T> & { defaultValue: undefined }
}

/** A declaration as it is. Called with an `equalityFn`, it gives one that has that too. */
type Curried<T, Default> = EncodeAndDecodeOptions<T> & { defaultValue: Default } & ((
    equalityFn: EncodeAndDecodeOptions<T>["equalityFn"],
  ) => EncodeAndDecodeOptions<T> & { defaultValue: Default })

interface Helpers {
  readonly string: Primitive<string>
  readonly number: Primitive<number>
  readonly boolean: Primitive<boolean>
  readonly object: {
    <T extends object = Record<string, unknown>>(defaultValue: T): Curried<T, T>
    <T extends object = Record<string, unknown>>(): Curried<T, undefined>
  }
  readonly array: {
    <T = unknown>(defaultValue: Array<T>): Curried<Array<T>, Array<T>>
    <T = unknown>(): Curried<Array<T>, undefined>
  }
  readonly lz: {
    <T = unknown>(defaultValue: T): Curried<T, T>
    <T = unknown>(): Curried<T, undefined>
  }
}

const fromJson = (text: string | null): unknown => {
  try {
    return text === null ? null : parseExactly(text)
  } catch {
    return null
  }
}

const string: Encoding<string> = { encode: (value) => value ?? "", decode: (text) => text }

const number: Encoding<number> = { encode: String, decode: (text) => (text ? parseFloat(text) : null) }

const boolean: Encoding<boolean> = { encode: String, decode: (text) => text !== null && text !== "false" }

const json: Encoding<unknown> = { encode: (value) => JSON.stringify(value), decode: fromJson }

const compressedJson: Encoding<unknown> = {
  encode(value) {
    const text = lzCompressed.write(JSON.stringify(value), defaultLimits)
    if (isFault(text)) throw new RangeError(`it ${text.cause}`)
    return text as string
  },
  decode(text) {
    const plain = lzCompressed.read(text ?? "", defaultLimits)
    return typeof plain === "string" ? fromJson(plain) : null
  },
}

const curried = (encoding: Encoding<unknown>, defaultValue: unknown): Curried<unknown, unknown> => {
  const declared = { ...encoding, defaultValue }
  const withEquality = (equalityFn: EncodeAndDecodeOptions["equalityFn"]): object => ({ ...declared, equalityFn })
  return Object.assign(withEquality, declared) as Curried<unknown, unknown>
}

/**
 * Declarations for the usual types, each with an optional default: `string`, `number`, `boolean`, `object`, `array`, `lz`.
 *
 * @example
 * queryParameters({ page: ssp.number(1), tags: ssp.array<string>() })
 */
export const ssp = {
  string: (defaultValue?: string) => ({ ...string, defaultValue }),
  number: (defaultValue?: number) => ({ ...number, defaultValue }),
  boolean: (defaultValue?: boolean) => ({ ...boolean, defaultValue }),
  object: (defaultValue?: object) => curried(json, defaultValue),
  array: (defaultValue?: object) => curried(json, defaultValue),
  lz: (defaultValue?: unknown) => curried(compressedJson, defaultValue),
} as Helpers
