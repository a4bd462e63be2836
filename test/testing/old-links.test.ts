import { Schema as S, SchemaGetter, SchemaTransformation } from "effect"
import { Param, Search } from "effect-url-state"
import { checkOldLinks } from "effect-url-state/testing"
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import * as z from "zod"
import { everyParam } from "../codec/every-param.js"

const folder = mkdtempSync(join(tmpdir(), "old-links-"))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
let file
beforeEach(() => {
  vi.stubEnv("CI", "")
  file = join(folder, `${files++}/app.links`)
})
afterEach(() => vi.unstubAllEnvs())

const ledger = () => readFileSync(file, "utf8")
const { make, migrate } = Search
const asSearch = (given) => (S.isSchema(given) ? make({ v: given }) : given)
const or = (schema, value) => schema.pipe(Param.withDefault(value))
const between = (minimum, maximum, schema = S.Int) => schema.check(S.isBetween({ minimum, maximum }))
const codes = Array.from({ length: 300 }, (_, index) => `c${index}`)
const [Codes, FewerCodes] = [S.Literals(codes), S.Literals(codes.toSpliced(217, 1))]
const [AB, A] = [S.Literals(["a", "b"]), S.Literals(["a"])]
const pair = (separator) => Param.delimited(S.Tuple([S.Int, S.Int]), { separator })
const Range = make({ q: S.String, range: pair(":") })
const Ends = make({ q: S.String, min: S.Int, max: S.Int })
const split = ({ range }) => ({ min: range?.[0], max: range?.[1] })
const ordered = S.makeFilter(({ min, max }) => min <= max)
const pack = (search) => Search.packed(search, { key: "s" })
const after = (day) => Param.UtcDate.check(S.isGreaterThanOrEqualToDate(new Date(day)))
const direction = (...words) =>
  S.Literals(words).pipe(
    S.decodeTo(
      S.Boolean,
      SchemaTransformation.transform({ decode: (word) => word !== "up", encode: (down) => (down ? "down" : "up") }),
    ),
  )
const Words = make({ sort: or(S.Literals(["newest", "title"]), "newest") })
const Columns = make({ sort: or(Param.sort(["year", "title"]), [{ id: "year", desc: true }]) })
const byWord = (titleDescends) => (old) => ({
  sort: [old.sort === "newest" ? { id: "year", desc: true } : { id: "title", desc: titleDescends }],
})
const converting = (from, to, decode) =>
  from.pipe(
    S.decodeTo(S.toType(to), { decode: SchemaGetter.transform(decode), encode: SchemaGetter.forbidden(() => "old") }),
  )
const wordsToo = (titleDescends) => {
  const sort = Param.sort(["year", "title"])
  const words = converting(S.Literals(["newest", "title"]), sort, (word) => byWord(titleDescends)({ sort: word }).sort)
  return make({ sort: or(Param.oneOf(sort, words), Columns.defaults.sort) })
}

test.each([
  ["a new field", make({ q: S.String }), make({ page: or(S.Int, 1), q: S.String })],
  ["a new member", A, AB],
  ["a new property", S.Struct({ a: S.Int }), S.Struct({ a: S.Int, b: or(S.Int, 1) })],
  ["a looser check", between(1, 10), between(0, 20, S.Finite)],
  ["a dropped check", S.String.check(S.isMaxLength(5)), S.String],
  [
    "a renamed key with its alias",
    make({ q: S.String }),
    make({ q: S.String }, { keys: { q: "s" }, aliases: { q: ["q"] } }),
  ],
  [
    "a renamed field with its alias",
    make({ p: or(S.Int, 1) }),
    make({ page: or(S.Int, 1) }, { aliases: { page: ["p"] } }),
  ],
  [
    "a field renamed in the code alone",
    make({ text: or(S.String, "a"), id: Param.required(S.Int) }, { keys: { text: "q" } }),
    make({ id: Param.required(S.Int), query: or(S.String, "a") }, { keys: { query: "q" } }),
  ],
  ["a coarser spelling with its oneOf", Param.UnixSeconds, Param.oneOf(Param.UtcDate, Param.UnixSeconds)],
  ["a local spelling with its oneOf", S.Date, Param.oneOf(Param.LocalDate, S.Date)],
  ["another compression with its oneOf", Param.lzString(AB), Param.oneOf(Param.compressed(AB), Param.lzString(AB))],
  [
    "a removed member with its oneOf",
    S.Array(AB),
    S.Array(
      Param.oneOf(
        A,
        converting(S.Literal("b"), A, () => "a"),
      ),
    ),
  ],
  ["other values with their oneOf", Words, wordsToo(false)],
  ["a split key with its migrate", Range, migrate(Ends, make({ range: pair(":") }), split)],
  ["joined keys with their migrate", Ends, migrate(Range, Ends, ({ min = 0, max = 0 }) => ({ range: [min, max] }))],
  ["a restructured key with its migrate", Words, migrate(Columns, Words, byWord(false))],
  ["a packed one with its migrate", pack(Range), pack(migrate(Ends, Range, split))],
  ["a retired key with its migrate", Range, migrate(make({ q: S.String }), Range, () => ({}))],
  ["brackets for JSON", S.Struct({ a: AB }), Param.brackets(S.Struct({ a: AB }))],
  ["a checksum", Param.compressed(AB), Param.compressed(AB, { checksum: true })],
  ["packing", Range, pack(Range)],
])("passes %s, and only appends", (_, before, now) => {
  checkOldLinks(asSearch(before), file)
  const first = ledger()
  checkOldLinks(asSearch(now), file)
  const second = ledger()
  expect(second.startsWith(first)).toBe(true)
  checkOldLinks(asSearch(now), file)
  expect(ledger()).toBe(second)
})

