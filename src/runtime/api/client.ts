import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as HttpClient from "effect/http/HttpClient"
import * as Layer from "effect/Layer"
import { type ClientService, makeClientService } from "./internal/service.js"
import { connectByClient, connectByFetch } from "./internal/http/connect.js"
import { addressOf, isUnder, readPath } from "./internal/path.js"
import type { Request } from "./internal/request.js"
import { readSettings } from "./internal/settings.js"
import type { Options, Path } from "./options.js"

/**
 * The service that `Api.layer` provides and every call needs.
 *
 * @example
 * const films: Effect.Effect<unknown, ApiError, Api.Client> = Api.get("films")
 */
export interface Client {
  readonly _tag: "effect-url-state/Api/Client"
}

export const Client = /* @__PURE__ */ Context.Service<Client, ClientService>("effect-url-state/Api/Client")

/**
 * Provides the client for one API, and throws a `TypeError` that names any option it cannot use.
 *
 * @example
 * const runtime = ManagedRuntime.make(Api.layer({ baseUrl: "/api/v1", wireCase: "snake" }))
 */
export const layer = (options: Options): Layer.Layer<Client> => {
  const settings = readSettings(options)
  return Layer.effect(
    Client,
    Effect.flatMap(connectByFetch(settings), (connect) => makeClientService(settings, connect)),
  )
}

/**
 * Provides the same client on the app's own Effect `HttpClient`, with its middleware and tracing.
 *
 * @example
 * const layer = Api.layerHttpClient({ baseUrl: "/api/v1" }).pipe(Layer.provide(FetchHttpClient.layer))
 */
export const layerHttpClient = (options: Omit<Options, "fetch">): Layer.Layer<Client, never, HttpClient.HttpClient> => {
  // The client may put its own address before a relative baseUrl.
  const settings = { ...readSettings(options), resolvesLinks: true }
  if (settings.fetch) throw new TypeError("fetch: the HttpClient has its own. Use Api.layer for this one.")
  return Layer.effect(
    Client,
    Effect.flatMap(connectByClient(settings), (connect) => makeClientService(settings, connect)),
  )
}

/**
 * Fails every call in flight with `CANCELLED`; later calls work as usual.
 *
 * @example
 * runtime.runSync(Api.cancelAll)
 */
export const cancelAll: Effect.Effect<void, never, Client> = /* @__PURE__ */ Effect.suspend(() =>
  Client.useSync(({ canceller }) => canceller.cancelAll()),
)

const matcher = (pattern: Path | RegExp): ((request: Request) => boolean) => {
  // Unlike `test`, `search` keeps no position between calls when the pattern is global.
  if (pattern instanceof RegExp) return (request) => addressOf(request).search(pattern) >= 0
  const { path, query } = readPath(pattern)
  return (request) => isUnder(request.path, path) && (query === "" || request.query === query)
}

/**
 * Forgets cached replies: all of them, those at and under a path, or those whose `/path?query` matches a RegExp.
 *
 * @example
 * runtime.runSync(Api.clearCache("films"))
 */
export const clearCache = (pattern: Path | RegExp = "/"): Effect.Effect<void, never, Client> =>
  Client.use(({ sharing }) => sharing.forget(matcher(pattern)))
