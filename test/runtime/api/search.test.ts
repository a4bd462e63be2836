import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import { expect, test } from "vitest"
import { setup } from "./server.js"

const list = (length) => Array.from({ length }, (_, index) => index)

test.for([
  ["every figure", "", { results: list(2), total: 5, page: 2, total_pages: 3 }, [5, 2, 3, true]],
  ["camelCase figures", "", { items: list(1), totalCount: 5, page: 3, totalPages: 3 }, [5, 3, 3, false]],
  ["a total alone", "", { items: list(10), total_count: 25 }, [25, 1, 3, true]],
  ["a total as text", "", { items: list(2), total: "2" }, [2, 1, 1, false]],
  ["the page only in the query", "page=2", { items: list(10), total: 20 }, [20, 2, 2, false]],
  ["a short last page of the size asked", "page=3&limit=10", { items: list(5), total: 25 }, [25, 3, 3, false]],
  ["a short last page of the size given", "", { items: list(5), total: 25, page: 3, per_page: 10 }, [25, 3, 3, false]],
  ["a size that the server capped", "page=2&per_page=100", { items: list(50), total: 120 }, [120, 2, 3, true]],
  ["no results", "", { results: [], total: 0 }, [0, 1, 0, false]],
  ["a page past the end", "page=9&limit=10", { results: [], total: 25 }, [25, 9, 3, false]],
  ["a full page and no total", "limit=2", { items: list(2) }, [undefined, 1, undefined, true]],
  ["a cursor", "", { items: list(2), next_cursor: "b" }, [undefined, 1, undefined, true, "b"]],
  ["the last cursor", "cursor=b", { items: list(2), total: 4, next_cursor: null }, [4, 1, 2, false]],
  ["its own has_more", "", { items: list(2), total: 9, has_more: false }, [9, 1, 5, false]],
])("a reply with %s is normalised", async ([, query, reply, [total, page, totalPages, hasMore, nextCursor]]) => {
  const { run } = await setup((request) => request.json(reply))
  const items = reply.items ?? reply.results
  expect(await run(Api.search("films", { query }))).toEqual({ items, total, page, totalPages, hasMore, nextCursor })
})

test("a search by POST sends its body, reads its page from there and decodes each item", async () => {
  const reply = { results: [{ seen_at: new Date(0) }], total_count: 3 }
  const { run, requests } = await setup((request) => request.json(reply), { wireCase: "snake" })
  const item = Schema.Struct({ seenAt: Schema.Date })
  const page = await run(Api.search("films", { method: "POST", body: { page: 2, pageSize: 2 }, item }))
  expect(page).toMatchObject({ items: [{ seenAt: new Date(0) }], page: 2, totalPages: 2, hasMore: false })
  expect(requests).toMatchObject([{ method: "POST", body: '{"page":2,"page_size":2}' }])
})

test.for([
  [{ hits: { hits: [] } }, {}, "INVALID_RESPONSE", "For another shape, pass the option read."],
  [{ films: [] }, {}, "INVALID_RESPONSE", 'no list named "results", "items" or "data"'],
  [{}, { read: ({ body }) => ({ items: body.rows }) }, "INVALID_RESPONSE", 'read: it gave no list of "items"'],
  [{}, { read: ({ body }) => body.hits.hits }, "INVALID_RESPONSE", "read: Cannot read"],
  [{}, { read: "rows" }, "BAD_REQUEST", 'read: "rows" is not a function'],
  [{ items: [], total: "many" }, {}, "INVALID_RESPONSE", '"total" is not a whole number'],
  [{ items: [1, "2"] }, { item: Schema.Int }, "INVALID_RESPONSE", "[1]"],
  [{ items: [] }, { body: {} }, "BAD_REQUEST", "body: a GET cannot have one"],
  [{ items: [] }, { method: "PUT" }, "BAD_REQUEST", 'method: "PUT" is not'],
])("a bad search says what is wrong (%#)", async ([reply, options, code, message]) => {
  const { fail } = await setup((request) => request.json(reply))
  expect(await fail(Api.search("films", options))).toMatchObject({ code, message: expect.stringContaining(message) })
})