const [key, removed, fallback, meaning, refused] = [
  "List the old key in its aliases",
  "no field reads",
  "the default of",
  "as another value",
  "refuses what it took",
]

test.each([
  ["a renamed key", make({ q: S.String }), make({ q: S.String }, { keys: { q: "s" } }), key],
  ["a renamed field", make({ q: S.String }), make({ query: S.String }), removed],
  ["a removed field", Range, make({ q: S.String }), removed],
  ["a removed flag", make({ a: Param.Flag, b: Param.Flag }), make({ a: Param.Flag }), removed],
  ["swapped keys", Ends, make(Ends.fields, { keys: { min: "max", max: "min" } }), meaning],
  ["a removed alias", make({ q: S.String }, { aliases: { q: ["s"] } }), make({ q: S.String }), key],
  ["a renamed packed key", pack(Range), Search.packed(Range, { key: "t" }), key],
  ["a changed default", or(S.Int, 1), or(S.Int, 2), fallback],
  ["a new default", S.Int, or(S.Int, 1), fallback],
  ["a removed default", or(S.Int, 1), S.Int, fallback],
  [
    "a default that changed with its name",
    make({ p: or(S.Int, 1) }),
    make({ n: or(S.Int, 2) }, { aliases: { n: ["p"] } }),
    fallback,
  ],
  ["a new required field", make({ q: S.String }), make({ q: S.String, id: Param.required(S.Int) }), "is required"],
  ["one member of 300", Codes, FewerCodes, refused],
  ["one member in a list", S.Array(Codes), S.Array(FewerCodes), refused],
  ["one member in a set", S.ReadonlySet(AB), S.ReadonlySet(A), refused],
  ["one member in a record", S.Record(S.String, AB), S.Record(S.String, A), refused],
  ["one member in an Option", S.Option(AB), S.Option(A), refused],
  ["one member in a class", S.Class("C")({ a: AB }).annotate({}), S.Class("C")({ a: A }).annotate({}), refused],
  [
    "one member in a blob",
    Param.compressed(S.Struct({ a: S.Int, b: AB })),
    Param.compressed(S.Struct({ a: S.Int, b: A })),
    refused,
  ],
  ["one member in brackets", Param.brackets(S.Struct({ a: AB })), Param.brackets(S.Struct({ a: A })), refused],
  ["an open end", Param.delimited(S.Tuple([S.Int, S.UndefinedOr(S.Int)]), { separator: ":" }), pair(":"), refused],
  ["one member of a template", S.TemplateLiteral([S.Int, AB]), S.TemplateLiteral([S.Int, A]), refused],
  ["one member of an enum", S.Enum({ A: 1, B: 2 }), S.Enum({ A: 1 }), refused],
  ["one member of Zod's enum", Param.fromStandard(z.enum(["a", "b"])), Param.fromStandard(z.enum(["a"])), refused],
  ["one name to sort by", Param.sort(["a", "b", "c"]), Param.sort(["a", "c"]), refused],
  ["one synonym", direction("up", "down", "desc"), direction("up", "down"), refused],
  ["null", S.NullOr(S.Int), S.Int, refused],
  ["a property", S.Struct({ a: S.Int, b: S.Int }), S.Struct({ a: S.Int }), meaning],
  ["a property that became required", S.Struct({ a: S.optionalKey(S.Int) }), S.Struct({ a: S.Int }), refused],
  ["another base", Param.Base36, S.Int, refused],
  ["counting from 0", Param.Index, S.Natural, meaning],
  ["another unit", Param.UnixSeconds, Param.UnixMillis, meaning],
  [
    "a oneOf whose new format takes the old text",
    Param.UnixMillis,
    Param.oneOf(Param.UnixSeconds, Param.UnixMillis),
    meaning,
  ],
  ["another time zone", Param.UtcDate, Param.LocalDate, meaning],
  ["a day for an instant", S.Date, Param.UtcDate, refused],
  ["another separator", pair(":"), pair("_"), refused],
  ["a list of text in one key", S.Array(S.String), Param.delimited(S.Array(S.String)), meaning],
  [
    "a dropped older format",
    or(S.Array(Param.oneOf(Param.UtcDate, Param.UnixSeconds)), []),
    or(S.Array(Param.UtcDate), []),
    refused,
  ],
  ["a dropped migration", migrate(Ends, Range, split), Ends, key],
  ["a migration that misreads", Words, migrate(Columns, Words, byWord(true)), meaning],
  ["a oneOf that misreads", Words, wordsToo(true), meaning],
  [
    "a changed convert",
    migrate(Ends, Range, split),
    migrate(Ends, Range, ({ range }) => ({ min: range?.[1] })),
    meaning,
  ],
  [
    "a default changed beside a migration",
    make({ n: or(S.Int, 1) }),
    migrate(make({ n: or(S.Int, 2) }), make({ n: or(S.Int, 1) }), () => ({})),
    fallback,
  ],
  ["a lower maximum", between(1, 1000), between(1, 999), refused],
  ["a higher minimum", or(between(1900, 2030), 2000), or(between(1901, 2030), 2000), refused],
  ["an end that became exclusive", between(0, 1, S.Finite), between(0, 1, S.Finite).check(S.isLessThan(1)), refused],
  ["a first maximum", S.Int, S.Int.check(S.isLessThan(1e12)), refused],
  ["integers only", between(0, 10, S.Finite), between(0, 10), refused],
  ["a bigint's maximum", S.BigInt, S.BigInt.check(S.isLessThanBigInt(2n ** 64n)), refused],
  [
    "a filter of one's own",
    S.Int.check(S.makeFilter((n) => n < 77)),
    S.Int.check(S.makeFilter((n) => n < 76)),
    refused,
  ],
  ["Zod's maximum", Param.fromStandard(z.number().max(50)), Param.fromStandard(z.number().max(49)), refused],
  ["a shorter text", S.String.check(S.isMaxLength(80)), S.String.check(S.isMaxLength(79)), refused],
  ["a first longest text", S.String, S.String.check(S.isMaxLength(2000)), refused],
  ["a longer shortest text", S.NonEmptyString, S.String.check(S.isMinLength(2)), refused],
  [
    "a narrower pattern",
    S.String.check(S.isPattern(/^[a-z][\w-]*$/)),
    S.String.check(S.isPattern(/^[a-z]\w*$/)),
    refused,
  ],
  ["a shorter list", S.Array(S.Int), S.Array(S.Int).check(S.isMaxLength(100)), refused],
  [
    "a shorter unique list",
    ...[20, 19].map((most) => S.Array(S.Int).check(S.isUnique(), S.isMaxLength(most))),
    refused,
  ],
  ["a list without repeats", S.Array(AB), S.Array(AB).check(S.isUnique()), refused],
  ["a later first day", after("2001-01-01"), after("2001-01-02"), refused],
  ["a lower limit", make({ v: S.String }), make({ v: S.String }, { limits: { maxLength: 500 } }), refused],
  ["a new check across fields", Ends, make(S.Struct(Ends.fields).check(ordered)), refused],
  [
    "a member that needs another field",
    ...[AB, A].map((v) => make(S.Struct({ v, on: Param.Flag }).check(S.makeFilter(({ v, on }) => v !== "b" || on)))),
    refused,
  ],
])("fails for %s, until it is accepted", (_, before, now, cure) => {
  checkOldLinks(asSearch(before), file)
  const recorded = ledger()
  expect(() => checkOldLinks(asSearch(now), file)).toThrow(cure)
  expect(ledger()).toBe(recorded)
  checkOldLinks(asSearch(now), file, { update: true })
  checkOldLinks(asSearch(now), file)
})

