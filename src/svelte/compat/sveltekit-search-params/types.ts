import type { EncodeAndDecodeOptions } from "../../../codec/internal.js"

/** The options of `queryParameters`. */
export interface NavigationOptions {
  /** Milliseconds that the link waits for another write. The values change at once. The default is 0. */
  debounceHistory?: number
  /** Each write adds an entry that Back returns from. On by default. */
  pushHistory?: boolean
  /** Each write sorts the link's keys. On by default. */
  sort?: boolean
  /** Put the defaults into a link that lacks them. On by default. */
  showDefaults?: boolean
}

/** Gives the functions of each key that key's own type, so that their parameters need no annotation. */
export type Declarations<Values> = { readonly [K in keyof Values]: EncodeAndDecodeOptions<Values[K]> | boolean }

type Decoded<Declared> = Declared extends EncodeAndDecodeOptions<infer T> ? T : string

type Absent<Declared> = Declared extends { defaultValue: infer Default }
  ? undefined extends Default
    ? null
    : never
  : null

/** The declared keys with their types, and any other key as text. */
export type QueryParameters<Fields> = { -readonly [K in keyof Fields]: Decoded<Fields[K]> | Absent<Fields[K]> } & {
  [key: string]: string | null
} & { toJSON: () => Record<string, string | null> }
