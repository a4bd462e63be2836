/** A `Navigation` in memory for tests, which can be driven and inspected as a user and a browser would. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Navigation } from "../runtime/Navigation.js"
import { type Options, testHistory } from "./test-history.js"

export type { Options }

/** The history behind the layer, for tests that are not Effect programs. */
export interface Handle {
  readonly layer: Layer.Layer<Navigation | TestNavigation>
  /** The path, query and hash that the address bar would show. */
  readonly url: string
  /** Every entry, oldest first. */
  readonly entries: ReadonlyArray<string>
  back(this: void): void
  forward(this: void): void
  visit(this: void, url: string | URL): void
  failNext(this: void): void
}

/** What this module's effects need, and its layer provides. */
export interface TestNavigation {
  readonly "~effect-url-state/TestNavigation": true
}

const Current = Context.Service<TestNavigation, Handle>("effect-url-state/TestNavigation")

/**
 * A history with its layer, to inject into a component.
 *
 * @example
 * const navigation = TestNavigation.make("/films?page=2")
 * render(Pager, { navigation: navigation.layer })
 */
export const make = (url: string | URL = "/", options: Options = {}): Handle => {
  const history = testHistory(url, options)
  const { memory } = history
  const handle: Handle = {
    layer: Layer.merge(
      Navigation.layerFrom(history.driver),
      Layer.sync(Current, () => handle),
    ),
    get url() {
      return memory.read()
    },
    get entries() {
      return memory.entries()
    },
    back: () => memory.go(-1),
    forward: () => memory.go(1),
    visit: (link) => memory.visit(link),
    failNext: () => history.failNext(),
  }
  return handle
}

/**
 * A `Navigation` with a new history each time that it is provided.
 *
 * @example
 * program.pipe(Effect.provide(TestNavigation.layer("/films", { latency: 300 })))
 */
export const layer = (url?: string | URL, options?: Options): Layer.Layer<Navigation | TestNavigation> =>
  Layer.suspend(() => make(url, options).layer)

/**
 * Presses Back.
 *
 * @example
 * yield* TestNavigation.back
 */
export const back: Effect.Effect<void, never, TestNavigation> = Effect.map(Current, (handle) => handle.back())

/**
 * Presses Forward.
 *
 * @example
 * yield* TestNavigation.forward
 */
export const forward: Effect.Effect<void, never, TestNavigation> = Effect.map(Current, (handle) => handle.forward())

/**
 * Follows a link, which may be relative.
 *
 * @example
 * yield* TestNavigation.visit("?page=5")
 */
export const visit = (link: string | URL): Effect.Effect<void, never, TestNavigation> =>
  Effect.map(Current, (handle) => handle.visit(link))

/**
 * The path, query and hash that the address bar would show.
 *
 * @example
 * expect(yield* TestNavigation.url).toBe("/films?page=2")
 */
export const url: Effect.Effect<string, never, TestNavigation> = Effect.map(Current, (handle) => handle.url)

/**
 * Every entry of the history, oldest first.
 *
 * @example
 * expect(yield* TestNavigation.entries).toEqual(["/films", "/films?page=2"])
 */
export const entries: Effect.Effect<ReadonlyArray<string>, never, TestNavigation> = Effect.map(
  Current,
  (handle) => handle.entries,
)

/**
 * Makes the next history operation fail, so that its writes fail with a `NavigationError`.
 *
 * @example
 * yield* TestNavigation.failNext
 */
export const failNext: Effect.Effect<void, never, TestNavigation> = Effect.map(Current, (handle) => handle.failNext())
