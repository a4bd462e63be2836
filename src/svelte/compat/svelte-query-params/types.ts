import type { StandardSchemaV1 } from "effect/StandardSchema"
import type { Query, QueryValue, Serializer } from "../../../codec/internal.js"

export type { Query, QueryValue, Serializer }

export type URLLike = Pick<URL, "search" | "hash">
export type WindowLike = Pick<Window, "location" | "history" | "addEventListener" | "removeEventListener">

/** An adapter's part in the browser. `search` has its `?` and `hash` its `#`, unless they are empty. */
export interface BrowserAdapter {
  read(): URLLike
  /** May return a promise. The write has landed once `read` gives the new link. */
  save(search: string, hash: string): void
}

/** An adapter's part on the server. */
export interface ServerAdapter {
  /** Called at once by each write that changes the query. */
  save(search: string): void
}

/** How a hook reads and writes the link. */
export interface Adapter {
  isBrowser(): boolean
  browser: BrowserAdapter
  server: ServerAdapter
}

// These two are told by their shape, so that neither library need be installed.
export interface ZodValidator<Output = unknown> {
  readonly _output: Output
  readonly _def: object
}
export interface ValibotValidator<Output = unknown> {
  readonly kind: "schema"
  /** Where Valibot before 1.0, which has no Standard Schema, keeps its output's type. */
  readonly _types?: { readonly output: Output } | undefined
}

type SchemaOf<Output> = StandardSchemaV1<unknown, Output> | ZodValidator<Output> | ValibotValidator<Output>

/** A function that validates the whole query. */
export type FunctionValidator<Output extends object = object> = (query: Query) => Output

/** A function that validates one key. */
export type FunctionValueValidator<Output = unknown> = (value?: QueryValue) => Output

/** A schema or function for the whole query. */
export type Validator = SchemaOf<unknown> | FunctionValidator

/** One schema or function for the whole query, or one for each key. */
export type QuerySchema = Validator | Record<string, SchemaOf<unknown> | FunctionValueValidator>

/** The type that one validator gives. */
export type inferFromValidator<V> = V extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<V>
  : V extends (value: never) => infer Output
    ? Output
    : V extends SchemaOf<infer Output>
      ? Output
      : never

/** The type of the params that these validators give. */
export type inferShape<S extends QuerySchema> = S extends SchemaOf<unknown> | ((query: never) => unknown)
  ? inferFromValidator<S>
  : { [K in keyof S]: inferFromValidator<S[K]> } & {}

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
