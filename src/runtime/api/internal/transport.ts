/** Gets a request to the server and its whole reply back, with the timeout and the retries. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as Headers from "effect/http/Headers"
import * as HttpBody from "effect/http/HttpBody"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import { ApiError } from "../ApiError.js"
import type { Init } from "../options.js"
import { makeKeepaliveQuota } from "./init.js"
import { type Reply, statusError } from "./reply.js"
import { addressOf, type Request } from "./request.js"
import type { Settings } from "./settings.js"

export type Send = (request: Request) => Effect.Effect<Reply, ApiError>

interface Failure {
  readonly error: ApiError
  /** The least wait before trying again, in milliseconds: infinite if that cannot help. */
  readonly wait: number
}

const longestWait = 30_000

const retryAfter = (header: string | undefined, now: number): number => {
  const parsed = Headers.parseRetryAfter(header ?? "")
  return Result.isSuccess(parsed) ? Duration.toMillis(Headers.retryAfterDelay(parsed.success, now)) : 0
}

const exchange = Effect.fnUntraced(function* (request: Request) {
  const client = yield* HttpClient.HttpClient
  const response = yield* client.execute(
    // The client wants a whole link, and only `fetch` can resolve a relative one. `viaFetch` puts in the real one.
    HttpClientRequest.make(request.method)(`http://base.invalid${request.path}`).pipe(
      HttpClientRequest.setBody(request.body === undefined ? HttpBody.empty : HttpBody.raw(request.body)),
      HttpClientRequest.setHeaders(request.headers),
    ),
  )
  return { response, text: yield* response.text }
})

const viaFetch =
  ({ base, fetch }: Settings, request: Request, own: Init): typeof globalThis.fetch =>
  (_, init) =>
    (fetch ?? globalThis.fetch)(base.prefix + addressOf(request), { ...init, ...own, headers: { ...request.headers } })

const attempt = Effect.fnUntraced(function* (
  settings: Settings,
  request: Request,
  init: Init,
): Effect.fn.Return<Reply, Failure, HttpClient.HttpClient> {
  const call = `${request.method} ${request.path}`
  const { response, text } = yield* exchange(request).pipe(
    Effect.provideService(FetchHttpClient.Fetch, viaFetch(settings, request, init)),
    // The client's own span would record the query, and its trace headers would need the server's leave under CORS.
    Effect.provideService(HttpClient.TracerDisabledWhen, () => true),
    Effect.mapError(
      ({ reason }) =>
        new ApiError({ code: "NETWORK_ERROR", message: `${call}: the connection failed.`, cause: reason.cause }),
    ),
    Effect.timeoutOrElse({
      duration: request.timeout,
      orElse: () => new ApiError({ code: "TIMEOUT", message: `${call}: no reply within ${request.timeout} ms.` }),
    }),
    Effect.mapError((error) => ({ error, wait: 0 })),
  )
  const reply = { call, status: response.status, headers: { ...response.headers }, text }
  if (reply.status >= 200 && reply.status < 300) return reply
  const wait = HttpClient.isTransientResponse(response)
    ? retryAfter(response.headers["retry-after"], yield* Clock.currentTimeMillis)
    : Infinity
  return yield* Effect.fail({ error: statusError(reply, settings.snake), wait })
})

export const makeSend = Effect.fnUntraced(function* (settings: Settings): Effect.fn.Return<Send> {
  const client = yield* Effect.provide(HttpClient.HttpClient, FetchHttpClient.layer)
  const schedule = Schedule.exponential(settings.backoff).pipe(
    Schedule.jittered,
    Schedule.setInputType<Failure>(),
    Schedule.modifyDelay(({ input, duration }) =>
      Effect.succeed(Math.max(input.wait, Math.min(Duration.toMillis(duration), longestWait))),
    ),
  )
  const reserve = makeKeepaliveQuota()
  return (request) =>
    Effect.acquireUseRelease(
      Effect.sync(() => reserve({ ...settings.init, ...request.init }, request.body)),
      ({ init }) => attempt(settings, request, init),
      ({ release }) => Effect.sync(release),
    ).pipe(
      Effect.retry({ schedule, times: request.retries, while: ({ wait }) => wait <= longestWait }),
      Effect.mapError(({ error }) => error),
      Effect.provideService(HttpClient.HttpClient, client),
    )
})
