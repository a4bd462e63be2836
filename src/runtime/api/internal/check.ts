import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { ApiError } from "../ApiError.js"

export const show = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(value)
  if (typeof value === "function") return "a function"
  if (Array.isArray(value)) return "a list"
  return Predicate.isObject(value) ? "an object" : String(value)
}

export const refuse = (field: string, value: unknown, expected: string): never => {
  throw new TypeError(`${field}: ${show(value)} is not ${expected}.`)
}

export const count = (field: string, value: number, least: number): number =>
  Number.isInteger(value) && value >= least ? value : refuse(field, value, `a whole number of ${least} or more`)

export const millis = (field: string, value: Duration.Input, bound: "above zero" | "of zero or more"): number => {
  // Duration reads NaN as zero.
  const duration = Number.isNaN(value) ? Option.none() : Duration.fromInput(value)
  const time = Option.isSome(duration) ? Duration.toMillis(duration.value) : NaN
  return (bound === "above zero" ? time > 0 : time >= 0)
    ? time
    : refuse(field, value, `a time ${bound}, such as 500 or "2 seconds"`)
}

export const optional = (field: string, value: unknown, type: "function" | "boolean"): void => {
  if (value !== undefined && typeof value !== type) refuse(field, value, `a ${type}`)
}

export const badRequest = (cause: unknown): ApiError =>
  new ApiError({ code: "BAD_REQUEST", message: cause instanceof Error ? cause.message : String(cause), cause })

/** Turns a refusal of the caller's input into a failure of the call. */
export const checked = <A>(build: () => A): Effect.Effect<A, ApiError> => Effect.try({ try: build, catch: badRequest })
