import type * as SchemaAST from "effect/SchemaAST"

/** How much one field may hold. Past a limit, reading gives a `TooLarge` issue and writing an `EncodeError`. */
export interface Limits {
  /** Characters of a field's text, after percent-decoding. */
  readonly maxLength: number
  /** Items of a list, inside JSON too. */
  readonly maxItems: number
  /** Levels of JSON or of brackets. */
  readonly maxDepth: number
  /** Bytes after decompression. */
  readonly maxBytes: number
  /** Digits of a bigint. */
  readonly maxDigits: number
}

export const defaultLimits: Limits = {
  maxLength: 131_072,
  maxItems: 10_000,
  maxDepth: 64,
  maxBytes: 4_194_304,
  maxDigits: 10_000,
}

// A Param is built before its Search and can sit deep in a schema, so the limits reach it as the parser's options.
export const toOptions = (limits: Limits): SchemaAST.ParseOptions => limits as SchemaAST.ParseOptions
export const fromOptions = (options: SchemaAST.ParseOptions): Limits => ({ ...defaultLimits, ...options })
