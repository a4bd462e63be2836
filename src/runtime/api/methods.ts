import * as Effect from "effect/Effect"
import type { ApiError } from "./ApiError.js"
import { Client } from "./client.js"
import { call } from "./internal/call.js"
import { decode } from "./internal/reply.js"
import type { CallOptions, Method, Path } from "./options.js"

type Verb = <A = unknown, Body = unknown>(
  path: Path,
  options?: CallOptions<A, Body>,
) => Effect.Effect<NoInfer<A>, ApiError, Client>

interface WholeReply<A> {
  readonly status: number
  readonly headers: Headers
  readonly body: A
}

/**
 * Sends a request by any method, and gives the reply's status and headers beside its body.
 *
 * @example
 * const { headers, body } = await runtime.runPromise(Api.request("GET", ["films", 7], { response: Film }))
 * headers.get("etag")
 */
export const request = <A = unknown, Body = unknown>(
  method: Method,
  path: Path,
  options: CallOptions<A, Body> = {},
): Effect.Effect<WholeReply<NoInfer<A>>, ApiError, Client> =>
  Client.use((service) =>
    call(service, {
      method,
      prepare: () => ({ path, options }),
      read: ({ json, reply, spellings }) =>
        decode(reply, json, options.response, spellings).pipe(
          Effect.map((body) => ({ status: reply.status, headers: new Headers(reply.headers), body })),
        ),
    }),
  )

const send = <A>(method: Method, path: Path, options?: CallOptions<A>): Effect.Effect<A, ApiError, Client> =>
  Effect.map(request(method, path, options), ({ body }) => body)

/**
 * Reads from a path, sharing the request with any identical one in flight.
 *
 * @example
 * Api.get(["films", 7], { response: Film })
 */
export const get = <A = unknown>(
  path: Path,
  options?: Omit<CallOptions<A>, "body" | "request">,
): Effect.Effect<NoInfer<A>, ApiError, Client> => send("GET", path, options)

/**
 * Sends a POST, once only unless it is marked `idempotent`.
 *
 * @example
 * Api.post("reviews", { body: { film: 7, stars: 4 }, response: Review })
 */
export const post: Verb = (path, options) => send("POST", path, options)

/**
 * Sends a PUT, and retries it after a transient failure.
 *
 * @example
 * Api.put(["reviews", 3], { body: { film: 7, stars: 5 } })
 */
export const put: Verb = (path, options) => send("PUT", path, options)

/**
 * Sends a PATCH, once only unless it is marked `idempotent`.
 *
 * @example
 * Api.patch(["reviews", 3], { body: { stars: 5 }, idempotent: true })
 */
export const patch: Verb = (path, options) => send("PATCH", path, options)

/**
 * Sends a DELETE, and retries it after a transient failure.
 *
 * @example
 * Api.del(["reviews", 3])
 */
export const del: Verb = (path, options) => send("DELETE", path, options)
