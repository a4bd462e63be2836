import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import { expect, test } from "vitest"
import { client, setup } from "./server.js"

const item = Schema.Struct({
  id: Schema.String,
  seenAt: Schema.optionalKey(Schema.Date),
  starsBy: Schema.optionalKey(Schema.Record(Schema.String, Schema.Int)),
})
const lists = Api.collection("lists", { item })
const notes = Api.collection("notes", { item })

/** Every collection's first item is "1", and its key is the collection's name. */
const backend = (request) => {
  if (request.method === "POST") return request.json({ id: "1", edit_key: request.url.split("/")[3] }, 201)
  return request.method === "DELETE" ? request.send(204) : request.json({ id: "1" })
}

const storage = (entries = {}) => ({
  entries,
  getItem: (name) => entries[name] ?? null,
  setItem: (name, value) => void (entries[name] = value),
  removeItem: (name) => void delete entries[name],
})

const sent = (requests) => requests.map(({ method, url, headers }) => [method, url.slice(8), headers["x-edit-key"]])

test("an edit key goes with writes to its own item only, until the item is deleted", async () => {
  const { run, requests } = await setup(backend)
  expect(await run(lists.create({}))).toEqual({ id: "1" })
  const held = () =>
    Promise.all([lists.hasEditKey("1"), lists.hasEditKey("2"), notes.hasEditKey("1")].map((e) => run(e)))
  expect(await held()).toEqual([true, false, false])
  for (const call of [lists.get(1), lists.update(1, {}), lists.update("2", {}), notes.delete("1"), lists.delete("1")]) {
    await run(call)
  }
  expect(await held()).toEqual([false, false, false])
  expect(sent(requests)).toEqual([
    ["POST", "lists", undefined],
    ["GET", "lists/1", undefined],
    ["PATCH", "lists/1", "lists"],
    ["PATCH", "lists/2", undefined],
    ["DELETE", "notes/1", undefined],
    ["DELETE", "lists/1", "lists"],
  ])
})

test("the stored format never changes, and two collections with one id keep both keys", async () => {
  const editKeys = storage()
  const { url, run, requests } = await setup(backend, { editKeys })
  await run(lists.create({}))
  await run(notes.create({}))
  expect(editKeys.entries).toEqual({
    edit_key_1: "lists",
    edit_owner_1: `${url}/lists`,
    [`edit_key:${url}/notes/1`]: "notes",
  })
  await run(lists.delete("1"))
  await run(notes.delete("1"))
  expect(sent(requests).slice(2)).toEqual([
    ["DELETE", "lists/1", "lists"],
    ["DELETE", "notes/1", "notes"],
  ])
  expect(editKeys.entries).toEqual({})
})

test("a key stored by other code under edit_key_<id> is used", async () => {
  const { run, requests } = await setup(backend, { editKeys: storage({ edit_key_abc: "old" }) })
  await run(lists.update("abc", {}))
  expect(sent(requests)).toEqual([["PATCH", "lists/abc", "old"]])
})

test("a key outlives a new path in baseUrl, but is not for another host", async () => {
  const editKeys = storage()
  const { url, run } = await setup(backend, { editKeys })
  await run(lists.create({}))
  const other = await setup(backend, { editKeys })
  expect(await client({ baseUrl: `${url}/api/v2`, editKeys }).run(lists.hasEditKey("1"))).toBe(true)
  expect(await other.run(lists.hasEditKey("1"))).toBe(false)
})

test("on the server, layers share no keys", async () => {
  const { url, run } = await setup(backend)
  await run(lists.create({}))
  expect(await client({ baseUrl: `${url}/api/v1` }).run(lists.hasEditKey("1"))).toBe(false)
})

test("a failed delete keeps the key", async () => {
  const { run, fail } = await setup((request) => (request.method === "POST" ? backend(request) : request.json({}, 500)))
  await run(lists.create({}))
  await fail(lists.delete("1"))
  expect(await run(lists.hasEditKey("1"))).toBe(true)
})

test("the key is kept even when the rest of the reply does not decode", async () => {
  const { run, fail } = await setup((request) => request.json({ id: 5, editKey: "k" }))
  expect((await fail(lists.create({}))).code).toBe("INVALID_RESPONSE")
  expect(await run(lists.hasEditKey(5))).toBe(true)
})

test("a key that comes without an id is handed over in the error", async () => {
  const { fail } = await setup((request) => request.json({ edit_key: "k" }))
  expect(await fail(lists.create({}))).toMatchObject({ code: "INVALID_RESPONSE", details: { edit_key: "k" } })
})

test("fields are encoded by the item's Schema, and others go along", async () => {
  const { run, requests } = await setup((request) => request.send(204), { wireCase: "snake" })
  expect(await run(lists.update("1", { seenAt: new Date(0), starsBy: { annLee: 1 }, editNote: "x" }))).toBeUndefined()
  expect(requests[0].body).toBe('{"seen_at":"1970-01-01T00:00:00.000Z","stars_by":{"annLee":1},"edit_note":"x"}')
})

test("an item may be a class, updates may be PUTs, and a trailing slash is kept", async () => {
  class List extends Schema.Class("List")({ id: Schema.String }) {}
  const { run, requests } = await setup(backend)
  const classy = Api.collection("lists/", { item: List, updateMethod: "PUT" })
  expect(await run(classy.update("a/b", new List({ id: "1" }), { headers: { "X-Edit-Key": "given" } }))).toBeInstanceOf(
    List,
  )
  expect(sent(requests)).toEqual([["PUT", "lists/a%2Fb/", "given"]])
})

test.for([
  [lists.delete(""), /^id: "" is not/],
  [lists.get(".."), /^id: ".." is not/],
  [lists.get(undefined), /^id: undefined is not/],
  [lists.update("1", { seenAt: "today" }), /^body: .*seenAt/s],
  [lists.create(null), /^fields: null is not/],
])("bad input is refused unsent (%#)", async ([call, message]) => {
  const { fail, requests } = await setup(backend)
  expect((await fail(call)).message).toMatch(message)
  expect(requests).toEqual([])
})

test("an item Schema without fields is refused", () => {
  expect(() => Api.collection("lists", { item: Schema.String })).toThrow(/^item: .* is not a Schema.Struct or Class/)
})
