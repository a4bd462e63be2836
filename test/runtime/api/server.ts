import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { ManagedRuntime, Effect, Layer } from "effect"
import { Api } from "effect-url-state/api"
import { onTestFinished, vi } from "vitest"

export const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 })

/** A server for one test. A request that `handle` does not answer waits in `requests` until the test does. */
export const serve = async (handle = (request) => request.json({})) => {
  const requests = []
  const server = createServer(async (incoming, response) => {
    const request = {
      method: incoming.method,
      url: incoming.url,
      headers: incoming.headers,
      body: await text(incoming),
      abandoned: false,
      send: (status, body, headers) => response.writeHead(status, headers).end(body),
      json: (body, status = 200, headers) => request.send(status, JSON.stringify(body), headers),
      drop: () => response.destroy(),
      half: (then) => response.writeHead(200, { "content-length": 100 }).write('{"a":', then),
    }
    response.on("close", () => (request.abandoned = !response.writableEnded))
    handle(request, requests.push(request))
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  const received = (count) => until(() => requests.length >= count)
  return { url: `http://127.0.0.1:${server.address().port}`, requests, received }
}

export const hold = () => {}

export const client = (options, extra = Layer.empty) => {
  const runtime = ManagedRuntime.make(Layer.provideMerge(Api.layer({ backoff: 0, ...options }), extra))
  onTestFinished(() => runtime.dispose())
  return { runtime, run: runtime.runPromise, fail: (effect) => runtime.runPromise(Effect.flip(effect)) }
}

export const setup = async (handle, options, extra) => {
  const server = await serve(handle)
  return { ...server, ...client({ baseUrl: `${server.url}/api/v1`, ...options }, extra) }
}
