import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import { describe, expect, test } from "vitest"
import { client, setup } from "./server.js"
import { walk } from "./walk.js"

const range = (length) => Array.from({ length }, (_, index) => index)

/** A server that gives at most `cap` items a page, by number, offset or cursor, in the shape that `answer` writes. */
const serving = (total, cap, answer) => (request) => {
  const url = new URL(request.url, "http://api.test")
  const number = (...keys) => keys.map((key) => Number(url.searchParams.get(key)?.replace("c", ""))).find(Boolean)
  const asked = number("limit", "per", "per_page", "page[size]")
  const size = Math.min(asked ?? cap, cap)
  const page = number("page", "page[number]") ?? 1
  const start = number("offset", "cursor", "since") ?? (page - 1) * size
  const items = range(total).slice(start, start + size)
  const [end, pages] = [start + items.length, Math.max(1, Math.ceil(total / size))]
  const link = (key, value) => {
    url.searchParams.set(key, value)
    return url.href
  }
  const next = (key, value) => (end < total ? link(key, value) : null)
  const headers = {}
  const body = answer({ items, total, asked, size, page, pages, start, end, more: end < total, link, next, headers })
  request.json(body, 200, headers)
}

const byPage = ({ page }) => ({ page, limit: 10 })
const byCursor = ({ cursor }) => ({ cursor, limit: 10 })
const byOffset = ({ cursor }) => ({ offset: cursor ?? 0, limit: 10 })
const withHeaders = (write) => (it) => {
  Object.assign(it.headers, write(it))
  return it.items
}

const conventions = {
  "a total alone": [byPage, ({ items, total }) => ({ items, total })],
  "a total, and the size as asked": [byPage, ({ items, total, asked }) => ({ items, total, limit: asked })],
  "a total, and no size asked": [({ page }) => ({ page }), ({ items, total }) => ({ items, total })],
  "per as the size": [({ page }) => ({ page, per: 10 }), ({ items, total }) => ({ results: items, total })],
  "a bare list": [byPage, ({ items }) => items],
  "a bare list by offset": [byOffset, ({ items }) => items],
  "a bare list, and no size asked": [({ page }) => ({ page }), ({ items }) => items],
  "count as the page's length": [byPage, ({ items }) => ({ items, count: items.length })],
  "X-Total-Count": [byPage, withHeaders(({ total }) => ({ "X-Total-Count": total }))],
  "Content-Range": [byOffset, withHeaders((it) => ({ "Content-Range": `films ${it.start}-${it.end}/${it.total}` }))],
  "Pagy's headers": [byPage, withHeaders((it) => ({ "current-page": it.page, "total-pages": it.pages }))],
  "a Link header": [
    byPage,
    withHeaders(({ more, link, page }) => ({
      Link: `<${link("page", 1)}>; rel="first"${more ? `, <${link("page", page + 1)}>; rel="next"` : ""}`,
    })),
  ],
  "a Link header with its own cursor": [
    ({ cursor }) => ({ since: cursor }),
    withHeaders(({ more, link, end }) => (more ? { Link: `<${link("since", end)}>; rel=next` } : {})),
  ],
  "Django's pages": [byPage, (it) => ({ count: it.total, next: it.next("page", it.page + 1), results: it.items })],
  "Django's offsets": [
    ({ cursor }) => ({ offset: cursor }),
    (it) => ({ count: it.total, next: it.next("offset", it.end), results: it.items }),
  ],
  "Django's cursors": [byCursor, (it) => ({ next: it.next("cursor", `c${it.end}`), results: it.items })],
  "Laravel's paginate": [
    byPage,
    (it) => ({ data: it.items, total: it.total, per_page: it.size, current_page: it.page, last_page: it.pages }),
  ],
  "Laravel's simplePaginate": [byPage, (it) => ({ data: it.items, next_page_url: it.next("page", it.page + 1) })],
  "Laravel's resources": [
    byPage,
    (it) => ({
      data: it.items,
      links: { next: it.next("page", it.page + 1) },
      meta: { current_page: it.page, last_page: it.pages, links: [], total: it.total },
    }),
  ],
  "JSON:API": [
    ({ page }) => ({ "page[number]": page, "page[size]": 10 }),
    ({ items, more, link, page, pages }) => ({
      data: items,
      links: { last: link("page[number]", pages), ...(more && { next: { href: link("page[number]", page + 1) } }) },
    }),
  ],
  "Rails, with the list under its name": [
    byPage,
    (it) => ({ films: it.items, meta: { next_page: it.more ? it.page + 1 : null, total_count: it.total } }),
  ],
  "meta.pagination": [byPage, (it) => ({ data: it.items, meta: { pagination: { pageCount: it.pages } } })],
  "a numeric cursor that ends at 0": [byCursor, (it) => ({ items: it.items, next_cursor: it.more ? it.end : 0 })],
  "meta.cursor": [byCursor, (it) => ({ data: it.items, meta: { cursor: it.more ? `c${it.end}` : null } })],
  "a cursor beside has_more": [byCursor, (it) => ({ items: it.items, next_cursor: it.end, has_more: it.more })],
  "a cursor that stays, and a total": [byCursor, (it) => ({ items: it.items, next_cursor: it.end, total: it.total })],
  "a cursor that stays, alone": [byCursor, (it) => ({ items: it.items, next_cursor: `c${it.end}` })],
  "a cursor that repeats": [byCursor, (it) => ({ items: it.items, nextCursor: `c${it.more ? it.end : it.start}` })],
  "a cursor that moves for ever": [byCursor, (it) => ({ items: it.items, next_cursor: it.start + it.size })],
}

