import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import { expect, test } from "vitest"
import { hold, setup } from "./server.js"

/** A real fetch that notes the options of each request. */
const noting = () => {
  const inits = []
  const noted = (url, init) => {
    inits.push(init)
    return fetch(url, init)
  }
  return { inits, fetch: noted }
}

test("Api.request gives the status and the headers beside the decoded body", async () => {
  const { run } = await setup((request) => request.json({ seen: new Date(0) }, 201, { ETag: '"v1"' }))
  const response = Schema.Struct({ seen: Schema.Date })
  const { status, headers, body } = await run(Api.request("POST", "films", { body: {}, response }))
  expect([status, headers.get("ETag"), body]).toEqual([201, '"v1"', { seen: new Date(0) }])
  expect(await run(Api.request("HEAD", "films"))).toMatchObject({ status: 201, body: undefined })
})

test("Api.request fails as other calls do", async () => {
  const { fail } = await setup((request) => request.json({}, 412))
  expect((await fail(Api.request("PUT", "films/1"))).status).toBe(412)
  expect((await fail(Api.request("get", "films"))).message).toMatch(/^method: "get" is not one of GET, /)
})

test("a call's init goes over the layer's", async () => {
  const { inits, fetch } = noting()
  const { run } = await setup(undefined, { fetch, init: { credentials: "include", priority: "low" } })
  await run(Api.get("films", { init: { priority: "high" } }))
  expect(inits).toMatchObject([{ credentials: "include", priority: "high" }])
})

test("GETs with different init share no reply", async () => {
  const { run, requests } = await setup()
  await Promise.all(["include", "omit", "omit"].map((credentials) => run(Api.get("me", { init: { credentials } }))))
  expect(requests).toHaveLength(2)
})

test.for([
  ["x".repeat(65_534), true],
  ["x".repeat(65_535), false],
  ["é".repeat(40_000), false],
])("keepalive is dropped for a body over 64 KiB (%#)", async ([body, keepalive]) => {
  const { inits, fetch } = noting()
  const { run } = await setup(undefined, { fetch })
  await run(Api.put("notes/1", { body, init: { keepalive: true } }))
  expect(inits).toMatchObject([{ keepalive }])
})

test("bodies in flight share the keepalive limit, until they are answered", async () => {
  const { inits, fetch } = noting()
  const { run, requests, received } = await setup(hold, { fetch, init: { keepalive: true } })
  const save = () => run(Api.put("notes/1", { body: "x".repeat(40_000) }))
  const both = Promise.all([save(), save()])
  await received(2)
  for (const request of requests) request.json({})
  await both
  const third = save()
  await received(3)
  requests[2].json({})
  await third
  expect(inits.map(({ keepalive }) => keepalive)).toEqual([true, false, true])
})

test("init cannot set what the call sets", async () => {
  const { fail } = await setup()
  expect((await fail(Api.get("a", { init: { headers: {} } }))).message).toMatch(/^init.headers: /)
  expect(() => Api.layer({ baseUrl: "/", init: "include" })).toThrow(/^init: "include" is not/)
})
