import { AsyncLocalStorage } from "node:async_hooks"
import { Fiber, Schema } from "effect"
import { TestClock } from "effect/testing"
import { Api } from "effect-url-state/api"
import { describe, expect, test } from "vitest"
import { client, hold, setup, until } from "./server.js"

const counting = (request, count) => request.json(count)

describe("in flight", () => {
  test("identical GETs share one request, but not one value", async () => {
    const { run, requests } = await setup((request) => request.json({ id: 1 }))
    const [a, b] = await Promise.all([
      run(Api.get("films/1", { headers: { a: "1", b: "2" } })),
      run(Api.get(["films", 1], { headers: { B: "2", A: "1" } })),
    ])
    expect([a, b, requests.length]).toEqual([{ id: 1 }, { id: 1 }, 1])
    expect(a).not.toBe(b)
    await run(Api.get("films/1", { headers: { a: "1", b: "2" } }))
    expect(requests).toHaveLength(2)
  })

  test("different requests to one path each get their own answer, in any order", async () => {
    const { run, requests, received } = await setup(hold)
    const calls = [
      Api.get("films", { query: "q=a" }),
      Api.get("films", { query: "q=b" }),
      Api.get("films", { query: "q=b", headers: { user: "ann" } }),
      Api.post("films"),
      Api.post("films"),
    ].map((call) => run(call))
    await received(5)
    for (const request of requests.toReversed()) request.json(request.headers.user ?? request.url.at(-1))
    expect(await Promise.all(calls)).toEqual(["a", "b", "ann", "s", "s"])
  })

  describe.for([undefined, { timeToLive: "1 hour" }])("with cache %o", (cache) => {
    test("callers who leave do not cancel the request for one who stays", async () => {
      const { runtime, run, fail, requests, received } = await setup(hold, { cache })
      const controller = new AbortController()
      const interrupted = runtime.runFork(Api.get("films"))
      const aborted = fail(Api.get("films", { signal: controller.signal }))
      const stays = run(Api.get("films"))
      await received(1)
      await run(Fiber.interrupt(interrupted))
      controller.abort()
      expect((await aborted).code).toBe("CANCELLED")
      requests[0].json("ok")
      expect([await stays, requests.length]).toEqual(["ok", 1])
    })

    test("the last caller's leaving closes the connection", async () => {
      const { runtime, run, requests, received } = await setup(hold, { cache })
      const call = runtime.runFork(Api.get("films"))
      await received(1)
      await run(Fiber.interrupt(call))
      expect(await until(() => requests[0].abandoned)).toBe(true)
    })

    test("a GET after a write never gets an answer from before it", async () => {
      const { run, requests, received } = await setup((request, count) => count > 1 && request.json("new"), { cache })
      const before = run(Api.get("films/1"))
      await received(1)
      await run(Api.put("films/1"))
      expect(await run(Api.get("films/1"))).toBe("new")
      requests[0].json("old")
      expect([await before, await run(Api.get("films/1"))]).toEqual(["old", "new"])
    })
  })

  test("cancelAll ends every call, and later ones work", async () => {
    const { run, fail, requests, received } = await setup((request, count) => count > 2 && request.json("ok"))
    const calls = [fail(Api.get("a")), fail(Api.get("a")), fail(Api.post("b"))]
    await received(2)
    await run(Api.cancelAll)
    expect((await Promise.all(calls)).map(({ code }) => code)).toEqual(["CANCELLED", "CANCELLED", "CANCELLED"])
    await until(() => requests.every(({ abandoned }) => abandoned))
    expect(await run(Api.get("a"))).toBe("ok")
  })

  test("a call whose signal is already aborted sends nothing", async () => {
    const { run, fail } = await setup(counting)
    expect((await fail(Api.post("a", { signal: AbortSignal.abort() }))).code).toBe("CANCELLED")
    expect(await run(Api.post("a"))).toBe(1)
  })
})

