// Serves the production build over plain http.
import { existsSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"

/** @type {(message: string) => never} */
const quit = (message) => {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT || "3000"
if (!/^\d+$/.test(port) || Number(port) > 65535) quit(`PORT: "${port}" is not a number from 0 to 65535.`)
if (!existsSync(join(import.meta.dirname, "build/handler.js"))) quit("The explorer is not built. Run `npm start`.")

process.env.EXPLORER_DB ||= join(import.meta.dirname, "watch-lists.sqlite")
process.env.BODY_SIZE_LIMIT ||= "16K"
// The adapter assumes https unless a header says otherwise, and would take this site's own writes for cross-site ones.
const protocolHeader = (process.env.PROTOCOL_HEADER ||= "x-forwarded-proto").toLowerCase()

// The handler reads its settings as it loads.
const { handler } = await import("./build/handler.js")

const server = createServer((request, response) => {
  request.headers[protocolHeader] ??= "http"
  handler(request, response, () => response.writeHead(404).end())
})

server.on("error", (error) =>
  quit(error.code === "EADDRINUSE" ? `PORT: ${port} is in use. Set PORT to a free one.` : error.message),
)
server.listen({ port: Number(port), host: process.env.HOST }, () =>
  console.log(`The film explorer is at http://localhost:${server.address().port}`),
)
