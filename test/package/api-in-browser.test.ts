// What only a browser does to the API client: hidden redirects, its own cache, and the keepalive limit.
import { chromium } from "@playwright/test"
import { build } from "esbuild"
import { afterAll, beforeAll, expect, test } from "vitest"
import { chromiumArgs, findChromium } from "../../scripts/browsers.js"
import { serve } from "../runtime/api/server.js"

const contents = `
  import { match, provide, runPromise } from "effect/Effect"
  import { Api } from "./src/runtime/api/index.ts"

  const outcome = match({ onSuccess: ({ body }) => ({ body }), onFailure: ({ code, message }) => ({ code, message }) })
  globalThis.send = (baseUrl, ...call) =>
    runPromise(provide(outcome(Api.request(...call)), Api.layer({ baseUrl, retries: 0 })))
`

let browser
let page
let script
beforeAll(async () => {
  const { outputFiles } = await build({ stdin: { contents, resolveDir: "." }, bundle: true, write: false })
  script = outputFiles[0].text
  browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs })
  page = await browser.newPage()
})
afterAll(() => browser?.close())

const cors = Object.fromEntries(["origin", "methods", "headers"].map((name) => [`access-control-allow-${name}`, "*"]))

/** A server that lets any page send anything, so that only the client can hold a key back. */
const permissive = (handle) =>
  serve((request) => {
    if (request.method === "OPTIONS") return request.send(204, "", cors)
    if (["/", "/favicon.ico"].includes(request.url)) return request.send(200, "", { "content-type": "text/html" })
    const [status, body, headers] = handle(request)
    request.json(body, status, { ...cors, ...headers })
  })

/** Gives a function that calls an API from a page, which is on that API's origin or on another. */
const open = async (api, where) => {
  await page.goto(where === "its own" ? api.url : (await permissive()).url)
  await page.addScriptTag({ content: script })
  return (...call) => page.evaluate((args) => globalThis.send(...args), [api.url, ...call])
}

const origins = ["its own", "another"]
const headers = { "X-Edit-Key": "key" }

test.for(origins)("from a page on %s origin, an edit key never leaves the API's", async (where) => {
  const other = await permissive(() => [200, "elsewhere"])
  const api = await permissive(({ url }) => [Number(url.slice(1)), "", { location: `${other.url}/moved` }])
  const send = await open(api, where)
  for (const status of ["301", "302", "303", "307", "308"]) {
    for (const method of ["PATCH", "DELETE", "POST"]) {
      expect(await send(method, status, { headers, init: { redirect: "follow" } })).toHaveProperty("code")
    }
  }
  expect(api.requests.filter(({ headers }) => headers["x-edit-key"])).toHaveLength(15)
  expect(other.requests).toEqual([])

  // Any other header does follow, so it is not the servers that stop the key.
  expect(await send("PATCH", "307", { headers: { "x-other": "1" } })).toEqual({ body: "elsewhere" })
  expect(other.requests.at(-1).headers["x-other"]).toBe("1")
})

test("an edit key follows a redirect within the page's own origin", async () => {
  const api = await permissive((it) =>
    it.url === "/old" ? [308, "", { location: "/new" }] : [200, it.headers["x-edit-key"]],
  )
  const send = await open(api, "its own")
  expect(await send("PATCH", "old", { headers })).toEqual({ body: "key" })
})

test.for(origins)("from a page on %s origin, a redirected POST succeeds only if it arrived", async (where) => {
  const api = await permissive(({ url, method }) => {
    if (url === "/303") return [303, "", { location: "/303/7" }]
    if (/^\/\d+$/.test(url)) return [Number(url.slice(1)), "", { location: "/lists" }]
    return method === "GET" && url === "/lists" ? [200, { items: [], at: Math.random() }] : [200, { id: 7 }]
  })
  const send = await open(api, where)
  for (const status of ["301", "302"]) {
    expect((await send("POST", status, { body: {} })).message).toMatch(/turned the POST into a GET/)
  }
  for (const status of ["303", "307", "308"])
    expect(await send("POST", status, { body: {} })).toEqual({ body: { id: 7 } })
})

test.for(origins)("from a page on %s origin, fresh passes the browser's cache and renews it", async (where) => {
  let version = 0
  const send = await open(await permissive(() => [200, ++version, { "cache-control": "max-age=600" }]), where)
  const bodies = []
  for (const fresh of [false, false, true, false]) bodies.push((await send("GET", "film", { fresh })).body)
  expect(bodies).toEqual([1, 1, 2, 2])
})

test("a body on either side of the keepalive limit arrives", async () => {
  const send = await open(await permissive(({ body }) => [200, body.length]), "its own")
  for (const length of [65_537, 65_536]) {
    expect(await send("PUT", "note", { body: "x".repeat(length - 2), init: { keepalive: true } })).toEqual({
      body: length,
    })
  }
})
