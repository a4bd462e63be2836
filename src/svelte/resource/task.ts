/** Runs what a fetcher returns, be it a Promise or an Effect. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import type * as ManagedRuntime from "effect/ManagedRuntime"
import * as Predicate from "effect/Predicate"

export type Task<A = unknown, R = never> = PromiseLike<A> | Effect.Effect<A, unknown, R>

export type DataOf<T> = T extends Effect.Effect<infer A, unknown, unknown> ? A : Awaited<T>

export type ErrorOf<T> = T extends Effect.Effect<unknown, infer E, unknown> ? E : Error

export interface RuntimeOption<R> {
  /** Runs the Effects, and is required if they need services. Delays follow its clock. */
  readonly runtime?: ManagedRuntime.ManagedRuntime<R, unknown> | undefined
}

export type Runtime = RuntimeOption<never>["runtime"]

export type Outcome<A> =
  | { readonly _tag: "Done"; readonly value: A }
  | { readonly _tag: "Failed"; readonly error: unknown }
  | { readonly _tag: "Cancelled" }

export const errorOf = (outcome: Outcome<unknown>): unknown => (outcome._tag === "Failed" ? outcome.error : undefined)

const isTimeout = (error: unknown): boolean => Predicate.isObject(error) && error.name === "TimeoutError"

// ApiError is told by its shape, since importing it would tie every resource to the API client.
const isCancellation = (error: unknown): boolean =>
  Predicate.isObject(error) &&
  (error.name === "AbortError" || (error._tag === "ApiError" && error.code === "CANCELLED")) &&
  // Some clients report every abort alike, and keep the signal's reason as the cause.
  !isTimeout(error.cause)

const failed = (error: unknown): Outcome<never> =>
  isCancellation(error) ? { _tag: "Cancelled" } : { _tag: "Failed", error }

const asError = (thrown: unknown): unknown => {
  if (thrown instanceof Error || isCancellation(thrown)) return thrown
  return new Error(typeof thrown === "string" ? thrown : "The fetcher failed without an Error.", { cause: thrown })
}

// Not `(runtime ?? Effect).runFork`: a namespace that is used as a value is bundled whole.
export const fork = <A>(
  effect: Effect.Effect<A, unknown>,
  runtime: Runtime,
  signal?: AbortSignal,
): Fiber.Fiber<A, unknown> => (runtime ? runtime.runFork(effect, { signal }) : Effect.runFork(effect, { signal }))

const settle = async <A>(start: () => Task<A>, runtime: Runtime, signal?: AbortSignal): Promise<Outcome<A>> => {
  try {
    const task = start()
    if (!Effect.isEffect(task)) return { _tag: "Done", value: await task }
    const exit = await new Promise<Exit.Exit<A, unknown>>((resolve) => fork(task, runtime, signal).addObserver(resolve))
    if (Exit.isSuccess(exit)) return { _tag: "Done", value: exit.value }
    return Cause.hasInterruptsOnly(exit.cause) ? { _tag: "Cancelled" } : failed(Cause.squash(exit.cause))
  } catch (thrown) {
    return failed(asError(thrown))
  }
}

/** Never rejects, and ends when `signal` aborts even if the task goes on. Check `signal` before using the outcome. */
export const run = <A>(start: () => Task<A>, runtime: Runtime, signal?: AbortSignal): Promise<Outcome<A>> =>
  new Promise((resolve) => {
    if (signal?.aborted) return resolve({ _tag: "Cancelled" })
    signal?.addEventListener("abort", () => resolve({ _tag: "Cancelled" }))
    void settle(start, runtime, signal).then(resolve)
  })
