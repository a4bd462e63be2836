import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.js"

/** `undefined` is let through so that a link's optional id can be passed as it is; the call then fails unsent. */
export type Segment = string | number | bigint | undefined

/**
 * A place under `baseUrl`: text that is already escaped, or segments that are each escaped for you.
 *
 * @example
 * const path: Api.Path = ["directors", "Joel/Ethan Coen", "films"]
 */
export type Path = string | ReadonlyArray<Segment>

type QueryValue = string | number | bigint | boolean | Date | null | undefined

export type Query = string | URLSearchParams | Readonly<Record<string, QueryValue | ReadonlyArray<QueryValue>>>

export type HeaderValues = Readonly<Record<string, string | undefined>> | Headers

export type HeaderSource =
  HeaderValues | (() => HeaderValues | PromiseLike<HeaderValues> | Effect.Effect<HeaderValues, unknown>)

export type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE"

export type Init = Omit<RequestInit, "method" | "headers" | "body" | "signal">

export type KeyStorage = Pick<Storage, "getItem" | "setItem" | "removeItem">

/**
 * The options of `Api.layer`.
 *
 * @example
 * const options: Api.Options = { baseUrl: "/api/v1", timeout: "5 seconds", cache: { timeToLive: "1 minute" } }
 */
export interface Options {
  /** Every path is put under this one. It may be relative in a browser, or with SvelteKit's `fetch`. */
  readonly baseUrl: string | URL
  /** How long one attempt may take, its body included. 30 seconds by default. */
  readonly timeout?: Duration.Input | undefined
  /** How many more times a request that is safe to repeat is sent after a transient failure. 3 by default. */
  readonly retries?: number | undefined
  /** The wait before the first retry, doubled for each later one. 300 ms by default. */
  readonly backoff?: Duration.Input | undefined
  /** `"snake"` if the server writes snake_case keys and your code uses camelCase. */
  readonly wireCase?: "snake" | undefined
  /** Sent with every request. A function is asked again for each call, and may give a promise or an Effect. */
  readonly headers?: HeaderSource | undefined
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** `fetch`'s own options, such as `credentials`. `keepalive` is dropped for a body over its size limit. */
  readonly init?: Init | undefined
  /** Told once about each call that fails, after its retries. A cancelled call is not reported. */
  readonly onError?: ((error: ApiError) => void) | undefined
  /** Keeps replies to GETs: the `capacity` (100 by default) most recently used, each for `timeToLive`. */
  readonly cache?: { readonly timeToLive: Duration.Input; readonly capacity?: number | undefined } | undefined
  /** `false` for a layer that serves many users: no call gets another's reply or edit key, and `cache` is off. */
  readonly shared?: boolean | undefined
  /** Where collections keep edit keys: `localStorage` by default in a browser, and memory elsewhere. */
  readonly editKeys?: KeyStorage | undefined
}

/** What every kind of call takes. */
export interface SendOptions {
  /** A string or `URLSearchParams` is sent as it is; the keys of a record follow `wireCase`. */
  readonly query?: Query | undefined
  /** Added to the layer's headers; `undefined` takes one of those away. */
  readonly headers?: HeaderValues | undefined
  /** `fetch`'s own options, over the layer's. */
  readonly init?: Init | undefined
  /** Aborting it fails this call alone with `CANCELLED`, or with `TIMEOUT` for an `AbortSignal.timeout`. */
  readonly signal?: AbortSignal | undefined
  readonly timeout?: Duration.Input | undefined
  readonly retries?: number | undefined
  /** Whether sending the request twice is harmless, so that it may be retried. False by default for POST and PATCH. */
  readonly idempotent?: boolean | undefined
  /** Asks the server anew, past any cache and any request in flight. */
  readonly fresh?: boolean | undefined
}

export type Decoder<A> = Schema.ConstraintCodec<A, unknown, never, unknown>

export interface BodyOptions<Body> {
  /** Sent as JSON. */
  readonly body?: NoInfer<Body> | undefined
  /** Checks and encodes `body`. */
  readonly request?: Schema.ConstraintCodec<Body, unknown, unknown, never> | undefined
}

/**
 * The options of `Api.get`, `post`, `put`, `patch` and `del`.
 *
 * @example
 * const options: Api.CallOptions<string> = { query: { film: 7 }, response: Schema.String }
 */
export interface CallOptions<A = unknown, Body = unknown> extends SendOptions, BodyOptions<Body> {
  /** Decodes the reply. */
  readonly response?: Decoder<A> | undefined
}
