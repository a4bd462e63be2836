import { type Effect, Schema } from "effect"
import { Api, type ApiError } from "effect-url-state/api"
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
