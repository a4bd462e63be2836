import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Logger, References } from "effect"
import { Navigation, UrlState } from "effect-url-state"
import { TestNavigation } from "effect-url-state/testing"
import { memoryHistory } from "../../src/runtime/drivers/memory.js"
import { Films } from "./films.js"
import { advance, start } from "./support.js"

const on = (options, name, body) =>
  it.effect(name, () => Effect.provide(Effect.gen(body), TestNavigation.layer("/", options)))
const { url } = TestNavigation

describe("debounce", () => {
  on({}, "starts again with each write to the same field", function* () {
    const state = yield* UrlState.make(Films, { debounce: { q: 250 } })
    yield* start(state.update({ q: "a" }))
    yield* advance(200)
    yield* start(state.update({ q: "ab" }))
    yield* advance(249)
    expect(yield* url).toBe("/")
    yield* advance(1)
    expect(yield* url).toBe("/?q=ab")
  })

  on({}, "is the shortest among the fields that a write names", function* () {
    const state = yield* UrlState.make(Films, { debounce: { q: "1 second", page: 100 } })
    yield* start(state.update({ q: "a", page: 2 }))
    yield* advance(100)
    expect(yield* url).toBe("/?q=a&page=2")
  })

  on({}, "of another field does not hold back a write that is due", function* () {
    const state = yield* UrlState.make(Films, { debounce: { q: 1000, page: 100 } })
    yield* start(state.update({ page: 2 }))
    yield* start(state.update({ q: "a" }))
    yield* advance(100)
    expect(yield* url).toBe("/?page=2&q=a")
  })

  on({}, "ends with a flush, or with the same value written without one", function* () {
    const state = yield* UrlState.make(Films, { debounce: 1000 })
    expect(yield* state.flush).toBe("unchanged")
    yield* start(state.update({ q: "a" }))
    expect([yield* state.flush, yield* url]).toEqual(["committed", "/?q=a"])
    yield* start(state.update({ q: "b" }))
    expect([yield* state.update({ q: "b" }, { debounce: 0 }), yield* url]).toEqual(["unchanged", "/?q=b"])
  })

  on({}, "cancel drops this state's writes, and the others keep their own time", function* () {
    const [one, two] = yield* Effect.all([UrlState.make(Films), UrlState.make(Films)])
    const dropped = yield* start(one.update({ q: "a" }, { debounce: 100, history: "push" }))
    yield* start(two.update({ page: 2 }, { debounce: 500 }))
    expect([yield* one.cancel, yield* Fiber.join(dropped), (yield* two.get).q]).toEqual(["cancelled", "cancelled", ""])
    yield* advance(499)
    expect(yield* url).toBe("/")
    yield* advance(1)
    expect(yield* TestNavigation.entries).toEqual(["/?page=2"])
  })

  on({}, "a write outlives the fiber that made it", function* () {
    const state = yield* UrlState.make(Films)
    yield* Fiber.interrupt(yield* start(state.update({ q: "a" }, { debounce: 100 })))
    yield* advance(100)
    expect(yield* url).toBe("/?q=a")
  })
})

describe("a slow router", () => {
  on({ latency: 300 }, "gets one write at a time, and never brings back an older value", function* () {
    const state = yield* UrlState.make(Films)
    yield* start(state.update({ q: "a" }))
    yield* advance(100)
    yield* start(state.update({ q: "ab" }))
    yield* advance(200)
    expect([yield* url, (yield* state.get).q]).toEqual(["/?q=a", "ab"])
    yield* advance(300)
    expect(yield* url).toBe("/?q=ab")
  })

  on({ latency: 300 }, "does not land a write on the page that the user went to", function* () {
    const write = yield* start((yield* UrlState.make(Films)).update({ q: "a" }))
    yield* advance(100)
    yield* TestNavigation.visit("/next")
    yield* advance(1000)
    expect([yield* Fiber.join(write), yield* TestNavigation.entries]).toEqual(["cancelled", ["/", "/next"]])
  })

  on({ latency: 300 }, "fails one write and still lands the next", function* () {
    const state = yield* UrlState.make(Films)
    yield* TestNavigation.failNext
    const failed = yield* start(Effect.flip(state.update({ q: "a" })))
    yield* advance(100)
    yield* start(state.update({ page: 2 }))
    yield* advance(200)
    yield* advance(300)
    expect(yield* Fiber.join(failed)).toMatchObject({ _tag: "NavigationError", url: "/?q=a" })
    expect(yield* url).toBe("/?page=2")
  })
})

