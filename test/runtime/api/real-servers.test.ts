import { once } from "node:events"
import { feathers } from "@feathersjs/feathers"
import { bodyParser, errorHandler, koa, rest } from "@feathersjs/koa"
import { MemoryService } from "@feathersjs/memory"
import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import jsonServer from "json-server"
import { describe, expect, onTestFinished, test } from "vitest"
import { client } from "./server.js"
import { walk } from "./walk.js"

const Film = Schema.Struct({ id: Schema.Int, title: Schema.String, addressLine1: Schema.String })
const rows = (length) =>
  Array.from({ length }, (_, index) => ({ id: index + 1, title: `Film ${index}`, address_line_1: "Old", reel: 3 }))

const clientOf = async (server) => {
  if (!server.listening) await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())
  const baseUrl = `http://127.0.0.1:${server.address().port}`
  return { ...client({ baseUrl, wireCase: "snake" }), raw: async (path) => (await fetch(`${baseUrl}/${path}`)).json() }
}

const servers = {
  "json-server": (films) => clientOf(jsonServer.create().use(jsonServer.router({ films })).listen(0, "127.0.0.1")),
  Feathers: async (films) => {
    const app = koa(feathers()).use(errorHandler()).use(bodyParser()).configure(rest())
    const store = Object.fromEntries(films.map((film) => [film.id, film]))
    app.use("films", new MemoryService({ store, startId: films.length + 1, paginate: { default: 5, max: 10 } }))
    return clientOf(await app.listen(0, "127.0.0.1"))
  },
}

test.for([
  ["json-server", "_page", ({ page }) => ({ _page: page }), 10],
  ["json-server", "_page and _limit", ({ page }) => ({ _page: page, _limit: 4 }), 4],
  ["json-server", "_start", ({ cursor }) => ({ _start: cursor ?? 0, _limit: 10 }), 10],
  ["json-server", "_start and _end", ({ page }) => ({ _start: (page - 1) * 10, _end: page * 10 }), 10],
  ["json-server", "nothing", () => ({}), 100],
  ["Feathers", "$skip", ({ page }) => ({ $skip: (page - 1) * 10, $limit: 10 }), 10],
  ["Feathers", "its default size", ({ cursor }) => ({ $skip: cursor }), 5],
  ["Feathers", "a size over its cap", ({ cursor }) => ({ $skip: cursor, $limit: 50 }), 10],
])("%s, asked by %s, is walked once and whole", async ([name, , query, size]) => {
  for (const total of [0, 3, 20, 23]) {
    const { run } = await servers[name](rows(total))
    const pages = await walk((at) => run(Api.search("films", { query: query(at), item: Film })))
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual(rows(total).map(({ id }) => id))
    expect(pages.map(({ page }) => page)).toEqual(rows(Math.ceil(total / size) || 1).map(({ id }) => id))
  }
})

describe.for(Object.keys(servers))("%s", (name) => {
  test.for(["PATCH", "PUT"])("an update by %s changes its fields and no others", async (updateMethod) => {
    const { run, raw } = await servers[name](rows(1))
    const films = Api.collection("films", { item: Film, updateMethod })
    await run(films.get(1))
    await Promise.all([run(films.update(1, { addressLine1: "New" })), run(films.update(1, { title: "Cléo" }))])
    expect(await raw("films/1")).toEqual({ id: 1, title: "Cléo", address_line_1: "New", reel: 3 })
  })

  test("an item is created and deleted", async () => {
    const { run, fail } = await servers[name](rows(1))
    const films = Api.collection("films", { item: Film })
    const { id } = await run(films.create({ title: "Cléo", addressLine1: "Paris" }))
    expect((await run(films.get(id))).title).toBe("Cléo")
    await run(films.delete(id))
    expect((await fail(films.delete(id))).code).toBe("NOT_FOUND")
  })
})
