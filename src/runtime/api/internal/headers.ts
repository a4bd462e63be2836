import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { ApiError } from "../ApiError.js"
import type { HeaderSource, HeaderValues } from "../options.js"
import { badRequest, checked } from "./check.js"

export const editKeyHeader = "x-edit-key"

const token = /^[\w!#$%&'*+.^`|~-]+$/
const oneLine = /^[\t\x20-\x7e\x80-\xff]*$/

/** Merges sets of headers, later ones winning. Its errors never quote a value, which may be a secret. */
export const readHeaders = (...sets: ReadonlyArray<HeaderValues | undefined>): Record<string, string> => {
  const merged = new Map<string, string>()
  for (const set of sets) {
    if (set === undefined) continue
    if (!Predicate.isObject(set) || Predicate.isPromiseLike(set) || Effect.isEffect(set)) {
      throw new TypeError("headers: expected a record of strings, or Headers.")
    }
    for (const [name, value] of set instanceof Headers ? set : Object.entries(set)) {
      if (!token.test(name)) throw new TypeError(`headers: ${JSON.stringify(name)} is not a header name.`)
      if (value === undefined) merged.delete(name.toLowerCase())
      else if (typeof value === "string" && oneLine.test(value)) merged.set(name.toLowerCase(), value)
      else throw new TypeError(`headers.${name}: the value is not one line of Latin-1 text.`)
    }
  }
  return Object.fromEntries(merged)
}

/** The layer's headers for one call. Only a promise or an Effect makes the call wait. */
export const askForHeaders = Effect.fnUntraced(function* (
  source: HeaderSource | undefined,
  timeout: number,
): Effect.fn.Return<HeaderValues | undefined, ApiError> {
  if (typeof source !== "function") return source
  const answer = yield* checked(source)
  if (!Effect.isEffect(answer) && !Predicate.isPromiseLike(answer)) return answer
  const waiting = Effect.isEffect(answer) ? answer : Effect.tryPromise({ try: () => answer, catch: (cause) => cause })
  return yield* waiting.pipe(
    // A call that was to renew a token keeps its own code, such as UNAUTHORIZED.
    Effect.mapError((cause) => (cause instanceof ApiError ? cause : badRequest(cause))),
    Effect.timeoutOrElse({
      duration: timeout,
      orElse: () => new ApiError({ code: "TIMEOUT", message: `headers: no answer within ${timeout} ms.` }),
    }),
  )
})
