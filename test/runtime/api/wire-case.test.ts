import { Option, Schema } from "effect"
import { Api } from "effect-url-state/api"
import { expect, test } from "vitest"
import { setup } from "./server.js"

const { Struct, Record, String: Text, Int, Literal } = Schema
const Cast = Struct({ fullName: Text })
const Tree = Struct({
  byName: Record(
    Text,
    Schema.suspend(() => Tree),
  ),
})
class Review extends Schema.Class("Review")({ starCount: Int, votesBy: Record(Text, Int) }) {}
const Either = Schema.Union([
  Struct({ theKind: Literal("one"), theData: Cast }),
  Struct({ theKind: Literal("many"), theData: Record(Text, Text) }),
])

const echo = (request) => request.send(200, request.body)

test.for([
  ["deep keys", undefined, { aB: [{ cD: "some_valueHere" }] }, { a_b: [{ c_d: "some_valueHere" }] }],
  ["keys that are not names", undefined, { _id: 1, "en-US": 2, NYC: 3, line_1: 4 }, "same"],
  ["keys that would collide", undefined, { aB: 1, a_b: 2 }, "same"],
  ["__proto__", undefined, JSON.parse('{"__proto__":{"a":1}}'), "same"],
  [
    "acronyms",
    Struct({ posterURL: Text, castIDs: Int }),
    { posterURL: "", castIDs: 1 },
    { poster_url: "", cast_ids: 1 },
  ],
  ["a field declared in snake_case", Struct({ a_b: Int }), { a_b: 1 }, "same"],
  [
    "a Record",
    Struct({ byRole: Record(Text, Cast) }),
    { byRole: { best_boy: { fullName: "A" }, keyGrip: { fullName: "B" } } },
    { by_role: { best_boy: { full_name: "A" }, keyGrip: { full_name: "B" } } },
  ],
  [
    "a Record inside optional, nullable and list",
    Struct({ allOf: Schema.optional(Schema.NullOr(Schema.Array(Record(Text, Int)))) }),
    { allOf: [{ a_b: 1, cD: 2 }] },
    { all_of: [{ a_b: 1, cD: 2 }] },
  ],
  [
    "a tuple",
    Schema.Tuple([Cast, Record(Text, Int)]),
    [{ fullName: "A" }, { fullName: 1 }],
    [{ full_name: "A" }, { fullName: 1 }],
  ],
  [
    "a struct with a rest",
    Schema.StructWithRest(Cast, [Record(Text, Text)]),
    { fullName: "A", a_b: "", cD: "" },
    { full_name: "A", a_b: "", cD: "" },
  ],
  ["recursion", Tree, { byName: { a_b: { byName: {} } } }, { by_name: { a_b: { by_name: {} } } }],
  ["a class", Review, new Review({ starCount: 1, votesBy: { a_b: 1 } }), { star_count: 1, votes_by: { a_b: 1 } }],
  [
    "a union's struct",
    Either,
    { theKind: "one", theData: { fullName: "A" } },
    { the_kind: "one", the_data: { full_name: "A" } },
  ],
  [
    "a union's Record",
    Either,
    { theKind: "many", theData: { full_name: "A" } },
    { the_kind: "many", the_data: { full_name: "A" } },
  ],
  ["an Option", Schema.Option(Cast), Option.some({ fullName: "A" }), { _tag: "Some", value: { full_name: "A" } }],
  ["Schema.Json", Struct({ rawData: Schema.Json }), { rawData: { aB: { c_d: 1 } } }, { raw_data: { aB: { c_d: 1 } } }],
  ["Schema.Unknown", Struct({ rawData: Schema.Unknown }), { rawData: { aB: 1 } }, { raw_data: { a_b: 1 } }],
  [
    "a date and a bigint",
    Struct({ seenAt: Schema.Date, n: Schema.BigInt }),
    { seenAt: new Date(0), n: 1n },
    { seen_at: "1970-01-01T00:00:00.000Z", n: "1" },
  ],
])("snake case goes there and back with %s", async ([, schema, value, wire]) => {
  const { run, requests } = await setup(echo, { wireCase: "snake" })
  expect(await run(Api.post("echo", { body: value, request: schema, response: schema }))).toEqual(value)
  expect(requests[0].body).toBe(JSON.stringify(wire === "same" ? value : wire))
})

