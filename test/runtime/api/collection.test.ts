import { Effect, Schema } from "effect"
import { Api } from "effect-url-state/api"
import { describe, expect, test, vi } from "vitest"
import { CurrentSave } from "../../../src/runtime/internal/current-save.js"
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

const Party = Schema.Struct({ id: Schema.Int, shortcode: Schema.String })
const party = { id: 1, shortcode: "xy" }

test.for([
  ["beside the item", { party, edit_key: "k" }],
  ["inside the item", { party: { ...party, editKey: "k" } }],
  ["in a flat reply", { ...party, edit_key: "k" }],
])("an envelope is unwrapped, and a key %s is kept by the shortcode", async ([, reply]) => {
  const parties = Api.collection("parties", { item: Party, envelope: "party", id: "shortcode" })
  const editKeys = storage()
  const { run, requests } = await setup((request) => request.json(reply), { editKeys })
  for (const call of [parties.create({}), parties.get("xy"), parties.update("xy", {})]) {
    expect(await run(call)).toEqual(party)
  }
  expect([editKeys.entries.edit_key_xy, sent(requests)[2]]).toEqual(["k", ["PATCH", "parties/xy", "k"]])
})

test("a flat item keeps a field that is named like its envelope", async () => {
  const reply = { id: 1, party }
  const { run } = await setup((request) => request.json(reply))
  const guests = Api.collection("guests", { item: Schema.Struct({ id: Schema.Int, party: Party }), envelope: "party" })
  expect(await run(guests.get(1))).toEqual(reply)
})

test("an item's encodeKeys names the keys that are sent, and that of its id", async () => {
  const item = Schema.Struct({ code: Schema.String, zip: Schema.Date, fullName: Schema.String }).pipe(
    Schema.encodeKeys({ code: "Ref", zip: "postalCode" }),
  )
  const people = Api.collection("people", { item, id: "code" })
  const reply = { Ref: "a", postalCode: new Date(0), full_name: "A", edit_key: "k" }
  const { run, requests } = await setup((request) => request.json(reply), { wireCase: "snake" })
  await run(people.create({ zip: new Date(0), fullName: "A" }))
  expect(requests[0].body).toBe('{"postalCode":"1970-01-01T00:00:00.000Z","full_name":"A"}')
  expect(await run(people.hasEditKey("a"))).toBe(true)
})

test("an update whose reply shows that a key was misspelt is sent again, spelt as the server does", async () => {
  const stored = { id: 1, line_1: "old" }
  const answer = (request) => request.json(Object.assign(stored, { line_1: JSON.parse(request.body).line_1 ?? "old" }))
  const { run, requests } = await setup(answer, { wireCase: "snake" })
  const homes = Api.collection("homes", { item: Schema.Struct({ id: Schema.Int, line1: Schema.String }) })
  expect(await run(homes.update(1, { line1: "new" }))).toEqual({ id: 1, line1: "new" })
  await run(homes.update(1, { line1: "newer" }))
  expect(requests.map(({ body }) => body)).toEqual(['{"line1":"new"}', '{"line_1":"new"}', '{"line_1":"newer"}'])
})

describe("an update by PUT", () => {
  const item = Schema.Struct({ id: Schema.Int, name: Schema.String, note: Schema.optionalKey(Schema.String) })
  const notes = Api.collection("notes", { item, updateMethod: "PUT", envelope: "data" })
  const stored = { id: 1, name: "old", note: "kept", other: true }

  test.for([
    [{ name: "new" }, { ...stored, name: "new" }],
    [
      { id: 1, name: "new" },
      { id: 1, name: "new" },
    ],
    [
      { name: "new", note: "" },
      { name: "new", note: "" },
    ],
  ])("of %o sends %o", async ([fields, body]) => {
    const { run, requests } = await setup((request) => request.json({ data: stored }))
    await run(notes.update(1, fields))
    expect(JSON.parse(requests.at(-1).body)).toEqual(body)
  })

  test("sends nothing if the rest of the item cannot be read", async () => {
    const { fail, requests } = await setup((request) => request.json({ error: "none" }))
    expect((await fail(notes.update(1, { name: "new" }))).code).toBe("INVALID_RESPONSE")
    expect(requests).toMatchObject([{ method: "GET" }])
  })

  test("of a save's patch sends its whole value at once, with keepalive", async () => {
    const own = vi.fn(fetch)
    const { run, requests } = await setup((request) => request.send(204), { fetch: own })
    const save = { patch: { name: "new" }, value: { id: 1, name: "new", note: "kept" } }
    const saving = run(Effect.provideService(notes.update(1, save.patch), CurrentSave, save))
    // A page that is being left runs no more tasks.
    expect(own.mock.calls).toMatchObject([[expect.any(String), { method: "PUT", keepalive: true }]])
    await saving
    expect(JSON.parse(requests[0].body)).toEqual(save.value)
  })
})

test("a layer for many users keeps no one's key in its memory", async () => {
  const { run } = await setup(backend, { shared: false })
  await run(lists.create({}))
  expect(await run(lists.hasEditKey("1"))).toBe(false)
})

test("a delete whose reply was lost forgets the key when its retry finds nothing", async () => {
  const { run } = await setup((request, count) =>
    [backend, (it) => it.drop(), (it) => it.json({}, 404)][count - 1](request),
  )
  await run(lists.create({}))
  await run(lists.delete("1"))
  expect(await run(lists.hasEditKey("1"))).toBe(false)
})

test.for([
  [{ id: "slug" }, 'id: "slug" is not a field of the item'],
  [{ envelope: true }, "envelope: true is not a key"],
])("a collection refuses %o", ([options, message]) => {
  expect(() => Api.collection("lists", { item, ...options })).toThrow(message)
})
