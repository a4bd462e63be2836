/** Gives a reply's items and its place in the list, looking at the next page where nothing else can tell. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { ApiError } from "../../ApiError.js"
import type { Page, PageReader } from "../../page.js"
import type { Answer } from "../call.js"
import type { ClientService } from "../service.js"
import { writeJson } from "../json/text.js"
import { invalidReply, readJson, type Reply } from "../reply.js"
import type { Request } from "../request.js"
import { asCursor } from "./next.js"
import { asCount, askedBy, requestAfter } from "./params.js"
import { locate } from "./position.js"
import { checkCounts, readStated, type Stated } from "./stated.js"

type Read = PageReader | undefined

const pastTheEnd = [400, 404, 416, 422]

const readOwn = (read: PageReader, body: unknown, reply: Reply): Stated => {
  const page = read({ body, headers: new Headers(reply.headers) })
  if (!Predicate.isObject(page) || !Array.isArray(page.items)) throw new TypeError('it gave no list of "items".')
  checkCounts(page, ["total", "page", "totalPages"])
  return {
    items: page.items,
    total: asCount(page.total),
    page: asCount(page.page),
    totalPages: asCount(page.totalPages),
    hasMore: Predicate.isNullish(page.hasMore) ? undefined : Boolean(page.hasMore),
    cursor: "nextCursor" in page ? asCursor(page.nextCursor ?? null) : undefined,
  }
}

const statedIn = (request: Request, reply: Reply, json: unknown, read: Read): Effect.Effect<Stated, ApiError> =>
  Effect.try({
    try: () => (read ? readOwn(read, json, reply) : readStated(json, reply, request.path, askedBy(request))),
    catch: (cause) => {
      const problem = cause instanceof Error ? cause.message : String(cause)
      return invalidReply(
        reply,
        read ? `read: ${problem}` : `${problem} For another shape, pass the option read.`,
        cause,
      )
    },
  })

/** Whether a request gives other items than these. A server that ignores the page number gives the same again. */
const hasOthers = (service: ClientService, request: Request, read: Read, { items }: Stated): Effect.Effect<boolean> =>
  Effect.gen(function* () {
    const reply = yield* request.method === "GET" ? service.sharing.get(request) : service.send(request)
    const next = yield* statedIn(request, reply, yield* readJson(reply, false), read)
    return next.items.length > 0 && writeJson(next.items) !== writeJson(items)
  }).pipe(
    // Some servers refuse a page past the end. After any other failure, the caller's own request will tell.
    Effect.catch(({ code, status }) =>
      Effect.succeed(code !== "INVALID_RESPONSE" && !pastTheEnd.includes(status ?? 0)),
    ),
  )

export const readPage = Effect.fnUntraced(function* (
  service: ClientService,
  { request, reply, json }: Answer,
  read: Read,
  mayLookAhead: boolean,
): Effect.fn.Return<Page<unknown>, ApiError> {
  const stated = yield* statedIn(request, reply, json, read)
  const { items } = stated
  const asked = askedBy(request)
  const memory = service.paging(request.path, asked)
  const finding = locate(stated, asked, memory)
  // A cursor that led back to an earlier page has nothing new.
  if (stated.cursor && memory.isRepeat(stated.cursor, items)) return { items: [], ...finding.position }

  let { position } = finding
  const next = finding.isGuess && mayLookAhead ? requestAfter(request, items.length) : undefined
  if (next) {
    position = (yield* hasOthers(service, next, read, stated))
      ? locate(stated, asked, { ...memory, size: items.length }).position
      : { ...position, hasMore: false, nextCursor: undefined }
  }
  if (position.hasMore && items.length > 0 && (position.page === 1 || memory.size === undefined)) {
    memory.keepSize(items.length)
  }
  return { items, ...position }
})
