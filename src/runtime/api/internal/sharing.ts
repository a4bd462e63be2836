/** Lets equal GETs share a reply: always while it is on its way, and afterwards if the layer has a cache. */
import * as Cache from "effect/Cache"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { ApiError } from "../ApiError.js"
import type { Reply } from "./reply.js"
import type { Request } from "./request.js"
import type { Settings } from "./settings.js"
import type { Send } from "./transport.js"

export interface Sharing {
  readonly get: Send
  /** Drops the reply that is kept for a request. */
  readonly evict: (request: Request) => Effect.Effect<void>
  /** Makes sure that no later call gets a reply, kept or on its way, to a request that matches. */
  readonly forget: (matches: (request: Request) => boolean) => Effect.Effect<void>
}

export const isUnder = (path: string, parent: string): boolean =>
  `${path}/`.startsWith(parent.endsWith("/") ? parent : `${parent}/`)

export const makeSharing = Effect.fnUntraced(function* ({ cache }: Settings, send: Send): Effect.fn.Return<Sharing> {
  // Cache interrupts a lookup only when its last caller leaves. There are two, so that the bound on kept
  // replies does not limit how many can be shared on their way.
  const inFlight = yield* Cache.make<Request, Reply, ApiError>({ lookup: send, capacity: Infinity, timeToLive: 0 })
  const kept =
    cache &&
    (yield* Cache.makeWith((request: Request) => Cache.get(inFlight, request), {
      capacity: cache.capacity,
      timeToLive: (exit) => (Exit.isSuccess(exit) ? cache.timeToLive : 0),
    }))

  return {
    get: (request) => Cache.get(kept ?? inFlight, request),
    evict: (request) => (kept ? Cache.invalidate(kept, request) : Effect.void),
    forget: Effect.fnUntraced(function* (matches) {
      for (const replies of kept ? [inFlight, kept] : [inFlight]) {
        for (const request of [...(yield* Cache.keys(replies))].filter(matches)) {
          yield* Cache.invalidate(replies, request)
        }
      }
    }),
  }
})
