// The design's examples, on the installed package, with neither Svelte nor fast-check.
import assert from "node:assert/strict"
import { Effect } from "effect"
import { UrlState } from "effect-url-state"
import { Api } from "effect-url-state/api"
import { TestNavigation } from "effect-url-state/testing"
import { Films } from "./films.js"

for (const name of ["svelte", "@sveltejs/kit", "fast-check"]) assert.throws(() => import.meta.resolve(name))

const values = Films.decode(new URL("https://example.test/?q=alien&page=abc&film=abc123&from=2026-03-01"))
assert.deepEqual(values, {
  q: "alien",
  page: 1,
  sort: "rating",
  genres: [],
  from: new Date("2026-03-01"),
  film: 623698779,
})
assert.equal(Films.href("/films?q=a&page=4", { q: "b" }), "/films?q=b")

const pages = await Effect.gen(function* () {
  const state = yield* UrlState.make(Films)
  yield* state.update({ page: 2 }, { history: "push" })
  const second = yield* state.get
  yield* TestNavigation.back
  return [second.page, (yield* state.get).page]
}).pipe(Effect.provide(TestNavigation.layer("/films")), Effect.runPromise)
assert.deepEqual(pages, [2, 1])

const fetch = async (url) => Response.json({ asked_for: String(url) })
const layer = Api.layer({ baseUrl: "https://example.test/api/v1", wireCase: "snake", fetch })
const reply = await Api.get(["films", 7]).pipe(Effect.provide(layer), Effect.runPromise)
assert.deepEqual(reply, { askedFor: "https://example.test/api/v1/films/7" })

console.log("ok")
