import { Effect, type Layer, Schema } from "effect"
import type { HttpClient } from "effect/http"
import { Api, ApiError } from "effect-url-state/api"
import { expectTypeOf, test } from "vitest"

const Film = Schema.Struct({ id: Schema.Int, released: Schema.Date })
type Film = typeof Film.Type
type Call<A> = Effect.Effect<A, ApiError, Api.Client>

test("a call gives what its Schema decodes, and unknown without one", () => {
  expectTypeOf(Api.get("film", { response: Film })).toEqualTypeOf<Call<Film>>()
  expectTypeOf(Api.post("film", { body: 1 })).toEqualTypeOf<Call<unknown>>()
  expectTypeOf(Api.search("films", { item: Film })).toEqualTypeOf<Call<Api.Page<Film>>>()
  // @ts-expect-error nothing says that the reply is a film
  Api.get("film") satisfies Call<Film>
})

test("a body must fit its request Schema, and a GET has none", () => {
  expectTypeOf(Api.put("film", { request: Film, body: { id: 1, released: new Date() } })).toEqualTypeOf<Call<unknown>>()
  // @ts-expect-error released is missing
  Api.put("film", { request: Film, body: { id: 1 } })
  // @ts-expect-error no body
  Api.get("film", { body: 1 })
})

test("a collection takes a struct or a class, and the layer takes any fetch", () => {
  class List extends Schema.Class<List>("List")({ id: Schema.String }) {}
  expectTypeOf(Api.collection("films", { item: Film })).toEqualTypeOf<Api.Collection<Film>>()
  expectTypeOf(Api.collection("lists", { item: List }).get("a")).toEqualTypeOf<Call<List>>()
  expectTypeOf({ baseUrl: "/", fetch, editKeys: sessionStorage }).toExtend<Api.Options>()
})

test("a collection takes encodeKeys, and its id is one of the item's fields", () => {
  const item = Film.pipe(Schema.encodeKeys({ released: "release_date" }))
  expectTypeOf(Api.collection("films", { item, id: "id", envelope: "film" })).toEqualTypeOf<Api.Collection<Film>>()
  // @ts-expect-error no such field
  Api.collection("films", { item: Film, id: "slug" })
})

test("request gives the body beside the headers, and read may declare its body", () => {
  expectTypeOf(Effect.map(Api.request("GET", "film", { response: Film }), ({ body }) => body)).toEqualTypeOf<
    Call<Film>
  >()
  const read = ({ body }: { body: { rows: Array<unknown> } }) => ({ items: body.rows })
  expectTypeOf(Api.search("films", { item: Film, read })).toEqualTypeOf<Call<Api.Page<Film>>>()
})

test("headers may come later, and layerHttpClient needs a client", () => {
  Api.layer({ baseUrl: "/", headers: async () => ({ a: "b" }), init: { credentials: "include" } })
  const layer = Api.layerHttpClient({ baseUrl: "/", headers: () => Effect.succeed({ a: "b" }) })
  expectTypeOf(layer).toEqualTypeOf<Layer.Layer<Api.Client, never, HttpClient.HttpClient>>()
})

test("instanceof narrows to ApiError", () => {
  const error: unknown = undefined
  if (error instanceof ApiError) expectTypeOf(error).toEqualTypeOf<ApiError>()
})