test("a failure names the link, both values and the cure", () => {
  checkOldLinks(make({ sort: S.Literals(["year", "rank"]), page: or(S.Int, 1) }), file)
  expect(() => checkOldLinks(make({ sort: S.Literals(["year"]), page: or(S.Int, 0) }), file)).toThrow(`
  link:  ? (line 4)
  was:   {"page":1}
  now:   {"page":0}
  cure:  the default of "page" changed, and links leave defaults out. Restore it.

  link:  ?sort=rank (line 6)
  was:   {"sort":"rank"}
  now:   {"sort":undefined}
  issue: sort: "rank" is not "year".
  cure:  "sort" refuses what it took.`)
})

describe("the ledger", () => {
  const Tree = S.Struct({ name: AB, children: S.Array(S.suspend(() => Tree)) })
  const others = [Tree, S.URL, S.Duration, S.DateTimeUtc, S.DateTimeZoned, S.Json, S.ReadonlyMap(AB, S.Int), S.Trim]

  test.each([
    ...everyParam,
    ["dates of both kinds", Param.compressed(S.Struct({ utc: Param.UtcDate, local: S.Array(Param.LocalDate) }))],
    ...others.map((schema, index) => [`schema ${index}`, schema]),
  ])("of %s is small, and the same in any time zone", (_, schema) => {
    vi.stubEnv("TZ", "Pacific/Kiritimati")
    checkOldLinks(asSearch(schema), file)
    const recorded = ledger()
    vi.stubEnv("TZ", "America/Los_Angeles")
    expect(new Date(0).getHours()).toBe(16)
    checkOldLinks(asSearch(schema), file)
    rmSync(file)
    checkOldLinks(asSearch(schema), file)
    expect(ledger()).toBe(recorded)
    expect(recorded).toMatch(/^\?v/m)
    expect(recorded.length).toBeLessThan(4000)
  })

  test("takes links of the user's own, with or without values", () => {
    checkOldLinks(Ends, file)
    appendFileSync(
      file,
      '\n# From the newsletter\nhttps://shop.test/?utm=a&min=77\n?q=%C2%ABundefined {"q":"«undefined"}',
    )
    checkOldLinks(Ends, file)
    expect(ledger()).toMatch(/"«undefined"}\nhttps:\/\/shop.test\/\?utm=a&min=77 {2}{"min":77}\n$/)
    const unlucky = make({ ...Ends.fields, min: S.Int.check(S.makeFilter((n) => n !== 77)) })
    expect(() => checkOldLinks(unlucky, file)).toThrow("https://shop.test/?utm=a&min=77")
    checkOldLinks(unlucky, file, { update: true })
    expect(ledger()).toContain("# From the newsletter\n?q=")
  })

  test("may have Windows line ends", () => {
    checkOldLinks(make({ a: AB }), file)
    writeFileSync(file, ledger().replaceAll("\n", "\r\n"))
    checkOldLinks(make({ a: AB, b: AB }), file)
    expect(ledger()).toContain('?b=b  {"b":"b"}\r\n')
  })

  test.each(["?q=a {q: 1}", "?q=a b", "======="])("names a line that it cannot read: %s", (line) => {
    checkOldLinks(make({}), file)
    writeFileSync(file, `# links\n${line}\n`)
    expect(() => checkOldLinks(Ends, file, { update: true })).toThrow("app.links:2 is not a link")
  })

  test("asks for a link where it finds no value", () => {
    const search = make({ code: S.String.check(S.makeFilter((text) => text === "open sesame")) })
    expect(() => checkOldLinks(search, file)).toThrow('found no value that "code" takes')
    appendFileSync(file, "?code=open+sesame\n")
    checkOldLinks(search, file)
    expect(ledger()).toContain('{"code":"open sesame"}')
  })
})

test("in CI nothing is written, and neither a missing file nor update passes", () => {
  const run = (ci, ...args) => {
    vi.stubEnv("CI", ci)
    checkOldLinks(args[0], file, args[1])
  }
  expect(() => run("true", Range)).toThrow("does not exist")
  expect(existsSync(file)).toBe(false)
  run("", Range)
  const recorded = ledger()
  run("1", make({ ...Range.fields, page: S.Int }))
  expect(() => run("true", Ends, { update: true })).toThrow("would open differently")
  expect(ledger()).toBe(recorded)
})
