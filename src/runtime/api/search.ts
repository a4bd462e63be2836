import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.js"
import { Client } from "./client.js"
import { call } from "./internal/call.js"
import { refuse } from "./internal/check.js"
import { readPaging } from "./internal/paging.js"
import { decode, invalidReply } from "./internal/reply.js"
import { checkSchema } from "./internal/request.js"
import type { BodyOptions, Decoder, Path, SendOptions } from "./options.js"

/**
 * One page of a search, in the same shape whatever the server calls its parts.
 *
 * @example
 * const summary = ({ items, total }: Api.Page<unknown>) => `${items.length} of ${total ?? "many"}`
 */
export interface Page<A> {
  readonly items: ReadonlyArray<A>
  /** How many items all pages hold, if the server says. */
  readonly total: number | undefined
  /** Counts from 1. */
  readonly page: number
  readonly totalPages: number | undefined
  readonly hasMore: boolean
  readonly nextCursor: string | undefined
}

interface SearchOptions<A, Body> extends SendOptions, BodyOptions<Body> {
  /** Decodes each item. */
  readonly item?: Decoder<A> | undefined
  /** `"GET"` by default. */
  readonly method?: "GET" | "POST" | undefined
}

/**
 * Fetches one page of results by GET or POST.
 *
 * @example
 * Api.search("films", { query: { director: "Agnès Varda", page: 2 }, item: Film })
 */
export const search = <A = unknown, Body = unknown>(
  path: Path,
  { item, method = "GET", ...options }: SearchOptions<A, Body> = {},
): Effect.Effect<Page<NoInfer<A>>, ApiError, Client> =>
  Client.use((engine) =>
    call(engine, {
      method,
      writes: false,
      prepare: () => {
        if (!["GET", "POST"].includes(method)) refuse("method", method, '"GET" or "POST"')
        checkSchema("item", item)
        return { path, options }
      },
      read: Effect.fnUntraced(function* (json, reply, request) {
        const fields = Predicate.isObject(json) ? json : {}
        const list = [fields.results, fields.items].find(Array.isArray)
        if (!list) return yield* invalidReply(reply, 'the reply has no list named "results" or "items".')
        const paging = yield* Effect.try({
          try: () => readPaging(fields, list.length, request),
          catch: (cause) => invalidReply(reply, (cause as TypeError).message),
        })
        const items = yield* decode<ReadonlyArray<A>>(reply, list, item && Schema.Array(item), engine.settings.snake)
        return { items, ...paging }
      }),
    }),
  )
