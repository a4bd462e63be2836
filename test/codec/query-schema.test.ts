import { Effect, Layer, Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiClient, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { once } from "node:events"
import { createServer } from "node:http"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { everyParam } from "./every-param.js"

const Tree = S.Struct({ name: S.String, children: S.Array(S.suspend(() => Tree)) }).annotate({ identifier: "Tree" })
const People = Search.make(
  {
    query: S.String.annotate({ description: "Part of a name" }).pipe(Param.withDefault("")),
    page: S.Int.check(S.isGreaterThan(0)).pipe(Param.withDefault(1)),
    debug: Param.Flag,
    since: Param.UtcDate,
    roles: S.Array(S.Literals(["admin", "guest"])),
    size: S.Struct({ w: S.Int }).pipe(Param.withDefault({ w: 1 })),
    tree: Tree,
  },
  { keys: { query: "q" }, aliases: { query: ["search"] } },
)
const Range = Search.make(S.Struct({ min: S.Int, max: S.Int }).check(S.makeFilter(({ min, max }) => min <= max)))
const OldRange = Search.make({ range: Param.delimited(S.Tuple([S.Int, S.Int]), { separator: "-" }) })
const required = S.Int.pipe(Param.required)

const searches = {
  people: People,
  prices: Search.migrate(Range, OldRange, ({ range }) => ({ min: range?.[0], max: range?.[1] })),
  packed: Search.packed(Range, { key: "s" }),
  ids: Search.make({ id: required, shop: required }, { aliases: { shop: ["store"] } }),
  ...Object.fromEntries(everyParam.map(([, schema], index) => [`param${index}`, Search.make({ v: schema })])),
}
const names = Object.keys(searches)
const endpoints = names.map((name) =>
  HttpApiEndpoint.get(name, `/${name}`, { query: Search.toQuerySchema(searches[name]) }),
)
const Api = HttpApi.make("api").add(HttpApiGroup.make("all").add(...endpoints))

let received
const handle = ({ query }) => Effect.sync(() => (received = { ...received, query })).pipe(Effect.asVoid)
const handlers = HttpApiBuilder.group(Api, "all", (group) =>
  group.handleAll(Object.fromEntries(names.map((name) => [name, handle]))),
)
const routes = HttpApiBuilder.layer(Api, { openapiPath: "/openapi.json" })
const web = HttpRouter.toWebHandler(routes.pipe(Layer.provide([handlers, HttpServer.layerServices])), {
  disableLogger: true,
})
let baseUrl
const server = createServer(async (request, response) => {
  received = { url: request.url }
  const reply = await web.handler(new Request(baseUrl + request.url))
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text())
})
beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  baseUrl = `http://127.0.0.1:${server.address().port}`
})
afterAll(() => Promise.all([web.dispose(), once(server.close(), "close")]))

describe("the server", () => {
  test.each([
    ["/people?q=ann&debug", { ...People.defaults, query: "ann", debug: true }],
    ["/people?search=ann&query=no&utm=mail&__proto__=x", { ...People.defaults, query: "ann" }],
    ["/people?since=2026-02-28&page=", { ...People.defaults, since: new Date("2026-02-28") }],
    ["/people?roles=admin", { ...People.defaults, roles: ["admin"] }],
    ["/people?roles[]=admin&roles[]=guest", { ...People.defaults, roles: ["admin", "guest"] }],
    ["/people?q=a%3Fb%23c%26d&debug=0&debug=1", { ...People.defaults, query: "a?b#c&d", debug: true }],
    ["/people?size[w]=3", { ...People.defaults, size: { w: 3 } }],
    ["/prices?range=10-50&max=60", { min: 10, max: 60 }],
    [`/packed?${searches.packed.encode({ min: 1, max: 2 })}`, { min: 1, max: 2 }],
    ["/ids?id=1&store=2", { id: 1, shop: 2 }],
  ])("reads %s", async (link, values) => {
    expect((await fetch(baseUrl + link)).status).toBe(204)
    expect(received.query).toEqual(values)
  })

  test.each([
    "/people?since=2026-02-30",
    "/people?page=0x10",
    "/people?page=0",
    "/people?page=1&page=2",
    "/people?roles=owner",
    "/people?size[w]=wide",
    "/prices?min=5&max=3",
    "/prices?range=cheap",
    "/packed?s=!",
    "/ids?id=1",
    "/ids?shop=1",
  ])("answers 400 to %s", async (link) => {
    expect((await fetch(baseUrl + link)).status).toBe(400)
    expect(received.query).toBeUndefined()
  })
})

describe("the derived client", () => {
  const call = (name, query) =>
    HttpApiClient.make(Api, { baseUrl }).pipe(
      Effect.flatMap((client) => client.all[name]({ query })),
      Effect.provide(FetchHttpClient.layer),
      Effect.runPromise,
    )

  test("writes our keys and spellings, and leaves defaults out", async () => {
    const since = new Date("2026-03-01")
    const query = { ...People.defaults, query: "a b", debug: true, since, roles: ["admin", "guest"] }
    await call("people", query)
    expect(received).toEqual({ url: "/people?q=a+b&debug=&since=2026-03-01&roles=admin&roles=guest", query })
  })

  test.each(everyParam.map((row, index) => [...row, index]))("sends %s", async (_, __, v, index) => {
    await call(`param${index}`, { v })
    expect(received.query).toEqual({ v })
  })

  test("sends nothing for a value that no link holds, and names the field", async () => {
    received = undefined
    await expect(call("people", { ...People.defaults, page: 1.5 })).rejects.toThrow("page: 1.5")
    expect(received).toBeUndefined()
  })
})

describe("the OpenAPI document", () => {
  const parametersOf = async (path) => {
    const { paths } = await (await fetch(`${baseUrl}/openapi.json`)).json()
    return Object.fromEntries(paths[path].get.parameters.map(({ name, ...parameter }) => [name, parameter]))
  }

  test("describes each key as a client must write it", async () => {
    const optional = (schema) => ({ in: "query", required: false, schema })
    const parameters = await parametersOf("/people")
    expect(Object.keys(parameters)).toEqual(["q", "page", "debug", "since", "roles", "size", "tree"])
    expect(parameters).toMatchObject({
      q: optional({ type: "string", default: "", description: "Part of a name" }),
      page: optional({ type: "integer", exclusiveMinimum: 0, default: 1 }),
      debug: optional({ type: "boolean", default: false }),
      since: optional({ type: "string", format: "date" }),
      roles: optional({ type: "array", items: { enum: ["admin", "guest"] } }),
      size: optional({ type: "string", contentSchema: { properties: { w: { type: "integer" } } }, default: '{"w":1}' }),
      tree: optional({ contentMediaType: "application/json", contentSchema: { required: ["name", "children"] } }),
    })
    expect(JSON.stringify(parameters)).not.toContain("$ref")
  })

  test("has required keys and packed keys, but no old ones", async () => {
    expect((await parametersOf("/ids")).id.required).toBe(true)
    expect(Object.keys(await parametersOf("/packed"))).toEqual(["min", "max", "s"])
    expect(Object.keys(await parametersOf("/prices"))).toEqual(["min", "max"])
  })
})
