import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { DecodeError, EncodeError, Issue } from "../errors.js"
import type { Limits } from "../limits.js"

/** Schemas by field name. Links are read synchronously, so none of them may need services. */
export type Fields = { readonly [name: string]: Schema.ConstraintCodec<unknown, unknown> }

/** A link, absolute or relative, a query with or without `?`, or an object that holds one. */
export type Input =
  | string
  | URL
  | URLSearchParams
  | Request
  | { readonly searchParams: URLSearchParams }
  | { readonly [key: string]: string | ReadonlyArray<string> | undefined }

/** A link can lack any key. Only a schema that makes a value from "no key" always has one. */
type Value<S extends Schema.Constraint> = [S["~encoded.optionality"], S["~type.optionality"]] extends [
  "optional",
  "required",
]
  ? S["Type"]
  : S["Type"] | undefined

type IsRequired<S> = S extends { readonly "~required": true }
  ? true
  : S extends { readonly schema: infer Inner }
    ? IsRequired<Inner>
    : false

export type ValuesOf<F extends Fields> = { readonly [K in keyof F]: Value<F[K]> } & {}

/** What a strict read gives: there a required field always has a value. */
export type StrictValuesOf<F extends Fields> = {
  readonly [K in keyof F]: IsRequired<F[K]> extends true ? F[K]["Type"] : Value<F[K]>
} & {}

/** New values for some fields. `undefined` takes a field out of the link. */
export type Patch<F extends Fields> = { readonly [K in keyof F]?: F[K]["Type"] | undefined } & {}

/** The keys of `P` that are no field. A patch with an index signature has none that can be known. */
type Misspelt<F, P> = string extends keyof P ? never : Exclude<keyof P, keyof F>

/**
 * What `update` takes: a patch, or a function that returns the patch `P`. TypeScript looks for no extra keys in what a
 * function returns, so this does. For a wrong `P` it is a function alone, so that the error points at the wrong key.
 */
export type PatchOrFunction<F extends Fields, P> = [Misspelt<F, P>] extends [never]
  ? [P] extends [Patch<F>]
    ? Patch<F> | ((values: ValuesOf<F>) => P)
    : (values: ValuesOf<F>) => NoInfer<Patch<F>>
  : (values: ValuesOf<F>) => NoInfer<Record<Misspelt<F, P>, `${Misspelt<F, P> & string} is not a field`>>

export interface Options<F extends Fields> {
  /** A field's key in the link, where that is not its name. */
  readonly keys?: { readonly [K in keyof F]?: string }
  /** Earlier keys of a field: read when its key is absent, and dropped when it is written. */
  readonly aliases?: { readonly [K in keyof F]?: ReadonlyArray<string> }
  /** The fields whose change puts this one back to its default, unless the same write sets it. */
  readonly resets?: { readonly [K in keyof F]?: ReadonlyArray<keyof F> }
  /** Write a value that equals its default, rather than leave it out. */
  readonly showDefaults?: boolean
  readonly limits?: Partial<Limits>
}

/** A set of fields and how a link spells them. */
export interface Search<F extends Fields = Fields> {
  readonly fields: F
  /** The values of a link with no query. */
  readonly defaults: ValuesOf<F>
  /** A strict Schema between the query string and the values. */
  readonly schema: Schema.Codec<ValuesOf<F>, string>
  /** The values. Never throws on a link's content: a bad key falls back alone. */
  decode(this: void, input: Input): ValuesOf<F>
  /** The values, and an issue for each field that does not hold what the link says. */
  read(this: void, input: Input): { readonly values: ValuesOf<F>; readonly issues: ReadonlyArray<Issue> }
  /** The values, or a failure with every issue. */
  decodeEffect(this: void, input: Input): Effect.Effect<StrictValuesOf<F>, DecodeError>
  /** A query without `?`, keys in declared order. Throws an `EncodeError`. */
  encode(this: void, values: Patch<F>): string
  encodeEffect(this: void, values: Patch<F>): Effect.Effect<string, EncodeError>
  /** `base` with these fields changed and every other byte as it was. Throws an `EncodeError`. */
  href(this: void, base: string | URL, patch: Patch<F>): string
  /** One query for each state, whatever its spelling, for cache keys and `rel=canonical`. */
  canonical(this: void, input: Input): string
}

/**
 * The type of a Search's values.
 *
 * @example
 * const find = (filters: Search.Values<typeof Films>) => films.filter((film) => film.title.includes(filters.q))
 */
export type Values<S extends { readonly defaults: unknown }> = S["defaults"]
