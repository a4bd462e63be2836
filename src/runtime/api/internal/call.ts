/** The one way through for every call: build the request, share or send it, read the reply. */
import * as Effect from "effect/Effect"
import type { ApiError } from "../ApiError.js"
import type { CallOptions, Method, Path } from "../options.js"
import { writeBody } from "./body.js"
import { checked } from "./check.js"
import type { ClientService } from "./service.js"
import type { Spellings } from "./json/wire-case.js"
import { observe } from "./observe.js"
import { isUnder, readPath, rootOf } from "./path.js"
import { readJson, type Reply } from "./reply.js"
import { checkOptions, makeRequest, onlyReads, type Request } from "./request.js"

export interface Answer {
  readonly request: Request
  readonly reply: Reply
  /** `undefined` for a reply without a body. */
  readonly json: unknown
  readonly spellings: Spellings | undefined
}

export interface Input {
  readonly path: Path
  readonly options: CallOptions
  /** JSON from the server, whose fields are sent back where the body has none of its own. */
  readonly stored?: object | undefined
}

export interface Call<A> {
  readonly method: Method
  /** False for a POST that only reads. */
  readonly writes?: boolean
  /** May throw to refuse the caller's input. */
  readonly prepare: () => Input
  readonly read: (answer: Answer) => Effect.Effect<A, ApiError>
}

const exchange = (
  { send, sharing }: ClientService,
  request: Request,
  writes: boolean,
): Effect.Effect<Reply, ApiError> => {
  if (request.method === "GET") return sharing.get(request)
  if (!writes) return send(request)
  // A write to an item also changes the lists and searches beside it, and one that failed may still have landed.
  const forget = sharing.forget(({ path }) => isUnder(path, rootOf(request.path)))
  return Effect.ensuring(send(request), forget)
}

export const call = <A>(
  service: ClientService,
  { method, writes = !onlyReads(method), prepare, read }: Call<A>,
): Effect.Effect<A, ApiError> =>
  observe(
    service.settings,
    method,
    Effect.fnUntraced(function* (facts) {
      const { path, options, stored } = yield* checked(prepare)
      yield* checked(() => checkOptions(service.settings, method, options))
      const target = yield* checked(() => readPath(path))
      const spellings = service.spellingsAt(target.path)
      const body = yield* writeBody(options, spellings, stored)
      facts.path = target.path

      const run = Effect.gen(function* () {
        const request = yield* makeRequest(service.settings, { ...target, method, body }, options)
        const reply = yield* exchange(service, request, writes)
        facts.status = reply.status
        return yield* readJson(reply, writes).pipe(
          Effect.flatMap((json) => read({ request, reply, json, spellings })),
          // A captive portal's page would otherwise be served until it expired.
          Effect.tapError(() => service.sharing.evict(request)),
        )
      })
      return yield* service.canceller.guard(run, options.signal)
    }),
  )