describe("the rate", () => {
  on({ rateLimit: true }, "is a burst of 10 and then one write in 120 ms", function* () {
    const state = yield* UrlState.make(Films)
    for (let page = 2; page <= 11; page++) yield* state.update({ page })
    yield* start(state.update({ page: 12 }))
    yield* advance(119)
    expect(yield* url).toBe("/?page=11")
    yield* advance(1)
    expect(yield* url).toBe("/?page=12")
  })

  for (const throws of [false, true]) {
    const name = `a write that the browser ${throws ? "throws on" : "drops"} lands when the limit lifts`
    on({ rateLimit: { calls: 1, millis: 30_000, throws } }, name, function* () {
      const state = yield* UrlState.make(Films, { history: "push" })
      yield* state.update({ page: 2 })
      const write = yield* start(state.update({ page: 3 }))
      for (let step = 0; step < 33; step++) yield* advance(1000)
      expect(yield* Fiber.join(write)).toBe("committed")
      expect(yield* TestNavigation.entries).toEqual(["/", "/?page=2", "/?page=3"])
    })
  }

  on({ rateLimit: { calls: 0, millis: 1 } }, "a write that is always refused fails in the end", function* () {
    const state = yield* UrlState.make(Films)
    const write = yield* start(Effect.flip(state.update({ page: 2 })))
    for (let step = 0; step < 40; step++) yield* advance(1000)
    expect((yield* Fiber.join(write)).message).toBe("Could not write /?page=2: the browser kept refusing.")
    expect((yield* state.get).page).toBe(1)
  })
})

describe("someone else's navigation", () => {
  /** `router.tell(change, link)` moves to that link, if one is given, and reports the change. */
  const during = (name, body) =>
    it.effect(name, () => {
      const history = memoryHistory("/")
      let report
      const router = {
        read: history.read,
        writes: [],
        stale: false,
        tell(change, link) {
          if (link) history.write(link, { history: "push" })
          report(change)
        },
      }
      const layer = Navigation.layerFrom({
        ...history,
        isStale: () => router.stale,
        write(url, options) {
          router.writes.push({ url, ...options })
          history.write(url, options)
        },
        subscribe(listener) {
          report = listener
          return () => {}
        },
      })
      const test = Effect.gen(function* () {
        yield* body(router, yield* UrlState.make(Films, { debounce: { q: 100 } }))
      })
      return Effect.provide(test, layer)
    })

  during("suspends writes, which still show, until the user is known to have stayed", function* (router, state) {
    const write = yield* start(state.update({ q: "a" }))
    router.tell("started")
    yield* start(state.update({ page: 2 }))
    yield* start(state.flush)
    yield* advance(60_000)
    expect([router.read(), yield* state.get]).toMatchObject(["/", { q: "a", page: 2 }])
    router.tell("stayed", "/#map")
    expect([yield* Fiber.join(write), router.read()]).toEqual(["committed", "/?q=a&page=2#map"])
  })

  during("that takes the pending writes into the link has committed them", function* (router, state) {
    const writes = [yield* start(state.update({ q: "a" })), yield* start(state.update({ q: "ab" }))]
    router.tell("started")
    router.tell("stayed", "/?q=ab")
    yield* advance(100)
    expect(yield* Fiber.joinAll(writes)).toEqual(["committed", "committed"])
  })

  during("that is over within a debounce does not shorten it", function* (router, state) {
    yield* start(state.update({ q: "a" }))
    router.tell("started")
    router.tell("stayed")
    yield* advance(99)
    expect(router.read()).toBe("/")
    yield* advance(1)
    expect(router.read()).toBe("/?q=a")
  })

  for (const [change, link, outcomes, last] of [
    ["arrived", "/?genres=x", ["cancelled", "committed"], "/?genres=x&page=2"],
    ["arrived", "/?q=a", ["committed", "committed"], "/?q=a&page=2"],
    ["arrived", "/next?q=a", ["cancelled", "cancelled"], "/next?q=a"],
    ["navigated", "/?genres=x", ["cancelled", "cancelled"], "/?genres=x"],
  ]) {
    const name = `"${change}" at ${link} leaves an earlier write ${outcomes[0]} and a later one ${outcomes[1]}`
    during(name, function* (router, state) {
      const earlier = yield* start(state.update({ q: "a" }))
      router.tell("started")
      const later = yield* start(state.update({ page: 2 }))
      router.tell(change, link)
      yield* advance(100)
      expect([yield* Fiber.joinAll([earlier, later]), router.read()]).toEqual([outcomes, last])
    })
  }

  for (const [sign, use, link] of [
    ["write", (state) => state.update({ page: 2 }), "/?q=a&page=2"],
    ["flush", (state) => state.flush, "/?q=a"],
  ]) {
    during(`that may never end is ended by the next ${sign}, and by no timer`, function* (router, state) {
      const write = yield* start(state.update({ q: "a" }))
      router.tell("unloading")
      yield* advance(60_000)
      expect(router.read()).toBe("/")
      yield* use(state)
      expect([yield* Fiber.join(write), router.read()]).toEqual(["committed", link])
    })
  }

  during("that leaves the data stale has the link loaded again, with what is pending", function* (router, state) {
    router.tell("stale")
    yield* advance(0)
    expect(router.writes).toEqual([])
    router.stale = true
    router.tell("stale")
    yield* advance(0)
    yield* start(state.update({ q: "a" }, { shallow: true }))
    router.tell("stale")
    yield* advance(0)
    expect(router.writes).toMatchObject([
      { url: "/", history: "replace", shallow: false },
      { url: "/?q=a", history: "replace", shallow: false },
    ])
  })

  for (const [when, debounce] of [
    ["pending", 100],
    ["in flight", 0],
  ]) {
    on({ latency: 300 }, `to an anchor keeps a write that is ${when}`, function* () {
      const write = yield* start((yield* UrlState.make(Films)).update({ q: "a" }, { debounce }))
      yield* advance(50)
      yield* TestNavigation.visit("#map")
      yield* advance(50)
      yield* advance(300)
      expect([yield* Fiber.join(write), yield* TestNavigation.entries]).toEqual(["committed", ["/", "/?q=a#map"]])
    })
  }
})

