// Builds the fixture apps and serves each on a free port, for as long as the suite runs.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { createServer } from "node:http"
import { setTimeout } from "node:timers/promises"
import { apps } from "./apps.js"
import { build } from "./build.js"
import { chosen } from "./chosen.js"

const blank = `<!doctype html><link rel="icon" href="data:,">`

const servePlain = async (folder) => {
  const server = createServer(async (request, response) => {
    const isScript = /^\/assets\/[\w.-]+\.js$/.test(request.url)
    if (request.url === "/slow") await setTimeout(500)
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html")
    if (request.url === "/blank") return response.end(blank)
    response.setHeader("content-security-policy", "script-src 'self'")
    response.end(await readFile(`${folder}/dist${isScript ? request.url : "/index.html"}`))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return { port: server.address().port, stop: () => server.close().closeAllConnections() }
}

// In a process of its own, where Effect and Svelte are loaded as a server would load them.
const kitServer = `
  import { createServer } from "node:http"
  import { handler } from "./build/handler.js"
  const server = createServer((request, response) => {
    // As a static host does, serve a prerendered page with a slash that its route does not have.
    request.url = request.url.replace(/^(.*.prerendered)[/]/, "$1")
    if (request.url === "/blank") return response.setHeader("content-type", "text/html").end('${blank}')
    request.headers["x-forwarded-proto"] = "http"
    handler(request, response)
  }).listen(0, "127.0.0.1", () => process.send(server.address().port))`

const serveKit = async (cwd) => {
  const stdio = ["ignore", "ignore", "inherit", "ipc"]
  const env = { ...process.env, PROTOCOL_HEADER: "x-forwarded-proto" }
  const child = spawn(process.execPath, ["--input-type=module", "-e", kitServer], { cwd, stdio, env })
  const [port] = await once(child, "message", { signal: AbortSignal.timeout(60_000) })
  return { port, stop: () => child.kill() }
}

export default async ({ provide }) => {
  const needed = Object.entries(apps).filter(([name]) => chosen.some(({ app }) => app === name))
  const servers = {}
  for (const [name, app] of needed) servers[name] = await (app.kit ? serveKit : servePlain)(await build(name, app))
  provide(
    "origins",
    Object.fromEntries(Object.entries(servers).map(([name, { port }]) => [name, `http://127.0.0.1:${port}`])),
  )
  return () => Object.values(servers).forEach(({ stop }) => stop())
}
