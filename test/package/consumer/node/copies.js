// Whatever one copy makes, the other takes as its own.
import assert from "node:assert/strict"
import { readFileSync, rmSync } from "node:fs"
import * as library from "library"
import * as app from "./library.js"

const fieldsOf = ({ Param, Schema: S }) => {
  const View = S.Struct({ zoom: S.Finite, day: Param.UtcDate, seen: S.Option(S.Date) })
  const view = S.decodeSync(S.toCodecJson(View))({ zoom: 2, day: "2026-03-01", seen: { _tag: "None" } })
  const day = new Date("2026-03-01")
  return {
    row: [Param.Index.pipe(Param.withDefault(0)), 1],
    flag: [Param.Flag, true],
    id: [Param.Base36.pipe(Param.required), 35],
    days: [S.Array(Param.oneOf(Param.UtcDate, Param.UnixSeconds)), [day]],
    pair: [Param.delimited(S.Tuple([S.Int, Param.UtcDate])), [1, day]],
    sort: [Param.sort(["year"]), [{ id: "year", desc: true }]],
    either: [S.Union([S.Literal("all"), S.Int.check(S.isGreaterThan(0))]), 3],
    view: [View, view],
    blob: [Param.compressed(View), view],
  }
}
const part = (table, index) => Object.fromEntries(Object.entries(table).map(([name, row]) => [name, row[index]]))
const json = (value) => JSON.parse(JSON.stringify(value))

const thrown = (run) => {
  try {
    run()
  } catch (error) {
    return error
  }
}

const compose = async (ours, theirs) => {
  const { Effect, Param, Schema: S, Search, UrlState } = ours
  const table = fieldsOf(theirs)
  const [fields, values] = [part(table, 0), part(table, 1)]
  const Theirs = theirs.Search.make(fields)
  const good = Theirs.encode(values)
  const bad = Object.keys(fields).map((name) => `${name}=%21`)

  const Own = Search.make({ q: S.String })
  const wrapped = Object.entries(fields).map(([name, schema]) => [name, Param.oneOf(schema)])
  for (const search of [Search.make(fields), Search.make(Object.fromEntries(wrapped)), Search.merge(Own, Theirs)]) {
    assert.equal(search.encode(values), good)
    assert.deepEqual(json(search.read(good)), json({ values, issues: [] }))
    assert.deepEqual(json(search.read(bad.join("&"))), json(Theirs.read(bad.join("&"))))
    assert.equal(search.read(bad.join("&")).issues.length, bad.length)
  }
  assert.deepEqual(Search.toJsonSchema(Theirs), theirs.Search.toJsonSchema(Theirs))
  assert.equal(S.decodeSync(Search.toQuerySchema(Theirs))({ id: "z" }).id, 35)
  assert.equal(Search.toStandardSchema(Theirs)["~standard"].validate({ id: 1, row: -1 }).issues.length, 1)

  const Plain = theirs.Search.make({ tab: theirs.Schema.Int })
  const Old = theirs.Search.make({ n: theirs.Param.Base36 })
  const Migrated = theirs.Search.migrate(Plain, Old, ({ n }) => ({ tab: n }))
  const Packed = Search.packed(Own, { key: "s" })
  for (const tabs of [Migrated, Search.migrate(Plain, Old, ({ n }) => ({ tab: n }))]) {
    const both = Search.prefix(Search.merge(tabs, Packed), "a.")
    assert.equal(both.href("/?a.n=z", { q: "x" }), `/?a.tab=35&${Search.prefix(Packed, "a.").encode({ q: "x" })}`)
  }

  const ledgers = [ours, theirs].map(({ checkOldLinks }) => {
    rmSync("copies.links", { force: true })
    checkOldLinks(Search.pick(Theirs, ["row", "days", "either", "view"]), "copies.links")
    return readFileSync("copies.links", "utf8")
  })
  assert.equal(ledgers[0], ledgers[1])

  const refusal = thrown(() => Theirs.encode({ row: -1 }))
  assert(refusal instanceof ours.EncodeError && !(refusal instanceof ours.DecodeError))
  assert(!(refusal instanceof class extends ours.EncodeError {}))
  assert((await Effect.runPromise(Effect.flip(Theirs.decodeEffect("")))) instanceof ours.DecodeError)

  await Effect.gen(function* () {
    const [first, second] = [yield* UrlState.make(Theirs), yield* theirs.UrlState.make(Own)]
    yield* Effect.all([first.update({ row: 1 }), second.update({ q: "a" })], { concurrency: 2 })
    assert.equal(yield* ours.TestNavigation.url, "/?row=2&q=a")
    assert((yield* Effect.flip(first.update({ row: -1 }))) instanceof ours.EncodeError)
    yield* ours.TestNavigation.failNext
    assert((yield* Effect.flip(first.update({ row: 2 }))) instanceof ours.NavigationError)
  }).pipe(Effect.provide(theirs.TestNavigation.layer("/")), Effect.runPromise)

  const api = theirs.Api.layer({
    baseUrl: "https://example.test",
    fetch: async () => new Response("", { status: 404 }),
  })
  assert(
    (await ours.Api.get("films").pipe(Effect.flip, Effect.provide(api), Effect.runPromise)) instanceof ours.ApiError,
  )
}

delete process.env.CI
await compose(app, library)
await compose(library, app)

const doubled = { "effect-url-state": app.Search !== library.Search, effect: app.Schema !== library.Schema }
const names = Object.keys(doubled).filter((name) => doubled[name])
console.log(`ok with two of ${names.join(" and ")}`)
