/** Gets a request to the server and its whole reply back, with the timeout and the retries. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Headers from "effect/http/Headers"
import * as HttpClient from "effect/http/HttpClient"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import { ApiError } from "../../ApiError.js"
import type { Init } from "../../options.js"
import { isTimeout } from "../cancel.js"
import { type Reply, statusError } from "../reply.js"
import type { Request } from "../request.js"
import type { Settings } from "../settings.js"
import type { Connect } from "./connect.js"
import { makeKeepaliveQuota } from "./init.js"
import { inBrowser, RedirectError } from "./redirects.js"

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

const nameOf = ({ method, path }: Request): string => `${method} ${path}`

const failedToConnect = (call: string, cause: unknown): Failure => {
  if (cause instanceof RedirectError) {
    const error = new ApiError({ code: "INVALID_RESPONSE", message: `${call}: ${cause.message}`, status: cause.status })
    return { error, wait: Infinity }
  }
  // The app's own fetch or HttpClient may have a time limit too.
  if (isTimeout(cause)) {
    return { error: new ApiError({ code: "TIMEOUT", message: `${call}: no reply in time.`, cause }), wait: 0 }
  }
  return { error: new ApiError({ code: "NETWORK_ERROR", message: `${call}: the connection failed.`, cause }), wait: 0 }
}

const attempt = Effect.fnUntraced(function* (
  settings: Settings,
  request: Request,
  responding: ReturnType<Connect>,
): Effect.fn.Return<Reply, Failure> {
  const call = nameOf(request)
  const { response, text } = yield* responding.pipe(
    Effect.flatMap((response) => Effect.map(response.text, (text) => ({ response, text }))),
    Effect.mapError(({ reason }) => failedToConnect(call, reason.cause)),
    Effect.timeoutOrElse({
      duration: request.timeout,
      orElse: () => {
        const error = new ApiError({ code: "TIMEOUT", message: `${call}: no reply within ${request.timeout} ms.` })
        return Effect.fail({ error, wait: 0 })
      },
    }),
  )
  const reply = { call, status: response.status, headers: { ...response.headers }, text }
  if (reply.status >= 200 && reply.status < 300) return reply
  const wait = HttpClient.isTransientResponse(response)
    ? retryAfter(response.headers["retry-after"], yield* Clock.currentTimeMillis)
    : Infinity
  return yield* Effect.fail({ error: statusError(reply, settings.snake), wait })
})

/** Whether the server may have done the work although the attempt failed: its reply was lost, here or at a gateway. */
const mayHaveLanded = ({ status }: ApiError): boolean => status === undefined || status === 502 || status === 504

/** Takes "not found" for success in the retries of a DELETE, once an earlier attempt may have done the deleting. */
const acceptingGone = (request: Request, once: Effect.Effect<Reply, Failure>): Effect.Effect<Reply, Failure> => {
  let mayBeDeleted = false
  return Effect.catch(once, (failure) => {
    const { status } = failure.error
    if (mayBeDeleted && (status === 404 || status === 410)) {
      return Effect.succeed({ call: nameOf(request), status, headers: {}, text: "" })
    }
    mayBeDeleted ||= mayHaveLanded(failure.error)
    return Effect.fail(failure)
  })
}

const initOf = (settings: Settings, { init, fresh }: Request): Init => {
  if (!fresh) return { ...settings.init, ...init }
  // "reload" also renews a browser's copy, but some server runtimes refuse it.
  return { ...settings.init, cache: inBrowser() ? "reload" : "no-store", ...init }
}

export const makeSend = (settings: Settings, connect: Connect): Send => {
  const schedule = Schedule.exponential(settings.backoff).pipe(
    Schedule.jittered,
    Schedule.setInputType<Failure>(),
    Schedule.modifyDelay(({ input, duration }) =>
      Effect.succeed(Math.max(input.wait, Math.min(Duration.toMillis(duration), longestWait))),
    ),
  )
  const reserve = makeKeepaliveQuota()
  return (request) => {
    const once = Effect.acquireUseRelease(
      Effect.sync(() => reserve(initOf(settings, request), request.body)),
      ({ init }) => attempt(settings, request, connect(request, init)),
      ({ release }) => Effect.sync(release),
    )
    return (request.method === "DELETE" ? acceptingGone(request, once) : once).pipe(
      Effect.retry({ schedule, times: request.retries, while: ({ wait }) => wait <= longestWait }),
      Effect.mapError(({ error }) => error),
    )
  }
}
