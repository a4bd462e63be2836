import { it } from "@effect/vitest"
import { Clock, Duration, Effect, Fiber } from "effect"
import { TestClock } from "effect/testing"
import { Api } from "effect-url-state/api"
import { expect, test } from "vitest"
import { hold, serve, setup, until } from "./server.js"

test.for([
  ["a 500", (request) => request.json({}, 500), "SERVER_ERROR"],
  ["a 503", (request) => request.json({}, 503), "SERVICE_UNAVAILABLE"],
  ["a 429", (request) => request.json({}, 429), "RATE_LIMITED"],
  ["a dropped connection", (request) => request.drop(), "NETWORK_ERROR"],
  ["a body that breaks off", (request) => request.half(request.drop), "NETWORK_ERROR"],
])("%s is retried three times", async ([, answer, code]) => {
  const { fail, requests } = await setup(answer)
  expect((await fail(Api.get("films"))).code).toBe(code)
  expect(requests).toHaveLength(4)
})

test.for([
  ["get", {}, 404, 1],
  ["get", {}, 501, 1],
  ["get", { retries: 1 }, 503, 2],
  ["put", {}, 503, 4],
  ["put", { idempotent: false }, 503, 1],
  ["del", {}, 503, 4],
  ["post", {}, 503, 1],
  ["post", { retries: 5 }, 429, 1],
  ["patch", {}, 503, 1],
  ["search", { method: "POST" }, 503, 1],
  ["post", { idempotent: true }, 503, 4],
  ["patch", { idempotent: true }, 503, 4],
])("%s with %o, answered %i, is sent %i times", async ([name, options, status, times]) => {
  const { fail, requests } = await setup((request) => request.json({}, status))
  await fail(Api[name]("films", options))
  expect(requests).toHaveLength(times)
})

test("a retry that works gives the answer, with the same body sent again", async () => {
  const { run, requests } = await setup((request, count) => (count < 3 ? request.drop() : request.json("ok")))
  expect(await run(Api.put("films", { body: 1 }))).toBe("ok")
  expect(requests.map(({ body }) => body)).toEqual(["1", "1", "1"])
})

/** Runs a GET with no timeout on a clock that skips each wait, and gives the waits. */
const waitsOf = Effect.fnUntraced(function* (answer, options) {
  const { url } = yield* Effect.promise(() => serve(answer))
  const clock = yield* Clock.clockWith(Effect.succeed)
  const waits = []
  const sleep = (duration) =>
    Duration.isFinite(duration) ? Effect.sync(() => waits.push(Duration.toMillis(duration))) : Effect.never
  yield* Api.get("films").pipe(
    Effect.flip,
    Effect.provide(Api.layer({ baseUrl: url, timeout: Infinity, ...options })),
    Effect.provideService(Clock.Clock, { ...clock, sleep }),
  )
  return waits
})

it.effect("waits double from backoff, with jitter, up to 30 seconds", () =>
  Effect.gen(function* () {
    const waits = yield* waitsOf((request) => request.json({}, 503), { backoff: "5 seconds", retries: 4 })
    const shares = [5000, 10_000, 20_000].map((plain, index) => waits[index] / plain)
    expect(shares.every((share) => share >= 0.8 && share <= 1.2)).toBe(true)
    expect(new Set(shares).size).toBeGreaterThan(1)
    expect(waits.slice(3)).toEqual([30_000])
  }),
)

it.effect.each([
  ["7", [7000]],
  ["30", [30_000]],
  [new Date(12_000).toUTCString(), [12_000]],
  ["31", []],
  ["soon", [expect.closeTo(10, -1)]],
])("Retry-After: %s gives the waits %o", ([header, expected]) =>
  Effect.gen(function* () {
    const answer = (request) => request.json({}, 429, { "retry-after": header })
    expect(yield* waitsOf(answer, { backoff: 10, retries: 1 })).toEqual(expected)
  }),
)

it.effect.each([
  ["never answers", hold],
  ["stalls in the body", (request) => request.half()],
])("a server that %s times out, and its connection is closed", ([, answer]) =>
  Effect.gen(function* () {
    const { url, requests, received } = yield* Effect.promise(() => serve(answer))
    const layer = Api.layer({ baseUrl: url, timeout: "2 seconds", retries: 1, backoff: 0 })
    const call = yield* Api.get("films").pipe(Effect.flip, Effect.provide(layer), Effect.forkChild)
    for (const attempt of [1, 2]) {
      yield* Effect.promise(() => received(attempt))
      yield* TestClock.adjust(1999)
      expect(call.pollUnsafe()).toBeUndefined()
      yield* TestClock.adjust(1)
    }
    expect(yield* Fiber.join(call)).toMatchObject({ code: "TIMEOUT", message: "GET /films: no reply within 2000 ms." })
    yield* Effect.promise(() => until(() => requests.every(({ abandoned }) => abandoned)))
  }),
)

test.for([
  ["a dropped connection", (request) => request.drop(), "Success"],
  ["a 504", (request) => request.json({}, 504), "Success"],
  ["a 429", (request) => request.json({}, 429), "Failure"],
  ["a 404", (request) => request.json({}, 404), "Failure"],
])("a DELETE that meets %s and then a 404 ends in %s", async ([, first, outcome]) => {
  const { runtime } = await setup((request, count) => (count === 1 ? first(request) : request.json({}, 404)))
  expect((await runtime.runPromiseExit(Api.del("films/1")))._tag).toBe(outcome)
})
