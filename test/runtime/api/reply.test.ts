import { Effect, Layer, Logger, References, Schema, Tracer } from "effect"
import { Api, ApiError } from "effect-url-state/api"
import { expect, test, vi } from "vitest"
import { hold, setup } from "./server.js"

const Film = Schema.Struct({ id: Schema.Int, released: Schema.Date })

test("a reply is decoded by its Schema", async () => {
  const { run } = await setup((request) => request.json({ id: 7, released: new Date(0), extra: 1 }))
  expect(await run(Api.get("film", { response: Film }))).toEqual({ id: 7, released: new Date(0) })
})

test.for([
  [400, "BAD_REQUEST"],
  [401, "UNAUTHORIZED"],
  [403, "FORBIDDEN"],
  [404, "NOT_FOUND"],
  [409, "CONFLICT"],
  [422, "VALIDATION_ERROR"],
  [429, "RATE_LIMITED"],
  [500, "SERVER_ERROR"],
  [502, "SERVER_ERROR"],
  [503, "SERVICE_UNAVAILABLE"],
  [418, "UNKNOWN_ERROR"],
])("status %i is %s", async ([status, code]) => {
  const { fail } = await setup((request) => request.json({ message: "No.", field: "title" }, status))
  const error = await fail(Api.get("film"))
  expect(error).toBeInstanceOf(ApiError)
  expect(error).toMatchObject({ code, status, message: "No.", details: { field: "title" } })
})

test.for([
  ['{"error":"Gone"}', "Gone"],
  ['{"error":"Conflict","message":"Taken"}', "Taken"],
  ['{"error":{"message":"Nested"}}', "Nested"],
  ['{"message":5}', "GET /film: the server answered 502."],
  ["<html><h1>Bad Gateway</h1></html>", "GET /film: the server answered 502."],
  ["", "GET /film: the server answered 502."],
])("the error body %j gives the message %j", async ([body, message]) => {
  const { fail } = await setup((request) => request.send(502, body))
  expect((await fail(Api.get("film"))).message).toBe(message)
})

test.for([
  [undefined, undefined],
  [Schema.Void, undefined],
  [Schema.UndefinedOr(Film), undefined],
  [Schema.NullOr(Film), null],
])("an empty 204 succeeds where the Schema allows it (%#)", async ([response, value]) => {
  const { run } = await setup((request) => request.send(204))
  expect(await run(Api.del("film", { response }))).toBe(value)
})

test.for([
  ["<html>Sign in</html>", /not JSON/],
  ['{"id":7,', /not JSON/],
  ["", /empty/],
  ['{"id":"7"}', /id/],
  ["[".repeat(100_000) + "]".repeat(100_000), /too deeply/],
])("a bad body is INVALID_RESPONSE and is not retried (%#)", async ([body, message]) => {
  const { fail, requests } = await setup((request) => request.send(200, body), { wireCase: "snake" })
  const error = await fail(Api.get("film", { response: Film }))
  expect([error.code, error.status, requests.length]).toEqual(["INVALID_RESPONSE", 200, 1])
  expect(error.message).toMatch(message)
})

test("onError fires once for each failed call, whatever was retried or shared", async () => {
  const onError = vi.fn()
  const { run, fail, requests } = await setup((request) => request.json({}, request.url.endsWith("ok") ? 200 : 503), {
    onError,
  })
  await Promise.all([fail(Api.get("down")), fail(Api.get("down")), run(Api.get("ok"))])
  expect(requests).toHaveLength(5)
  await fail(Api.get("ok", { response: Film }))
  await fail(Api.search("ok"))
  await fail(Api.get("ok", { signal: AbortSignal.abort() }))
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual([
    "SERVICE_UNAVAILABLE",
    "SERVICE_UNAVAILABLE",
    "INVALID_RESPONSE",
    "INVALID_RESPONSE",
  ])
})

test("an onError that throws does not hide the failure", async () => {
  const onError = () => JSON.parse("{")
  const { fail } = await setup((request) => request.json({}, 404), { onError }, Logger.layer([]))
  expect((await fail(Api.get("film"))).code).toBe("NOT_FOUND")
})

