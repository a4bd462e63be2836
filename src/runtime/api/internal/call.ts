/** The one way through for every call: build the request, share or send it, read the reply. */
import * as Effect from "effect/Effect"
import type { ApiError } from "../ApiError.js"
import type { CallOptions, Method, Path } from "../options.js"
import type { Canceller } from "./cancel.js"
import { checked } from "./check.js"
import type { EditKeys } from "./edit-keys.js"
import { observe } from "./observe.js"
import { readJson, type Reply } from "./reply.js"
import { makeRequest, type Request } from "./request.js"
import type { Settings } from "./settings.js"
import { isUnder, type Sharing } from "./sharing.js"
import type { Send } from "./transport.js"

/** What one layer owns. */
export interface Engine {
  readonly settings: Settings
  readonly send: Send
  readonly sharing: Sharing
  readonly canceller: Canceller
  readonly editKeys: EditKeys
}

export interface Call<A> {
  readonly method: Method
  /** False for a POST that only reads. */
  readonly writes?: boolean
  /** May throw to refuse the caller's input. */
  readonly prepare: () => { readonly path: Path; readonly options: CallOptions }
  readonly read: (json: unknown, reply: Reply, request: Request) => Effect.Effect<A, ApiError>
}

const exchange = (
  { send, sharing }: Engine,
  request: Request,
  { fresh = false }: CallOptions,
  writes: boolean,
): Effect.Effect<Reply, ApiError> => {
  if (request.method === "GET") {
    return fresh ? Effect.andThen(sharing.evict(request), sharing.get(request)) : sharing.get(request)
  }
  if (!writes || request.method === "HEAD") return send(request)
  // A write to an item also changes the lists and searches beside it, and one that failed may still have landed.
  const root = request.path.split("/", 2).join("/")
  const forget = sharing.forget(({ path }) => isUnder(path, root))
  return Effect.ensuring(send(request), forget)
}

export const call = <A>(
  engine: Engine,
  { method, writes = true, prepare, read }: Call<A>,
): Effect.Effect<A, ApiError> =>
  observe(
    engine.settings,
    method,
    Effect.fnUntraced(function* (facts) {
      const { path, options } = yield* checked(prepare)
      const request = yield* makeRequest(engine.settings, method, path, options)
      facts.path = request.path
      const reply = yield* engine.canceller.guard(exchange(engine, request, options, writes), options.signal)
      facts.status = reply.status
      return yield* readJson(reply).pipe(
        Effect.flatMap((json) => read(json, reply, request)),
        // A captive portal's page would otherwise be served until it expired.
        Effect.tapError(() => engine.sharing.evict(request)),
      )
    }),
  )
