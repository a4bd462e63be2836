/** Lets equal GETs share a reply: always while it is on its way, and afterwards if the layer has a cache. */
import * as Cache from "effect/Cache"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Exit from "effect/Exit"
import * as Hash from "effect/Hash"
import * as Predicate from "effect/Predicate"
import type { ApiError } from "../ApiError.js"
import type { Send } from "./http/transport.js"
import { addressOf } from "./path.js"
import type { Reply } from "./reply.js"
import type { Request } from "./request.js"
import type { Settings } from "./settings.js"

export interface Sharing {
  readonly get: Send
  /** Drops the reply that is kept for a request. */
  readonly evict: (request: Request) => Effect.Effect<void>
  /** Makes sure that no later call gets a reply, kept or on its way, to a request that matches. */
  readonly forget: (matches: (request: Request) => boolean) => Effect.Effect<void>
}

const sorted = (record: object): Array<[string, unknown]> => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1))

/** A request, compared by all that decides its reply. That leaves out `fresh`, whose reply serves later calls too. */
class Key implements Equal.Equal {
  readonly text: string

  constructor(readonly request: Request) {
    const { headers, init, timeout, retries } = request
    this.text = JSON.stringify([addressOf(request), sorted(headers), sorted(init), timeout, retries])
  }

  [Equal.symbol](other: Equal.Equal): boolean {
    return other instanceof Key && other.text === this.text
  }

  [Hash.symbol](): number {
    return Hash.string(this.text)
  }
}

/** An `init` that holds an object, such as a proxy agent, cannot be compared, and one may ask for no cache itself. */
const canShare = ({ init }: Request): boolean =>
  !Object.values(init).some(Predicate.isObjectKeyword) && !["no-store", "no-cache", "reload"].includes(init.cache ?? "")

const canKeep = ({ headers }: Reply): boolean => !/(^|,)\s*no-store\s*(,|$)/i.test(headers["cache-control"] ?? "")

export const makeSharing = Effect.fnUntraced(function* (settings: Settings, send: Send): Effect.fn.Return<Sharing> {
  const { shared, cache } = settings
  if (!shared) return { get: send, evict: () => Effect.void, forget: () => Effect.void }

  // Cache interrupts a lookup only when its last caller leaves. There are two, so that the bound on kept
  // replies does not limit how many can be shared on their way.
  const inFlight = yield* Cache.make<Key, Reply, ApiError>({
    lookup: ({ request }) => send(request),
    capacity: Infinity,
    timeToLive: 0,
  })
  const kept =
    cache &&
    (yield* Cache.makeWith((key: Key) => Cache.get(inFlight, key), {
      capacity: cache.capacity,
      timeToLive: (exit) => (Exit.isSuccess(exit) && canKeep(exit.value) ? cache.timeToLive : 0),
    }))

  const forget: Sharing["forget"] = Effect.fnUntraced(function* (matches) {
    for (const replies of kept ? [inFlight, kept] : [inFlight]) {
      for (const key of [...(yield* Cache.keys(replies))].filter(({ request }) => matches(request))) {
        yield* Cache.invalidate(replies, key)
      }
    }
  })

  return {
    get: Effect.fnUntraced(function* (request) {
      if (request.fresh) yield* forget((other) => addressOf(other) === addressOf(request))
      return yield* canShare(request) ? Cache.get(kept ?? inFlight, new Key(request)) : send(request)
    }),
    evict: (request) => (kept && canShare(request) ? Cache.invalidate(kept, new Key(request)) : Effect.void),
    forget,
  }
})
