import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { parseExactly } from "../../../codec/parse-exactly.js"
import { ApiError } from "../ApiError.js"
import type { Decoder } from "../options.js"
import { convertKeys } from "./wire-case.js"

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

const parse = Option.liftThrowable(parseExactly)
const convert = Option.liftThrowable(convertKeys)

const messageIn = (body: unknown): string | undefined => {
  if (!Predicate.isObject(body)) return undefined
  const nested = Predicate.isObject(body.error) ? body.error.message : undefined
  return [body.message, body.error, nested].find((text): text is string => typeof text === "string" && text !== "")
}

export const statusError = ({ call, status, text }: Reply, snake: boolean): ApiError => {
  const body = Option.getOrUndefined(parse(text))
  return new ApiError({
    code: codes[status] ?? (status >= 500 ? "SERVER_ERROR" : "UNKNOWN_ERROR"),
    message: messageIn(body) ?? `${call}: the server answered ${status}.`,
    status,
    details: snake ? Option.getOrUndefined(convert(body, [], "fromWire")) : body,
  })
}

export const invalidReply = ({ call, status, text }: Reply, problem: string, cause?: unknown): ApiError =>
  new ApiError({
    code: "INVALID_RESPONSE",
    message: `${call}: ${problem}`,
    status,
    details: Option.getOrUndefined(parse(text)),
    cause,
  })

/** The reply's JSON, or `undefined` if it has no body. */
export const readJson = (reply: Reply): Effect.Effect<unknown, ApiError> =>
  reply.text.trim() === ""
    ? Effect.undefined
    : Option.match(parse(reply.text), {
        onSome: Effect.succeed,
        onNone: () => Effect.fail(invalidReply(reply, "the reply is not JSON.")),
      })

/** Decodes `json`, which is all or part of `reply`. Without a schema, `A` is `unknown`. */
export const decode = Effect.fnUntraced(function* <A>(
  reply: Reply,
  json: unknown,
  schema: Decoder<A> | undefined,
  snake: boolean,
): Effect.fn.Return<A, ApiError> {
  const codec = schema && Schema.toCodecJson(schema)
  const renamed = snake ? convert(json, codec ? [codec.ast] : [], "fromWire") : Option.some(json)
  if (Option.isNone(renamed)) return yield* invalidReply(reply, "the reply is nested too deeply.")
  if (!codec) return renamed.value as A
  // JSON codecs spell both Void and Undefined as null.
  return yield* Schema.decodeUnknownEffect(codec)(renamed.value ?? null).pipe(
    Effect.mapError((cause) => invalidReply(reply, json === undefined ? "the reply is empty." : cause.message, cause)),
  )
})