test("with no request Schema, the response's tells which keys of the body are data", async () => {
  const { run, requests } = await setup(echo, { wireCase: "snake" })
  await run(Api.put("echo", { body: { starCount: 1, votesBy: { annLee: 1 }, editNote: "" }, response: Review }))
  expect(JSON.parse(requests[0].body)).toEqual({ star_count: 1, votes_by: { annLee: 1 }, edit_note: "" })
})

test("a field is found however the server breaks its words", async () => {
  const { run } = await setup((request) => request.json({ address_line_1: "a" }), { wireCase: "snake" })
  expect(await run(Api.get("a", { response: Struct({ addressLine1: Text }) }))).toEqual({ addressLine1: "a" })
})

test("without wireCase no key changes", async () => {
  const { run, requests } = await setup(echo)
  expect(await run(Api.post("echo", { query: { aB: 1 }, body: { aB: 1, c_d: 2 } }))).toEqual({ aB: 1, c_d: 2 })
  expect(requests[0]).toMatchObject({ url: "/api/v1/echo?aB=1", body: '{"aB":1,"c_d":2}' })
})

// The engine guesses a key from the one before it, so that one must be new to this process.
test.for([
  ["a reply", undefined, "replied"],
  ["a snake-cased body", "snake", "sent"],
])("%s keeps its escaped keys, which Node 24's JSON.parse can mix up", async ([, wireCase, first]) => {
  const { run, requests } = await setup(echo, { wireCase })
  for (const key of ["\\", "\n"]) {
    const body = { [first]: 1, [key]: 1 }
    expect(await run(Api.post("notes", { body }))).toEqual(body)
    expect(requests.at(-1).body).toBe(JSON.stringify(body))
  }
})

test.for([
  [Struct({ addressLine1: Text, imdbID: Text }), { address_line_1: "a", imdbid: "b" }],
  [
    Struct({ home: Struct({ line1: Text }), work: Struct({ line1: Text }) }),
    { home: { line_1: "" }, work: { line1: "" } },
  ],
  [undefined, { address_line_1: 1, a_b_c: 2, keptCamel: 3 }],
])("a key is written as it was read (%#)", async ([schema, wire]) => {
  const { run, requests } = await setup((request) => request.json(wire), { wireCase: "snake" })
  await run(Api.put("a/1", { body: await run(Api.get("a/1", { response: schema })), request: schema }))
  expect(JSON.parse(requests[1].body)).toEqual(wire)
})

test("each part of an API keeps its own spelling, and one that was never read takes another's", async () => {
  const replies = { a: { line1: "", fontSize: 1 }, b: { line_1: "" } }
  const answer = (request) => request.json(replies[request.url.at(-1)] ?? {})
  const { run, requests } = await setup(answer, { wireCase: "snake" })
  const response = Struct({ line1: Schema.optionalKey(Text) })
  for (const path of "ab") await run(Api.get(path, { response }))
  for (const path of "abc") await run(Api.put([path, 1], { body: { line1: "", fontSize: 1 } }))
  expect(requests.slice(2).map(({ body }) => Object.keys(JSON.parse(body)).join())).toEqual([
    "line1,fontSize",
    "line_1,font_size",
    "line_1,font_size",
  ])
})

test.for([
  [Struct({ starCount: Int, votesBy: Record(Text, Int) }), (value) => value],
  [Review, (value) => new Review(value)],
])("a key that encodeKeys sets is sent as it is (%#)", async ([schema, make]) => {
  const { run, requests } = await setup(echo, { wireCase: "snake" })
  const request = Schema.Array(schema.pipe(Schema.encodeKeys({ starCount: "numStars" })))
  const body = [make({ starCount: 1, votesBy: {} })]
  expect(await run(Api.post("echo", { body, request, response: request }))).toEqual(body)
  expect(requests[0].body).toBe('[{"numStars":1,"votes_by":{}}]')
})
