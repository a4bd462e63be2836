/** What a conformance case works with: two states on the layer under test, and the router behind it. */
import type * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Formatter from "effect/Formatter"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Schema from "effect/Schema"
import * as Param from "../../codec/Param.js"
import * as Search from "../../codec/Search.js"
import type { Navigation } from "../../runtime/Navigation.js"
import * as UrlState from "../../runtime/UrlState.js"
import type { ConformanceRouter } from "./types.js"

export const Probe = Search.make({
  q: Schema.String.pipe(Param.withDefault("")),
  page: Schema.Int.pipe(Param.withDefault(1)),
  tags: Schema.Array(Schema.String).pipe(Param.withDefault([])),
})

type State = UrlState.UrlState<typeof Probe.fields>

export interface Session {
  readonly router: ConformanceRouter
  readonly one: State
  readonly two: State
  readonly run: <A, E>(effect: Effect.Effect<A, E, Navigation>) => Promise<A>
  /** The second state's values, at this instant. */
  readonly values: () => Search.Values<typeof Probe>
  /** Waits for the router to show this link. */
  readonly reaches: (link: string) => Promise<void>
}

const timeoutMillis = 15_000

export const sleep = (millis: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, millis))

export const expect = (what: string, actual: unknown, expected: unknown): void => {
  if (Equal.equals(actual, expected)) return
  throw new Error(`Expected ${what} to be ${Formatter.format(expected)}, but got ${Formatter.format(actual)}.`)
}

/** Waits until `read` gives the expected value. */
export const eventually = async (what: string, read: () => unknown, expected: unknown): Promise<void> => {
  for (let waited = 0; waited < timeoutMillis / 5 && !Equal.equals(read(), expected); waited += 10) await sleep(10)
  expect(what, read(), expected)
}

export const inSession = async (
  router: ConformanceRouter,
  body: (session: Session) => Promise<void>,
): Promise<void> => {
  const runtime = ManagedRuntime.make(router.layer)
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    const one = await runtime.runPromise(UrlState.make(Probe))
    const two = await runtime.runPromise(UrlState.make(Probe))
    const session: Session = {
      router,
      one,
      two,
      run(effect) {
        const promise = runtime.runPromise(effect)
        // A case that fails early leaves writes behind that nobody awaits.
        promise.catch(() => {})
        return promise
      },
      values: () => runtime.runSync(two.get),
      reaches: (link) => eventually("the link", () => router.url(), link),
    }
    const stuck = new Promise((_, reject) => {
      timer = setTimeout(reject, timeoutMillis, new Error(`A write was not settled after ${timeoutMillis} ms.`))
    })
    await Promise.race([body(session), stuck])
  } finally {
    clearTimeout(timer)
    await runtime.dispose()
    await router.close?.()
  }
}
