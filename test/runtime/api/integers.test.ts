import { Schema } from "effect"
import { Api } from "effect-url-state/api"
import { describe, expect, test } from "vitest"
import { setup } from "./server.js"

const long = "9007199254740993"

describe.for([undefined, "snake"])("with wireCase %s", (wireCase) => {
  const answering = (id) => setup((request) => request.send(200, `{"ids":[${id}],"note":"a:${long}"}`), { wireCase })
  const read = (id) => Api.get("a", { response: id && Schema.Struct({ ids: Schema.Array(id), note: Schema.String }) })

  test.for([
    [long, undefined, long],
    [long, Schema.String, long],
    [long, Schema.Json, long],
    [`-${long}`, Schema.NullOr(Schema.BigInt), -BigInt(long)],
    ["9007199254740994", Schema.String, "9007199254740994"],
    ["7", Schema.BigInt, 7n],
    ["9007199254740991", undefined, 9007199254740991],
    ["100000000000000000000", Schema.Number, 1e20],
    ["0.12345678901234567890", Schema.Number, 0.12345678901234568],
  ])("%s keeps its value (%#)", async ([text, schema, value]) => {
    const { run } = await answering(text)
    expect(await run(read(schema))).toEqual({ ids: [value], note: `a:${long}` })
  })

  test("an integer that a number would round is an error that names its field", async () => {
    const { fail } = await answering(long)
    expect(await fail(read(Schema.Number))).toMatchObject({
      code: "INVALID_RESPONSE",
      message: expect.stringContaining(`ids: ${long} would be rounded`),
      details: { ids: [long] },
    })
  })
})

test("a long id addresses its own item and key, and goes back as it came", async () => {
  const { run, requests } = await setup((request) => request.send(200, `{"id":${long},"a":1,"b":1,"edit_key":"k"}`))
  const item = Schema.Struct({ id: Schema.BigInt, a: Schema.Int, b: Schema.Int })
  const posts = Api.collection("posts", { item, updateMethod: "PUT" })
  await run(posts.update((await run(posts.create({}))).id, { a: 2 }))
  expect(requests.at(-1)).toMatchObject({
    url: `/api/v1/posts/${long}`,
    headers: { "x-edit-key": "k" },
    body: `{"id":${long},"a":2,"b":1}`,
  })
})