describe("a custom driver", () => {
  const using = (name, replace, body) =>
    it.effect(name, () => {
      const history = memoryHistory("/?utm=1")
      const layer = Navigation.layerFrom({ ...history, ...replace(history) })
      return Effect.provide(
        Effect.gen(() => body(history)),
        layer,
      )
    })

  using(
    "keeps a pending write when other code rewrites the same entry",
    () => ({}),
    function* (history) {
      yield* start((yield* UrlState.make(Films)).update({ q: "a" }, { debounce: 100 }))
      history.write("/?other=2", { history: "replace" })
      yield* advance(100)
      expect(history.read()).toBe("/?other=2&q=a")
    },
  )

  using(
    "may spell the query its own way",
    (history) => ({ write: (url, options) => history.write(url.replace(",", "%2C"), options) }),
    function* () {
      expect(yield* (yield* UrlState.make(Films)).update({ q: "a,b" })).toBe("committed")
    },
  )

  for (const [name, write] of [
    ["redirect", (history) => history.write("/login", { history: "replace" })],
    ["veto", () => "cancelled"],
  ]) {
    using(
      `may ${name} a write, which is then cancelled and not tried again`,
      (history) => ({ write: () => write(history) }),
      function* () {
        const state = yield* UrlState.make(Films)
        expect([yield* state.update({ q: "a" }), (yield* state.get).q]).toEqual(["cancelled", ""])
      },
    )
  }

  const calls = []
  using(
    "scrolls if any write of a batch does, and is shallow only if all are",
    (history) => ({ write: (url, options) => (calls.push(options), history.write(url, options)) }),
    function* () {
      const state = yield* UrlState.make(Films, { shallow: { q: true }, scroll: { page: true } })
      yield* state.update({ q: "a" })
      yield* Effect.all([state.update({ q: "b" }), state.update({ page: 2 })], { concurrency: 2 })
      expect(calls).toMatchObject([
        { shallow: true, scroll: false },
        { shallow: false, scroll: true },
      ])
    },
  )
})

describe("logs", () => {
  const logsOf = (level, body) => {
    const logs = []
    return Effect.gen(body).pipe(
      Effect.provide(TestNavigation.layer("/")),
      Effect.provide(Logger.layer([Logger.make(({ logLevel, message }) => logs.push(`${logLevel} ${message}`))])),
      Effect.provideService(References.MinimumLogLevel, level),
      Effect.as(logs),
    )
  }

  it.effect("show the queue's decisions at debug level", () =>
    Effect.gen(function* () {
      const logs = yield* logsOf("Debug", function* () {
        const state = yield* UrlState.make(Films)
        yield* state.update({ page: 2 })
        yield* start(state.update({ q: "a" }, { debounce: 100 }))
        yield* TestNavigation.visit("/next")
      })
      expect(logs).toEqual([
        "Debug effect-url-state: writing /?page=2",
        "Debug effect-url-state: waiting 100 ms to write /?page=2&q=a",
        "Debug effect-url-state: a navigation to /next cancelled the pending writes",
      ])
    }),
  )

  it.effect("warn once about links over 8,000 characters", () =>
    Effect.gen(function* () {
      const logs = yield* logsOf("Info", function* () {
        const state = yield* UrlState.make(Films)
        for (const length of [7996, 7997, 9000]) yield* state.update({ q: "x".repeat(length) })
      })
      expect(logs).toEqual([expect.stringMatching(/^Warn .* 8001 characters/)])
    }),
  )
})

it.effect("closing the layer settles what is pending", () =>
  Effect.gen(function* () {
    const write = yield* Effect.gen(function* () {
      return yield* start((yield* UrlState.make(Films)).update({ q: "a" }, { debounce: 100 }))
    }).pipe(Effect.provide(Navigation.layerMemory()))
    expect(yield* Fiber.join(write)).toBe("cancelled")
  }),
)
