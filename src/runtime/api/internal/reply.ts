/** Reads a reply: its JSON, its Schema, and the error that it stands for. */
import * as Effect from "effect/Effect"
import * as ProblemDetails from "effect/http/ProblemDetails"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { ApiError } from "../ApiError.js"
import type { Decoder } from "../options.js"
import { fromWire, RoundingError } from "./json/convert.js"
import { mayHoldBigInt } from "./json/forms.js"
import { mayHaveLongIntegers, parseJson } from "./json/text.js"
import type { Spellings } from "./json/wire-case.js"

/** The body stays text, so that callers who share a reply each get values of their own. */
export interface Reply {
  /** The method and the path, for messages. */
  readonly call: string
  readonly status: number
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>
  readonly text: string
}

const codes: Readonly<Record<number, ApiError["code"]>> = {
  400: "BAD_REQUEST",
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  409: "CONFLICT",
  422: "VALIDATION_ERROR",
  429: "RATE_LIMITED",
  503: "SERVICE_UNAVAILABLE",
}

const parse = Option.liftThrowable(parseJson)

const detailsIn = (text: string, snake: boolean): unknown => {
  // An error's keys are not the item's, so nothing is learnt from them.
  const convert = Option.liftThrowable((json) => fromWire(json, undefined, snake ? { learn: () => {} } : undefined))
  return Option.getOrUndefined(Option.flatMap(parse(text), convert))
}

const messageIn = (body: unknown, { headers }: Reply): string | undefined => {
  if (!Predicate.isObject(body)) return undefined
  const own = [body.message, body.error, Predicate.isObject(body.error) ? body.error.message : undefined]
  const problem = Option.getOrUndefined(Schema.decodeUnknownOption(ProblemDetails.Schema)(body))
  const isProblem = headers["content-type"]?.toLowerCase().startsWith(ProblemDetails.contentType)
  // Many servers send a `detail` as plain JSON. A `title` there is as likely to be that of an item.
  const candidates = isProblem ? [problem?.detail, ...own, problem?.title] : [...own, problem?.detail]
  return candidates.find((text): text is string => typeof text === "string" && text !== "")
}

export const statusError = (reply: Reply, snake: boolean): ApiError => {
  const { call, status, text } = reply
  const details = detailsIn(text, snake)
  return new ApiError({
    code: codes[status] ?? (status >= 500 ? "SERVER_ERROR" : "UNKNOWN_ERROR"),
    message: messageIn(details, reply) ?? `${call}: the server answered ${status}.`,
    status,
    details,
  })
}

export const invalidReply = ({ call, status, text }: Reply, problem: string, cause?: unknown): ApiError =>
  new ApiError({
    code: "INVALID_RESPONSE",
    message: `${call}: ${problem}`,
    status,
    details: detailsIn(text, false),
    cause,
  })

/** The reply's JSON, or `undefined` if it has no body. */
export const readJson = (reply: Reply, wrote: boolean): Effect.Effect<unknown, ApiError> => {
  if (reply.text.trim() === "") return Effect.undefined
  const json = parse(reply.text)
  if (Option.isSome(json)) return Effect.succeed(json.value)
  // "OK" or "Deleted" confirms a write. Markup does not: it is a sign-in page, or the app's own fallback.
  const isPlainText = !/^\s*[<{[]/.test(reply.text)
  return wrote && isPlainText ? Effect.undefined : Effect.fail(invalidReply(reply, "the reply is not JSON."))
}

/** Decodes `json`, which is all or part of `reply`. Without a schema, `A` is `unknown`. */
export const decode = Effect.fnUntraced(function* <A>(
  reply: Reply,
  json: unknown,
  schema: Decoder<A> | undefined,
  spellings: Spellings | undefined,
): Effect.fn.Return<A, ApiError> {
  const codec = schema && Schema.toCodecJson(schema)
  const mayChange = spellings || mayHaveLongIntegers(reply.text) || (codec && mayHoldBigInt(codec.ast))
  const converted = yield* Effect.try({
    try: () => (mayChange ? fromWire(json, codec?.ast, spellings) : json),
    catch: (cause) =>
      invalidReply(reply, cause instanceof RoundingError ? cause.message : "the reply is nested too deeply."),
  })
  if (!codec) return converted as A
  // JSON codecs spell both Void and Undefined as null.
  return yield* Schema.decodeUnknownEffect(codec)(converted ?? null).pipe(
    Effect.mapError((cause) =>
      invalidReply(reply, json === undefined ? "the reply is empty, or is not JSON." : cause.message, cause),
    ),
  )
})
