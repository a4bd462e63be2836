import { Effect, Layer, Tracer } from "effect"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "effect/http"
import { Api } from "effect-url-state/api"
import { expect, test, vi } from "vitest"
import { serve } from "./server.js"

const runOn = (http, options, effect) =>
  Effect.runPromise(Effect.provide(effect, Layer.provide(Api.layerHttpClient({ backoff: 0, ...options }), http)))

const wrapped = (wrap) =>
  Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, wrap)).pipe(
    Layer.provide(FetchHttpClient.layer),
  )

test("requests pass through the app's middleware, and a status that it filters keeps its code", async () => {
  const { url, requests } = await serve((request, count) => request.json({ message: "No." }, count === 1 ? 503 : 404))
  const http = wrapped((client) =>
    client.pipe(
      HttpClient.mapRequest(HttpClientRequest.prependUrl(url)),
      HttpClient.mapRequest(HttpClientRequest.bearerToken("t")),
      HttpClient.filterStatusOk,
    ),
  )
  const call = Effect.flip(Api.put("films", { query: "a=b,c", body: { fullName: "é" } }))
  expect(await runOn(http, { baseUrl: "/v1", wireCase: "snake" }, call)).toMatchObject({
    code: "NOT_FOUND",
    message: "No.",
  })
  expect(requests[1]).toMatchObject({
    url: "/v1/films?a=b,c",
    body: '{"full_name":"é"}',
    headers: { authorization: "Bearer t", "content-type": "application/json" },
  })
})

test("the fetch and the options that the client was given are kept, under init", async () => {
  const { url } = await serve()
  const own = vi.fn(fetch)
  const http = FetchHttpClient.layer.pipe(
    Layer.provide(Layer.succeed(FetchHttpClient.Fetch, own)),
    Layer.provide(Layer.succeed(FetchHttpClient.RequestInit, { credentials: "include" })),
  )
  await runOn(http, { baseUrl: url }, Effect.andThen(Api.post("a", { init: { keepalive: true } }), Api.post("b")))
  const inits = own.mock.calls.map(([, { credentials, keepalive }]) => [credentials, keepalive])
  expect(inits).toEqual([
    ["include", true],
    ["include", undefined],
  ])
})

test("the client's spans do not hold the edit key", async () => {
  const { url } = await serve()
  const spans = []
  const tracer = Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] })
  const call = Api.del("a", { headers: { "X-Edit-Key": "secret" } }).pipe(
    Effect.provideService(HttpClient.TracerHeaderFilter, () => true),
    Effect.withTracer(tracer),
  )
  await runOn(FetchHttpClient.layer, { baseUrl: url }, call)
  const attributes = JSON.stringify(spans.map(({ attributes }) => [...attributes]))
  expect(attributes).toContain("x-edit-key")
  expect(attributes).not.toContain("secret")
})
