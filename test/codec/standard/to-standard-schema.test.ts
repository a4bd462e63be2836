import * as TanStack from "@tanstack/router-core"
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { expect, test } from "vitest"

const Films = Search.make(
  {
    query: Schema.String.pipe(Param.withDefault("")),
    page: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
    genres: Schema.Array(Schema.String).pipe(Param.withDefault(["drama"])),
    from: Param.UtcDate,
    film: Param.Base36,
  },
  { keys: { query: "q" }, aliases: { query: ["search"] } },
)
const check = (input, search = Films) => Search.toStandardSchema(search)["~standard"].validate(input)
const from = new Date("2026-03-01")

test.each([
  ["a query", "?q=007&page=2", { query: "007", page: 2 }],
  ["a URL", new URL("https://a.example/?film=10"), { film: 36 }],
  ["an object with searchParams", { searchParams: new URLSearchParams("film=10") }, { film: 36 }],
  ["a record of text", { q: "a", film: "10", genres: "x", other: "1" }, { query: "a", film: 36, genres: ["x"] }],
  ["other spellings", { search: "a", "genres[]": ["x", "y"] }, { query: "a", genres: ["x", "y"] }],
  ["a bracket key that a router has parsed", { "genres[]": [7, "y"] }, { genres: ["7", "y"] }],
  ["typed values", { query: "a", from, film: 10, genres: [] }, { query: "a", from, film: 10, genres: [] }],
  ["what a router made of text", { q: 1984, from: "2026-03-01", genres: [1] }, { query: "1984", from, genres: ["1"] }],
])("it reads %s, and its own output again", (_, input, values) => {
  const result = { value: { ...Films.defaults, ...values } }
  expect(check(input)).toEqual(result)
  expect(check(result.value)).toEqual(result)
})

test.each([
  ["page=0&from=03/04/2026", [["page"], ["from"]], /^page: "0"/],
  [{ page: 1.5, film: "-" }, [["page"], ["film"]], /^page: 1.5/],
  [{ search: { a: 1 } }, [["search"]], /is not a string/],
  [{ q: 662e41 }, [["q"]], /is not a string/],
  [{ q: ["a", "b"] }, [["q"]], /more than one value/],
  [null, [undefined], /Expected a link/],
])("it is strict about %j, and gives each issue's path", (input, paths, message) => {
  const { issues, value } = check(input)
  expect(value).toBeUndefined()
  expect(issues.map(({ path }) => path)).toEqual(paths)
  expect(issues[0].message).toMatch(message)
})

test("required fields, checks across fields and packed keys all count", () => {
  const Range = Search.make(
    Schema.Struct({ min: Schema.Int.pipe(Param.required), max: Schema.Int }).check(
      Schema.makeFilter(({ min, max }) => min <= max || { path: ["max"], issue: "is below min" }),
    ),
  )
  expect(check({}, Range).issues).toEqual([{ path: ["min"], message: "min: is required." }])
  expect(check({ min: 2, max: 1 }, Range).issues).toMatchObject([{ path: ["max"] }])
  const Packed = Search.packed(Films, { key: "s" })
  const record = Object.fromEntries(new URLSearchParams(Packed.encode({ page: 3, film: 5 })))
  expect(check({ ...record, page: 1 }, Packed).value).toMatchObject({ page: 1, film: 5 })
})

test("TanStack Router validates a route's search with it", () => {
  const root = new TanStack.BaseRootRoute()
  const validateSearch = Search.toStandardSchema(Films)
  const route = new TanStack.BaseRoute({ getParentRoute: () => root, path: "/films", validateSearch })
  const history = { location: { pathname: "/", search: "", hash: "", href: "/", state: {} } }
  const router = new TanStack.RouterCore({ routeTree: root.addChildren([route]), history }, () => ({
    createMutableStore: TanStack.createNonReactiveMutableStore,
    createReadonlyStore: TanStack.createNonReactiveReadonlyStore,
    batch: (run) => run(),
  }))
  const open = (query) => router.matchRoutes("/films", TanStack.defaultParseSearch(query)).at(-1)
  expect(open("?q=1984&page=2&from=2026-03-01&genres=a&genres=b").search).toMatchObject({
    query: "1984",
    page: 2,
    from,
    genres: ["a", "b"],
  })
  expect(open("?page=0").searchError.message).toMatch(/page: 0 is not valid/)
})