describe.for(Object.entries(conventions))("%s", ([, [query, answer]]) => {
  // With a cap of 5, the second page of 15 has just what a second page of 10 would.
  test("is walked once, whole, and ends", async () => {
    let handle
    const { url } = await setup((request) => handle(request))
    for (const [total, cap] of [
      [0, 10],
      [3, 10],
      [20, 10],
      [23, 10],
      [15, 5],
      [13, 4],
    ]) {
      handle = serving(total, cap, answer)
      const { run } = client({ baseUrl: url })
      const pages = await walk((at) => run(Api.search("films", { query: query(at) })))
      expect(
        pages.flatMap(({ items }) => items),
        `${total} items, ${cap} a page`,
      ).toEqual(range(total))
      expect(pages.at(-1).nextCursor).toBeUndefined()
    }
  })
})

test.for(["a total alone", "a bare list", "a total, and the size as asked"])(
  "a capped list with %s is whole through a layer that remembers nothing",
  async (name) => {
    const { run } = await setup(serving(15, 5, conventions[name][1]), { shared: false })
    const pages = await walk((at) => run(Api.search("films", { query: byPage(at) })))
    expect(pages.flatMap(({ items }) => items)).toEqual(range(15))
  },
)

test.for([
  ["a total alone", 23, 10],
  ["a total alone", 13, 4],
  ["a total, and no size asked", 23, 10],
  ["Django's pages", 23, 10],
  ["a cursor that stays, and a total", 23, 10],
])("a list with %s, of %i items by %i, takes one request a page", async ([name, total, cap]) => {
  const [query, answer] = conventions[name]
  const { run, requests } = await setup(serving(total, cap, answer))
  const pages = await walk((at) => run(Api.search("films", { query: query(at) })))
  const count = Math.ceil(total / cap)
  expect([requests.length, pages.at(-1).totalPages, pages.at(-1).total]).toEqual([count, count, total])
})

test.for([
  ["a page in its body", ({ page }) => ({ body: { page, limit: 10 } })],
  ["a nested page", ({ page }) => ({ body: { page: { number: page, size: 10 } } })],
  ["an offset as text", ({ cursor }) => ({ body: { offset: cursor ?? "0", limit: 10 } })],
  ["a page in its query", ({ page }) => ({ query: { page }, body: { limit: 10 } })],
])("a capped, idempotent POST with %s and no total is walked whole", async ([, optionsAt]) => {
  const handle = (request) => {
    const { page = request.url.split("page=")[1], offset } = JSON.parse(request.body)
    const start = Number(offset ?? ((page.number ?? page) - 1) * 4)
    request.json(range(13).slice(start, start + 4))
  }
  for (const shared of [true, false]) {
    const { run } = await setup(handle, { shared })
    const pages = await walk((at) => run(Api.search("films", { method: "POST", idempotent: true, ...optionsAt(at) })))
    expect(pages.flatMap(({ items }) => items)).toEqual(range(13))
  }
})

