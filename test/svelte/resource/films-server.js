import { createServer } from "node:http"
import { text } from "node:stream/consumers"

/** A real server for the browser tests, started by Vitest. Films 1 and "slow" never answer, and film 2's connection drops. */
export default async function setup(project) {
  const lists = new Map()
  let waiting = 0

  const notes = new Map()
  /** Every id has a note. A PUT replaces it whole, an If-Match is honoured, and an empty title is refused. */
  const note = ({ method, headers }, response, id, body, send) => {
    let { version, fields } = notes.get(id) ?? { version: 1, fields: { title: "Noir", text: "" } }
    if (method !== "GET") {
      if (headers["if-match"] && headers["if-match"] !== `"${version}"`)
        return send(412, { message: "It has changed." })
      if (body.title === "") return send(422, { message: "A title is needed." })
      fields = method === "PUT" ? body : { ...fields, ...body }
      version += 1
      notes.set(id, { version, fields })
    }
    response.setHeader("etag", `"${version}"`)
    return send(200, fields)
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1")
    const [, kind, id] = pathname.split("/")
    const body = JSON.parse((await text(request)) || "{}")
    const send = (status, json) => response.writeHead(status).end(JSON.stringify(json))
    for (const name of ["allow-origin", "allow-methods", "allow-headers", "expose-headers"]) {
      response.setHeader(`access-control-${name}`, "*")
    }

    if (request.method === "OPTIONS") return send(204)
    if (kind === "waiting") return send(200, waiting)
    if (kind === "films") {
      if (id === "1") return response.on("close", () => waiting--) && waiting++
      if (id === "2") return response.destroy()
      if (id === "slow") return
      if (id) return send(200, { film_id: Number(id) })
      const start = (Number(searchParams.get("page")) - 1) * 2
      return send(200, { results: [1, 2, 3].slice(start, start + 2), total_count: 3 })
    }
    if (kind === "notes") return note(request, response, id, body, send)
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
