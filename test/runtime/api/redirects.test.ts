import { Effect, Layer, ManagedRuntime } from "effect"
import { FetchHttpClient, HttpClient } from "effect/http"
import { Api } from "effect-url-state/api"
import { describe, expect, test } from "vitest"
import { client, serve } from "./server.js"

const headers = { "X-Edit-Key": "key", authorization: "token" }
const redirecting = (status, location) => (request) =>
  request.url === "/old" ? request.send(status, "", { location }) : request.json("done")
const sent = (requests) => requests.map(({ method, url, body, headers }) => [method, url, body, headers["x-edit-key"]])

const following = Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, HttpClient.followRedirects(5)))
const onHttpClient = (options) => {
  const http = Layer.provide(following, FetchHttpClient.layer)
  const { runPromise } = ManagedRuntime.make(Layer.provide(Api.layerHttpClient(options), http))
  return { run: runPromise, fail: (effect) => runPromise(Effect.flip(effect)) }
}

describe.for([
  ["Api.layer", client],
  ["an HttpClient that follows redirects", onHttpClient],
])("with %s", ([, connect]) => {
  test.for([301, 302, 307, 308])("an edit key does not follow a %i to another origin", async (status) => {
    const other = await serve()
    const { url, requests } = await serve(redirecting(status, other.url))
    const error = await connect({ baseUrl: url }).fail(Api.put("old", { headers }))
    expect(error).toMatchObject({ code: "INVALID_RESPONSE", status, message: expect.stringMatching(/another origin/) })
    expect([requests.length, other.requests]).toEqual([1, []])
  })

  test("the result of a 303 is read from another origin without the key", async () => {
    const other = await serve((request) => request.json("done"))
    const { url } = await serve(redirecting(303, other.url))
    expect(await connect({ baseUrl: url }).run(Api.patch("old", { headers, body: 1 }))).toBe("done")
    expect(sent(other.requests)).toEqual([["GET", "/", "", undefined]])
    expect(other.requests[0].headers).not.toHaveProperty("authorization")
  })

  test.for([
    ["PATCH", 301, ["PATCH", "/new", "1", "key"]],
    ["POST", 307, ["POST", "/new", "1", "key"]],
    ["POST", 308, ["POST", "/new", "1", "key"]],
    ["POST", 303, ["GET", "/new", "", "key"]],
  ])("a %s follows a %i within its origin", async ([method, status, second]) => {
    const { url, requests } = await serve(redirecting(status, "/new"))
    expect(await connect({ baseUrl: url }).run(Api.request(method, "old", { headers, body: 1 }))).toMatchObject({
      body: "done",
    })
    expect(sent(requests)[1]).toEqual(second)
  })

  test.for([301, 302])("a POST that a %i would turn into a GET fails", async (status) => {
    const { url, requests } = await serve(redirecting(status, "/new"))
    const error = await connect({ baseUrl: url }).fail(Api.post("old", { body: 1, idempotent: true }))
    expect([error.status, requests.length]).toEqual([status, 1])
    expect(error.message).toMatch(/turn the POST into a GET/)
  })
})

test("a key is held back at a later hop too, and whatever init says", async () => {
  const other = await serve()
  const { url } = await serve((request) => request.send(307, "", { location: request.url === "/a" ? "/b" : other.url }))
  await client({ baseUrl: url, headers, init: { redirect: "follow" } }).fail(Api.get("a"))
  expect(other.requests).toEqual([])
})

test("a POST follows a 307 to another origin without its credentials", async () => {
  const other = await serve()
  const { url } = await serve(redirecting(307, other.url))
  await client({ baseUrl: url }).run(Api.post("old", { body: 1, headers: { authorization: "token" } }))
  expect(sent(other.requests)).toEqual([["POST", "/", "1", undefined]])
  expect(other.requests[0].headers).not.toHaveProperty("authorization")
})

test('init.redirect: "follow" leaves a POST to fetch', async () => {
  const { url } = await serve(redirecting(302, "/new"))
  expect(await client({ baseUrl: url }).run(Api.post("old", { init: { redirect: "follow" } }))).toBe("done")
})

test("a loop of redirects ends", async () => {
  const { url } = await serve(redirecting(307, "/old"))
  expect((await client({ baseUrl: url }).fail(Api.post("old"))).message).toMatch(/too often/)
})

test("a relative link is redirected to a relative link, as SvelteKit's fetch needs", async () => {
  const fetch = async (url) =>
    url === "/api/old" ? new Response(null, { status: 308, headers: { location: "new?a=1" } }) : Response.json(url)
  expect(await client({ baseUrl: "/api", fetch }).run(Api.post("old"))).toBe("/api/new?a=1")
})
