import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { ApiError } from "../ApiError.js"
import type { CallOptions } from "../options.js"
import { checked, show } from "./check.js"
import { toWire } from "./json/convert.js"
import { parseJson, writeJson } from "./json/text.js"
import type { Spellings } from "./json/wire-case.js"

/** JSON.stringify quietly writes `null` for NaN and invalid dates, and `{}` for a Map, a File or FormData. */
function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  let lost: string | undefined
  if (value === null && this[key] instanceof Date) lost = "an invalid date"
  else if (typeof value === "number" && !Number.isFinite(value)) lost = show(value)
  else if (["function", "symbol", "bigint"].includes(typeof value)) lost = `a ${typeof value}`
  else if (Predicate.isObject(value) && kind !== "Object") lost = `a ${kind}`
  if (lost) throw new TypeError(`body: ${key === "" ? "it" : show(key)} is ${lost}, which JSON cannot hold.`)
  return value
}

export const writeBody = Effect.fnUntraced(function* (
  { body, request, response }: CallOptions,
  spellings: Spellings | undefined,
  stored: object | undefined,
): Effect.fn.Return<string | undefined, ApiError> {
  if (body === undefined) return undefined
  const encoded = request
    ? yield* Schema.encodeUnknownEffect(Schema.toCodecJson(request))(body).pipe(
        Effect.mapError((cause) => new ApiError({ code: "BAD_REQUEST", message: `body: ${cause.message}`, cause })),
      )
    : body
  return yield* checked(() => {
    const text = JSON.stringify(encoded, refuseLoss)
    if (!spellings && !stored) return text
    // A write mostly sends what it gets back, so the reply's schema is the next best guide to which keys are data.
    const guide = request ?? response
    const json = parseJson(text)
    const wire = spellings ? toWire(json, guide && Schema.toCodecJson(guide).ast, spellings) : json
    return writeJson(stored ? { ...stored, ...(wire as object) } : wire)
  })
})
