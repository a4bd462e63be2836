/**
 * The span, the debug log and `onError` of a call. The first two get only its method, path and outcome: queries,
 * headers, bodies and the server's messages may all hold secrets.
 */
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { ApiError } from "../ApiError.js"
import type { Method } from "../options.js"
import type { Settings } from "./settings.js"

/** What a call has learnt about itself so far. */
export interface Facts {
  path?: string
  status?: number
}

const codeOf = (cause: Cause.Cause<ApiError>): ApiError["code"] =>
  Option.getOrUndefined(Cause.findErrorOption(cause))?.code ??
  (Cause.hasInterruptsOnly(cause) ? "CANCELLED" : "UNKNOWN_ERROR")

const report = ({ onError }: Settings, error: ApiError): Effect.Effect<void> =>
  onError && error.code !== "CANCELLED"
    ? Effect.sync(() => onError(error)).pipe(Effect.catchCause((cause) => Effect.logError("onError threw", cause)))
    : Effect.void

export const observe = <A>(
  settings: Settings,
  method: Method,
  call: (facts: Facts) => Effect.Effect<A, ApiError>,
): Effect.Effect<A, ApiError> =>
  Effect.acquireUseRelease(
    Effect.all({
      span: Effect.makeSpan(`Api ${method}`, { kind: "client" }),
      start: Clock.currentTimeNanos,
      facts: Effect.sync((): Facts => ({})),
    }),
    ({ span, facts }) => Effect.withParentSpan(call(facts), span),
    Effect.fnUntraced(function* ({ span, start, facts }, exit) {
      const end = yield* Clock.currentTimeNanos
      const error = Option.getOrUndefined(Exit.findErrorOption(exit))
      const code = Exit.isFailure(exit) ? codeOf(exit.cause) : undefined
      const attributes = Object.entries({
        "http.request.method": method,
        "url.path": facts.path,
        "http.response.status_code": error?.status ?? facts.status,
        "error.type": code,
      }).filter(([, value]) => value !== undefined)
      for (const [name, value] of attributes) span.attribute(name, value)
      span.end(end, code ? Exit.fail(code) : Exit.void)

      const duration = Math.round(Number(end - start) / 1e6)
      const outcome = code ?? facts.status
      yield* Effect.logDebug(`${method} ${facts.path ?? "(unsent)"}: ${outcome} in ${duration} ms`).pipe(
        Effect.annotateLogs({ ...Object.fromEntries(attributes), durationMs: duration }),
      )
      if (error) yield* report(settings, error)
    }),
  )
