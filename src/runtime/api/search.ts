import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.js"
import { Client } from "./client.js"
import { call } from "./internal/call.js"
import { optional, refuse } from "./internal/check.js"
import { readPage } from "./internal/paging/read-page.js"
import { decode } from "./internal/reply.js"
import { checkSchema } from "./internal/request.js"
import type { BodyOptions, Decoder, Path, SendOptions } from "./options.js"
import type { Page, PageReader } from "./page.js"

interface SearchOptions<A, Body, Json> extends SendOptions, BodyOptions<Body> {
  /** Decodes each item. */
  readonly item?: Decoder<A> | undefined
  /** `"GET"` by default. */
  readonly method?: "GET" | "POST" | undefined
  /** Finds the page in a reply of a shape that is not built in. What it leaves out is worked out from the rest. */
  readonly read?: PageReader<Json> | undefined
}

/**
 * Fetches one page of results by GET or POST.
 *
 * @example
 * Api.search("films", { query: { director: "Agnès Varda", page: 2 }, item: Film })
 */
export const search = <A = unknown, Body = unknown, Json = unknown>(
  path: Path,
  { item, method = "GET", read, ...options }: SearchOptions<A, Body, Json> = {},
): Effect.Effect<Page<NoInfer<A>>, ApiError, Client> =>
  Client.use((service) =>
    call(service, {
      method,
      writes: false,
      prepare: () => {
        if (!["GET", "POST"].includes(method)) refuse("method", method, '"GET" or "POST"')
        checkSchema("item", item)
        optional("read", read, "function")
        return { path, options }
      },
      read: Effect.fnUntraced(function* (answer) {
        // A POST that the caller did not ask for is sent only on their word that it does no harm.
        const mayLookAhead = method === "GET" || options.idempotent === true
        // The type of the body is the caller's own claim.
        const page = yield* readPage(service, answer, read as PageReader | undefined, mayLookAhead)
        const items = yield* decode<ReadonlyArray<A>>(
          answer.reply,
          page.items,
          item && Schema.Array(item),
          answer.spellings,
        )
        return { ...page, items }
      }),
    }),
  )