test("each call has one span and one debug log with its duration, and neither holds a secret", async () => {
  const [spans, logs] = [[], []]
  const watching = Layer.mergeAll(
    Layer.succeed(
      Tracer.Tracer,
      Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] }),
    ),
    Logger.layer([Logger.map(Logger.formatStructured, (entry) => logs.push(entry))]),
    Layer.succeed(References.MinimumLogLevel, "Debug"),
  )
  const answer = (request, count) => request.json({ message: "secret" }, count === 1 ? 200 : 503)
  const { run, requests } = await setup(answer, { headers: { authorization: "secret" } }, watching)
  await run(Api.post("films?a=secret", { query: { b: "secret" }, body: "secret" }))
  await run(Effect.flip(Api.get("films", { headers: { "x-edit-key": "secret" } })))

  const recorded = spans.map(({ name, attributes, status }) => ({
    name,
    ...Object.fromEntries(attributes),
    exit: status.exit,
  }))
  expect(recorded).toMatchObject([
    { name: "Api POST", "url.path": "/films", "http.response.status_code": 200, exit: { _tag: "Success" } },
    { name: "Api GET", "error.type": "SERVICE_UNAVAILABLE", exit: { _tag: "Failure" } },
  ])
  expect(logs).toMatchObject([
    { level: "DEBUG", message: expect.stringMatching(/^POST \/films: 200 in \d+ ms$/) },
    { level: "DEBUG", annotations: { durationMs: expect.any(Number) } },
  ])
  expect(JSON.stringify([recorded, logs])).not.toContain("secret")
  expect(requests[0].headers).not.toHaveProperty("traceparent")
})

test.for([
  ["application/problem+json; charset=utf-8", { title: "No credit", detail: "You have 30." }, "You have 30."],
  ["application/problem+json", { title: "No credit", detail: 5 }, "No credit"],
  ["application/json", { detail: "Not found." }, "Not found."],
  ["application/json", { title: "Cléo" }, "GET /film: the server answered 403."],
])("an error of type %s with %o has the message %j", async ([type, body, message]) => {
  const { fail } = await setup((request) => request.json(body, 403, { "content-type": type }))
  expect(await fail(Api.get("film"))).toMatchObject({ message, details: body })
})

test("plain text confirms a write, but markup does not, and it is no answer to a read", async () => {
  const { run, fail } = await setup((request) => request.send(200, request.url.endsWith("text") ? "OK" : "<html>"))
  expect([await run(Api.del("text")), await run(Api.patch("text"))]).toEqual([undefined, undefined])
  for (const call of [Api.del("page"), Api.get("text"), Api.post("text", { response: Film })]) {
    expect((await fail(call)).code).toBe("INVALID_RESPONSE")
  }
})

test("a signal that times out is a TIMEOUT, and is reported", async () => {
  const onError = vi.fn()
  const { fail } = await setup(hold, { onError })
  const signal = AbortSignal.timeout(1)
  expect((await fail(Api.get("film", { signal }))).code).toBe("TIMEOUT")
  expect((await fail(Api.get("film", { signal: AbortSignal.any([signal]) }))).code).toBe("TIMEOUT")
  expect(onError).toHaveBeenCalledTimes(2)
})

test("a second copy of the package works with this one's layer, and knows its errors", async () => {
  vi.resetModules()
  const copy = await import("effect-url-state/api")
  expect(copy.ApiError).not.toBe(ApiError)
  const { fail } = await setup((request) => request.json({}, 404))
  expect(await fail(copy.Api.get("film"))).toBeInstanceOf(copy.ApiError)
  expect(await fail(copy.Api.get(".."))).toBeInstanceOf(ApiError)

  class Special extends ApiError {}
  const fields = { code: "TIMEOUT", message: "" }
  expect([new Special(fields), new ApiError(fields)].map((error) => error instanceof Special)).toEqual([true, false])
  expect([{ _tag: "ApiError", ...fields }, null].some((value) => value instanceof ApiError)).toBe(false)
})
