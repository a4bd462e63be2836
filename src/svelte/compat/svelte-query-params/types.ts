import type { StandardSchemaV1 } from "effect/StandardSchema"
import type { Adapter } from "./adapter.js"

/** A key's text, or its texts if it is repeated. */
export type QueryValue = string | Array<string>
export type Query = Record<string, QueryValue>
export type URLLike = Pick<URL, "search" | "hash">
export type WindowLike = Pick<Window, "location" | "history" | "addEventListener" | "removeEventListener">
export type Serializer = (value: unknown) => string

/** Zod before 3.24 and Valibot before 1.0 have their output's type in places of their own. */
type SchemaOf<Output> =
  | StandardSchemaV1<unknown, Output>
  | { readonly _output: Output; readonly _def: object }
  | { readonly kind: "schema"; readonly _types?: { readonly output: Output } | undefined }

/** One schema or function for the whole query, or one for each key. */
export type QuerySchema =
  SchemaOf<unknown> | ((query: Query) => object) | Record<string, SchemaOf<unknown> | ((value?: QueryValue) => unknown)>

type OutputOf<V> = V extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<V>
  : V extends (value: never) => infer Output
    ? Output
    : V extends SchemaOf<infer Output>
      ? Output
      : never

/** The type of the params that these validators give. */
export type inferShape<S extends QuerySchema> = S extends SchemaOf<unknown> | ((query: never) => unknown)
  ? OutputOf<S>
  : { [K in keyof S]: OutputOf<S[K]> } & {}

export interface QueryParamsOptions {
  /** Stands in for `window`. */
  windowObj?: WindowLike
  /** Milliseconds that the link waits for another write. The params change at once. The default is 0. */
  debounce?: number
  /** The text of a value or array item. By default a string is itself, and anything else is its JSON. */
  serialise?: Serializer
  /** Where the link is read and written. The default is `browser()`. */
  adapter?: Adapter
}

/** What a hook gives beside the params. */
export interface QueryHelpers<Params> {
  /** Every key of the link as text, with no validation and no defaults. */
  readonly raw: Query
  /** The params, and the link's other keys as text. */
  readonly all: Query & Params
  /** The query with its `?`, or an empty string. */
  readonly search: string
  /** Replaces the whole query, other keys included. */
  set(params: Params): void
  /** Changes these params in one write. */
  update(params: Partial<Params>): void
  /** Takes these keys out of the link. */
  remove(...names: Array<keyof Params>): void
  keys(): Array<keyof Params>
  entries(): Array<[keyof Params, Params[keyof Params]]>
  /** Stops following the link. A component does this by itself when it goes. */
  unsubscribe(): void
}

export type QueryHook<Params> = [params: Params, helpers: QueryHelpers<Params>]

/** What `createUseQueryParams` makes. On the server, `url` is the request's link. */
export type UseQueryHook<Params> = (url: URLLike) => QueryHook<Params>
