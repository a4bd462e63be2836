import { createServer } from "node:http"
import { text } from "node:stream/consumers"

/** A real server for the browser tests, started by Vitest. Film 1 never answers, and film 2's connection drops. */
export default async function setup(project) {
  const lists = new Map()
  let waiting = 0
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1")
    const [, kind, id] = pathname.split("/")
    const body = JSON.parse((await text(request)) || "{}")
    const send = (status, json) => response.writeHead(status).end(JSON.stringify(json))
    for (const name of ["origin", "methods", "headers"]) response.setHeader(`access-control-allow-${name}`, "*")

    if (request.method === "OPTIONS") return send(204)
    if (kind === "waiting") return send(200, waiting)
    if (kind === "films") {
      if (id === "1") return response.on("close", () => waiting--) && waiting++
      if (id === "2") return response.destroy()
      if (id) return send(200, { film_id: Number(id) })
      const start = (Number(searchParams.get("page")) - 1) * 2
      return send(200, { results: [1, 2, 3].slice(start, start + 2), total_count: 3 })
    }
    if (request.method === "POST") {
      const list = { ...body, id: `n${lists.size}` }
      lists.set(list.id, list)
      return send(201, { ...list, edit_key: `key-${list.id}` })
    }
    if (request.method === "GET") return send(200, lists.get(id))
    if (request.headers["x-edit-key"] !== `key-${id}`) return send(403, { error: "This list is read-only." })
    return request.method === "DELETE" ? send(204) : send(200, Object.assign(lists.get(id), body))
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  project.provide("filmsServer", `http://127.0.0.1:${server.address().port}`)
  return () => server.close().closeAllConnections()
}
