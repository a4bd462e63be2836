import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Engine } from "./internal/call.js"
import { makeCanceller } from "./internal/cancel.js"
import { makeEditKeys } from "./internal/edit-keys.js"
import { readPath } from "./internal/path.js"
import { addressOf, type Request } from "./internal/request.js"
import { readSettings } from "./internal/settings.js"
import { isUnder, makeSharing } from "./internal/sharing.js"
import { makeSend } from "./internal/transport.js"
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

export const Client = /* @__PURE__ */ Context.Service<Client, Engine>("effect-url-state/Api/Client")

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
    Effect.gen(function* () {
      const send = yield* makeSend(settings)
      const sharing = yield* makeSharing(settings, send)
      return { settings, send, sharing, canceller: makeCanceller(), editKeys: makeEditKeys(settings.editKeys) }
    }),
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
