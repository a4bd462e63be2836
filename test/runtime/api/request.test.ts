import { Effect, Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { Api, ApiError } from "effect-url-state/api"
import { expect, test } from "vitest"
import { client, serve, setup } from "./server.js"

test.for([
  ["films", "/films"],
  ["/films/7/", "/films/7/"],
  ["films?year=1999", "/films?year=1999"],
  ["films:batch", "/films:batch"],
  ["films/a b#c", "/films/a%20b%23c"],
  ["films/.. ", "/films/..%20"],
  [["films", 7, 8n], "/films/7/8"],
  [["films", "a/b?c#d%2e é"], "/films/a%2Fb%3Fc%23d%252e%20%C3%A9"],
  [["../admin", "\\", "%2e%2e"], "/..%2Fadmin/%5C/%252e%252e"],
])("the path %o goes under baseUrl's own", async ([path, sent]) => {
  const { run, requests } = await setup()
  await run(Api.get(path))
  expect(requests[0].url).toBe(`/api/v1${sent}`)
})

test("baseUrl may be a URL, and may end in a slash", async () => {
  const { url, requests } = await serve()
  await client({ baseUrl: new URL("/api/", url) }).run(Api.get("/films"))
  expect(requests[0].url).toBe("/api/films")
})

test("no path takes a request or its headers out of baseUrl", async () => {
  const other = await serve()
  const host = new URL(other.url).host
  const { fail, requests } = await setup(undefined, { headers: { authorization: "secret" } })
  const paths = [
    ...[other.url, `//${host}`, `/\\${host}`, `\\\\${host}`, `/\t/${host}`, `HTTP://${host}`],
    ...["..", "../v2", "a/../../b", "%2e%2E/x", ".%2e/x", ".\n./x", "..%2fx", "..;/x", "..?a=1"],
    ...[[".."], ["films", "."], ["", host], ["films", undefined], ["films", NaN], ["\ud800"], new URL(other.url)],
  ]
  for (const path of paths) {
    expect(await fail(Api.get(path))).toMatchObject({ code: "BAD_REQUEST", message: expect.stringMatching(/^path/) })
  }
  expect([...requests, ...other.requests]).toEqual([])
})

test.for([
  ["q=red+shoes&sortBy=a,b:c/d@e%2E&debug&tags=", "q=red+shoes&sortBy=a,b:c/d@e%2E&debug&tags="],
  ["?a=1#b\n", "a=1%23b%0A"],
  [
    new URLSearchParams([
      ["sortBy", "a b"],
      ["sortBy", "&"],
    ]),
    "sortBy=a+b&sortBy=%26",
  ],
  [
    { sortBy: "a&b=c", tags: [1, 2n], on: false, none: null, unset: undefined },
    "sort_by=a%26b%3Dc&tags=1&tags=2&on=false",
  ],
  [{ from: new Date(0) }, "from=1970-01-01T00%3A00%3A00.000Z"],
])("the query %o is sent as %s", async ([query, sent]) => {
  const { run, requests } = await setup(undefined, { wireCase: "snake" })
  await run(Api.get("films", { query }))
  expect(requests[0].url).toBe(`/api/v1/films?${sent}`)
})

test("what Search.encode wrote arrives byte for byte", async () => {
  const search = Search.make({ fullText: Schema.String, showAll: Param.Flag })
  const query = search.encode({ fullText: "it's é, #1 & a/b?~.", showAll: true })
  const { run, requests } = await setup(undefined, { wireCase: "snake" })
  await run(Api.get("films", { query }))
  expect(requests[0].url).toBe(`/api/v1/films?${query}`)
})

test.for([
  ["get", "GET"],
  ["post", "POST"],
  ["put", "PUT"],
  ["patch", "PATCH"],
  ["del", "DELETE"],
])("Api.%s sends %s", async ([name, method]) => {
  const { run, requests } = await setup()
  await run(Api[name]("films"))
  expect(requests).toMatchObject([{ method, body: "" }])
})

test.for([[{ title: "Amélie" }], [0], [null], [""]])("the body %o is sent as JSON", async ([body]) => {
  const { run, requests } = await setup()
  await run(Api.post("films", { body }))
  expect(requests[0]).toMatchObject({ body: JSON.stringify(body), headers: { "content-type": "application/json" } })
})

test("a call's headers go over the layer's, which are asked for each time", async () => {
  let token = 0
  const headers = () => ({ Authorization: `t${++token}`, "X-A": "layer", "X-B": "layer" })
  const { run, requests } = await setup(undefined, { headers })
  await run(Api.get("a", { headers: new Headers({ "x-a": "call" }) }))
  await run(Api.get("a", { headers: { "x-b": undefined } }))
  const sent = requests.map(({ headers }) => [headers.authorization, headers["x-a"], headers["x-b"]])
  expect(sent).toEqual([
    ["t1", "call", "layer"],
    ["t2", "layer", undefined],
  ])
})

test("a fetch that is passed in gets a relative baseUrl as it is, as SvelteKit's needs", async () => {
  const { url, requests } = await serve()
  const asked = []
  const kitFetch = (input, init) => (asked.push(input), fetch(new URL(input, url), init))
  await client({ baseUrl: "/api", fetch: kitFetch }).run(Api.post("films", { query: "a=1", body: 1 }))
  expect(asked).toEqual(["/api/films?a=1"])
  expect(requests).toMatchObject([{ url: "/api/films?a=1", body: "1" }])
})

test("a relative baseUrl with no page and no fetch says what to do", async () => {
  const { message } = await client({ baseUrl: "/api" }).fail(Api.get("films"))
  expect(message).toMatch(/^baseUrl: "\/api" is relative.*SvelteKit's fetch/)
})

test.for([
  [{ query: { page: NaN } }, "query.page: NaN is not"],
  [{ query: { where: { a: 1 } } }, "query.where: an object is not"],
  [{ query: { q: "\ud800" } }, "query.q:"],
  [{ query: new Map() }, "query: an object is not"],
  [{ headers: { a: "secret\r\nb: c" } }, /^headers.a: the value is not one line of Latin-1 text.$/],
  [{ headers: { "a b": "c" } }, 'headers: "a b" is not a header name'],
  [{ body: { stars: NaN } }, 'body: "stars" is NaN'],
  [{ body: { seen: new Date(NaN) } }, 'body: "seen" is an invalid date'],
  [{ body: { tags: new Set([1]) } }, 'body: "tags" is a Set'],
  [{ body: new FormData() }, "body: it is a FormData"],
  [{ body: { stars: "4" }, request: Schema.Struct({ stars: Schema.Int }) }, /^body: .*stars/s],
  [{ response: {} }, "response: an object is not a Schema"],
  [{ timeout: 0 }, "timeout: 0 is not"],
  [{ retries: -1 }, "retries: -1 is not"],
  [{ idempotent: "no" }, 'idempotent: "no" is not a boolean'],
  [{ signal: new AbortController() }, "signal: an object is not an AbortSignal"],
])("bad input is refused unsent: %o", async ([options, message]) => {
  const { fail, requests } = await setup()
  const error = await fail(Api.post("films", options))
  expect([error.code, error.status, requests]).toEqual(["BAD_REQUEST", undefined, []])
  expect(error.message).toMatch(message)
})

test.for([
  [{ baseUrl: undefined }, "baseUrl: undefined is not"],
  [{ baseUrl: "localhost:3000/api" }, "is not an http or https link"],
  [{ baseUrl: "/api?key=1" }, "baseUrl: it cannot have a query"],
  [{ baseUrl: "http://me:secret@127.0.0.1" }, "baseUrl: it cannot have a user"],
  [{ timeout: "soon" }, 'timeout: "soon" is not a time above zero'],
  [{ backoff: NaN }, "backoff: NaN is not"],
  [{ retries: 1.5 }, "retries: 1.5 is not a whole number"],
  [{ wireCase: "kebab" }, 'wireCase: "kebab" is not "snake"'],
  [{ cache: true }, "cache: true is not"],
  [{ cache: {} }, "cache.timeToLive: undefined is not"],
  [{ cache: { timeToLive: 1, capacity: 0 } }, "cache.capacity: 0 is not"],
  [{ onError: "log" }, "onError:"],
  [{ editKeys: new Map() }, "editKeys:"],
])("the layer refuses %o", ([options, message]) => {
  expect(() => Api.layer({ baseUrl: "/api", ...options })).toThrow(message)
})

test.for([
  ["a promise", async () => ({ authorization: "t" })],
  ["an Effect", () => Effect.succeed(new Headers({ authorization: "t" }))],
])("the function for headers may give %s", async ([, headers]) => {
  const { run, requests } = await setup(undefined, { headers })
  await run(Api.get("a"))
  expect(requests[0].headers.authorization).toBe("t")
})

test.for([
  [() => Promise.reject(new Error("No token.")), {}, { code: "BAD_REQUEST", message: "No token." }],
  [() => Effect.fail(new ApiError({ code: "UNAUTHORIZED", message: "" })), {}, { code: "UNAUTHORIZED" }],
  [() => Effect.never, { timeout: 1 }, { code: "TIMEOUT" }],
  [() => Effect.never, { signal: AbortSignal.abort() }, { code: "CANCELLED" }],
])("a call whose headers do not come fails unsent (%#)", async ([headers, options, error]) => {
  const { fail, requests } = await setup(undefined, { headers })
  expect(await fail(Api.get("a", options))).toMatchObject(error)
  expect(requests).toEqual([])
})