test("the look at a POST's next page changes only its position", async () => {
  const { run, requests } = await setup((request, count) => request.json(count === 1 ? [1] : []))
  const body = { page: 1, limit: 5, filter: { page: 7, ids: [1] } }
  expect(await run(Api.search("films", { method: "POST", idempotent: true, body }))).toMatchObject({
    items: [1],
    hasMore: false,
  })
  expect(requests.map((request) => JSON.parse(request.body))).toEqual([body, { ...body, page: 2 }])
})

test("a server that ignores the page number gives its list once", async () => {
  const { run } = await setup((request) => request.json(range(30)))
  expect(await walk((at) => run(Api.search("films", { query: byPage(at) })))).toHaveLength(1)
})

test.for([
  [404, false],
  [503, true],
])("when the look at the next page is answered %i, hasMore is %s", async ([status, hasMore]) => {
  const { run } = await setup((request, count) => (count === 1 ? request.json([1]) : request.json({}, status)))
  expect(await run(Api.search("films", { query: "page=1&limit=5" }))).toMatchObject({ items: [1], hasMore })
})

test.for([
  ["go round in a circle", { "": [[1], "a"], a: [[2], "b"], b: [[3], "a"] }],
  ["lead back to the first page", { "": [[1], "a"], a: [[2, 3], "b"], b: [[1], "a"] }],
  ["pass an empty page", { "": [[1], "a"], a: [[], "b"], b: [[2, 3], ""] }],
  ["are numbers that repeat", { "": [[1], 7], 7: [[2, 3], 7] }],
])("cursors under any name that %s give each item once", async ([, replies]) => {
  const { run } = await setup((request) => {
    const [items, cursor] = replies[request.url.split("from=")[1] ?? ""]
    request.json({ items, next_cursor: cursor })
  })
  const pages = await walk(({ cursor }) => run(Api.search("films", { query: { from: cursor } })))
  expect(pages.flatMap(({ items }) => items)).toEqual([1, 2, 3])
})

test.for([
  ["year=20&limit=20", { items: [1], next_cursor: 20 }, { nextCursor: "20" }],
  ["after=2020-01-01&token=t", { items: [1], total: 3 }, { hasMore: true }],
  ["after=2020&page=1", { items: [1], next: "/films?after=2020&page=2" }, { hasMore: true, nextCursor: undefined }],
  ["limit=2&size=42", { items: [1, 2] }, { hasMore: true }],
  ["page=2", { items: [1], next: "/films?page=2" }, { hasMore: false }],
  ["", { items: [1], next: "/films?id=4&at=9" }, { nextCursor: "id=4&at=9" }],
  ["page=3", { count: 25, next: null, results: range(5) }, { total: 25, totalPages: 3 }],
])("the query %j is not misread", async ([query, reply, expected]) => {
  const { run } = await setup((request) => request.json(reply))
  expect(await run(Api.search("films", { query }))).toMatchObject(expected)
})

test("a numeric cursor past 2^53 keeps its digits", async () => {
  const { run } = await setup((request) => request.send(200, '{"items":[1],"next_cursor":9007199254740993}'))
  expect((await run(Api.search("films"))).nextCursor).toBe("9007199254740993")
})

test("read finds the page in any shape, and item decodes what it found", async () => {
  const reply = { hits: { hits: [{ full_name: "Ann" }] } }
  const { run } = await setup((request) => request.json(reply, 200, { "X-Found": 3 }), { wireCase: "snake" })
  const read = ({ body, headers }) => ({ items: body.hits.hits, total: headers.get("x-found") })
  expect(await run(Api.search("people", { read, item: Schema.Struct({ fullName: Schema.String }) }))).toEqual({
    items: [{ fullName: "Ann" }],
    total: 3,
    page: 1,
    totalPages: 3,
    hasMore: true,
  })
})
