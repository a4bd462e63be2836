import type { StandardSchemaV1 } from "effect/StandardSchema"
import type { DateFormat } from "../../../codec/internal.js"

/** The options of `useSearchParams`. */
export interface SearchParamsOptions {
  /** Keep a value in the link when it equals its default. Off by default. */
  showDefaults?: boolean
  /** Milliseconds that the link waits for another write. The default is 0. */
  debounce?: number
  /** Each write adds an entry that Back returns from. On by default. */
  pushHistory?: boolean
  /** Put all the fields in one key, compressed with lz-string. Off by default. */
  compress?: boolean
  /** That key. The default is `_data`. */
  compressedParamName?: string
  /** Turn off to keep the values in memory, away from the link. */
  updateURL?: boolean
  /** Stay at the scroll position after a write. Off by default. */
  noScroll?: boolean
  /** By field: `"date"` writes the day in UTC, and `"datetime"`, the default, the whole of ISO 8601. */
  dateFormats?: Record<string, DateFormat>
}

/** The schema's fields as rune state, with the methods that work on all of them. */
export type ReturnUseSearchParams<S extends StandardSchemaV1> = StandardSchemaV1.InferOutput<S> & {
  /** Changes several fields in one write, or none if one of the values is invalid. */
  update(values: Partial<StandardSchemaV1.InferOutput<S>>): void
  /** Puts every field back to its default. Without an argument, the option says whether the link shows them. */
  reset(showDefaults?: boolean): void
  /** Every field that has a value, defaults included, uncompressed. */
  toURLSearchParams(): URLSearchParams
  /** Drops the writes that are waiting for their debounce. */
  cleanup(): void
}