describe("the cache", () => {
  const cache = { timeToLive: "1 minute" }

  test("keeps a reply for its time to live", async () => {
    const { run } = await setup(counting, { cache }, TestClock.layer())
    await run(Api.get("a"))
    await run(TestClock.adjust(59_999))
    expect(await run(Api.get("a"))).toBe(1)
    await run(TestClock.adjust(1))
    expect(await run(Api.get("a"))).toBe(2)
  })

  test("drops the least recently used past its capacity", async () => {
    const { run } = await setup(counting, { cache: { ...cache, capacity: 2 } }, TestClock.layer())
    const answers = []
    for (const path of "abacab") answers.push(await run(Api.get(path)))
    expect(answers).toEqual([1, 2, 1, 3, 1, 4])
  })

  test("is not shared between headers or layers", async () => {
    let user = "ann"
    const { url, run } = await setup(counting, { cache, headers: () => ({ user }) })
    expect(await run(Api.get("me"))).toBe(1)
    user = "bob"
    expect(await run(Api.get("me"))).toBe(2)
    expect(await client({ baseUrl: `${url}/api/v1`, cache, headers: { user } }).run(Api.get("me"))).toBe(3)
  })

  test("keeps neither a failure nor a body that did not decode", async () => {
    const answer = (request, count) => request.json(count === 2 ? "two" : count, count === 1 ? 404 : 200)
    const { run, fail } = await setup(answer, { cache })
    const call = Api.get("a", { response: Schema.Int })
    await fail(call)
    await fail(call)
    expect(await run(call)).toBe(3)
  })

  const paths = ["films", "films/1", "films/1/cast", "films/10?x=1", "filmsets"]
  test.for([
    ["clearCache()", Api.clearCache(), paths],
    ["clearCache of a path", Api.clearCache(["films", 1]), ["films/1", "films/1/cast"]],
    ["clearCache of a RegExp", Api.clearCache(/^\/films\/\d+(\?|$)/g), ["films/1", "films/10?x=1"]],
    ["a write", Api.patch("films/1"), paths.slice(0, 4)],
    ["a write elsewhere", Api.post("lists"), []],
    ["a search by POST", Api.search("films", { method: "POST" }), []],
    ["a fresh GET", Api.get("films/1", { fresh: true }), ["films/1"]],
  ])("after %s, only what it touched is fetched again", async ([, action, expected]) => {
    const { run, requests } = await setup((request) => request.json({ items: [] }), { cache }, TestClock.layer())
    for (const path of paths) await run(Api.get(path))
    await run(action)
    for (const path of paths) await run(Api.get(path))
    const again = requests.slice(paths.length).filter(({ method }) => method === "GET")
    expect(again.map(({ url }) => url.replace("/api/v1/", ""))).toEqual(expected)
  })
})

describe.for([undefined, { timeToLive: "1 hour" }])("with cache %o", (cache) => {
  test("a fresh GET does not join an older one, whose late reply is not kept", async () => {
    const { run, requests, received } = await setup((request, count) => count > 1 && request.json("new"), { cache })
    const older = run(Api.get("a"))
    await received(1)
    expect(await run(Api.get("a", { fresh: true }))).toBe("new")
    requests[0].json("old")
    expect([await older, await run(Api.get("a"))]).toEqual(["old", "new"])
  })

  test("with shared: false, users whose fetch adds their cookies each get their own reply", async () => {
    const user = new AsyncLocalStorage()
    const withCookie = (url, init) => fetch(url, { ...init, headers: { cookie: user.getStore() } })
    const { run } = await setup((request) => request.json(request.headers.cookie), {
      cache,
      shared: false,
      fetch: withCookie,
    })
    const me = (name) => user.run(name, () => run(Api.get("me")))
    expect([...(await Promise.all([me("ann"), me("bob")])), await me("eve")]).toEqual(["ann", "bob", "eve"])
  })
})

test.for([
  ["no-store", 2],
  ["private, No-Store, max-age=0", 2],
  ["max-age=0", 1],
])("a reply with Cache-Control: %s is fetched %i times", async ([header, times]) => {
  const answer = (request, count) => request.json(count, 200, { "cache-control": header })
  const { run } = await setup(answer, { cache: { timeToLive: "1 hour" } })
  await run(Api.get("a"))
  expect(await run(Api.get("a"))).toBe(times)
})
