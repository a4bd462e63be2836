/** The two ways to put a request on the wire: the layer's own `fetch`, or the app's `HttpClient`. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as Headers from "effect/http/Headers"
import * as HttpBody from "effect/http/HttpBody"
import * as HttpClient from "effect/http/HttpClient"
import type { HttpClientError } from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import type { Init } from "../../options.js"
import { editKeyHeader } from "../headers.js"
import { addressOf } from "../path.js"
import type { Request } from "../request.js"
import type { Settings } from "../settings.js"
import { type Fetch, guardRedirects } from "./redirects.js"

export type Connect = (request: Request, init: Init) => Effect.Effect<HttpClientResponse, HttpClientError>

const toHttp = (
  { method, headers }: Request,
  url: string,
  body: HttpBody.HttpBody,
): HttpClientRequest.HttpClientRequest =>
  HttpClientRequest.make(method)(url).pipe(HttpClientRequest.setBody(body), HttpClientRequest.setHeaders(headers))

export const connectByFetch = Effect.fnUntraced(function* ({ base, fetch }: Settings): Effect.fn.Return<Connect> {
  const client = yield* Effect.provide(HttpClient.HttpClient, FetchHttpClient.layer)
  const send = guardRedirects((url, init) => (fetch ?? globalThis.fetch)(url, init))
  return (request, own) => {
    const body = request.body === undefined ? HttpBody.empty : HttpBody.raw(request.body)
    // The client wants a whole link, and only `fetch` can resolve a relative one, so the real one is put in there.
    return client.execute(toHttp(request, `http://base.invalid${request.path}`, body)).pipe(
      Effect.provideService(FetchHttpClient.Fetch, (_, init) =>
        send(base.prefix + addressOf(request), { ...init, ...own, headers: { ...request.headers } }),
      ),
      // The client's own span would record the query, and its trace headers would need the server's leave under CORS.
      Effect.provideService(HttpClient.TracerDisabledWhen, () => true),
    )
  }
})

/** Wraps the `fetch` that a `FetchHttpClient` is about to use. Other clients take no notice. */
const wrapFetch = (own: Init): Effect.Effect<void> =>
  Effect.withFiber((fiber) => {
    const theirs: Fetch = Context.getOrUndefined(fiber.context, FetchHttpClient.Fetch) ?? globalThis.fetch
    const send = guardRedirects(theirs)
    const fetch: typeof globalThis.fetch = (url, init) => send((url as URL).href, { ...init, ...own })
    fiber.setContext(Context.add(fiber.context, FetchHttpClient.Fetch, fetch))
    return Effect.void
  })

export const connectByClient = Effect.fnUntraced(function* ({
  base,
}: Settings): Effect.fn.Return<Connect, never, HttpClient.HttpClient> {
  const client = yield* HttpClient.HttpClient
  return (request, own) => {
    const body = request.body === undefined ? HttpBody.empty : HttpBody.text(request.body)
    const prepared = client.preprocess(toHttp(request, base.prefix + addressOf(request), body))
    // A `Fetch` provided around the call would hide one that the client's layer was given. `postprocess` runs its
    // argument among that layer's services, where it can be wrapped instead.
    return client.postprocess(Effect.tap(prepared, wrapFetch(own))).pipe(
      // A client that filters by status has the reply in its error.
      Effect.catch((error) =>
        error.reason._tag === "StatusCodeError" ? Effect.succeed(error.reason.response) : Effect.fail(error),
      ),
      // Keeps the key out of the client's spans. On leaving, it also undoes `wrapFetch`.
      Effect.updateService(Headers.CurrentRedactedNames, (names) => [...names, editKeyHeader]),
    )
  }
})
