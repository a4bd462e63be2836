import { Schema as S } from "effect"
import { EncodeError, Param, Search } from "effect-url-state"
import { arbitrary } from "effect-url-state/testing"
import * as fc from "fast-check"
import { deepStrictEqual } from "node:assert"
import { expect, test } from "vitest"
import { schemas } from "./schemas.js"

// scripts/fuzz.js sets both.
const seed = Number(process.env.FUZZ_SEED ?? 1)
const numRuns = Number(process.env.FUZZ_RUNS ?? 150)
const holds = (promise, ...parts) =>
  test(promise, () => fc.assert(fc.property(...parts), { seed, numRuns, includeErrorInReport: true }), 600_000)

const pieces = (...texts) => fc.array(fc.constantFrom(...texts), { maxLength: 8 }).map((parts) => parts.join(""))
const text = fc.oneof(
  pieces(
    ...'a10.,-+e =?"[]{}:%',
    "%22",
    "%2C",
    "%25",
    "%20",
    "%C3%A9",
    "%F0%9F%99%82",
    "é",
    "null",
    "true",
    "2026-03-01",
  ),
  fc.constantFrom("", "1", "a", "on", "2026-03-01T10:30Z", "[1]", '{"a":1}', "1,2"),
)
const pairs = (keys, value) =>
  fc
    .array(fc.tuple(fc.constantFrom(...keys), fc.option(value, { freq: 8 })), { maxLength: 5 })
    .map((entries) => entries.map(([key, value]) => (value === null ? key : `${key}=${value}`)))
const own = ["k", "k", "k", "%6B", "amp;k", "k[]", "k[1]", "k%5B0%5D"]
const bracketed = ["k[a]", "k[b]", "k[0][a]", "k[a][]", "k[][]", "k[__proto__]", "k[a", "k[%E9]"]
// A final space is not part of a link.
const queries = pairs([...own, ...bracketed, "x", ""], text).map((parts) => parts.join("&").replace(/ $/, "+"))
const anyText = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes))

const samples = (search, seed) => fc.sample(arbitrary(search), { seed, numRuns: 12 })
const url = (query) => new URL(`https://example.test/?${query}`)

holds("a value of any schema comes back from its link", schemas, fc.noShrink(fc.nat()), async ({ schema }, seed) => {
  const search = Search.make({ k: schema })
  for (const values of await samples(search, seed)) {
    const query = search.encode(values)
    expect(url(query).search.slice(1)).toBe(query)
    for (const input of [query, url(query), new URLSearchParams(query)]) {
      deepStrictEqual(search.read(input), { values, issues: [] })
    }
  }
})

// `arbitrary` leaves out what is refused, so this one makes its own values.
const wellFormed = fc.oneof(text, fc.string({ unit: "binary" }))
const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
const ordinary = fc.oneof(
  ...[
    [S.String, wellFormed],
    [S.Finite, finite],
    [S.BigInt, fc.bigInt()],
    [S.Date, fc.date({ noInvalidDate: true })],
    [S.Union([S.String, S.Finite, S.Boolean, S.Null]), fc.oneof(wellFormed, finite, fc.boolean(), fc.constant(null))],
  ].map(([schema, value]) => fc.tuple(fc.constant(schema), fc.array(value, { maxLength: 4 }))),
)
holds("no ordinary value is refused, alone or in any kind of list", ordinary, ([item, items]) => {
  const list = S.Array(item)
  const search = Search.make({
    item,
    list,
    commas: Param.delimited(list),
    json: Param.json(list),
    zip: Param.compressed(list),
  })
  const values = { item: items[0], list: items, commas: items, json: items, zip: items }
  deepStrictEqual(search.decode(url(search.encode(values))), values)
})

const anything = fc.anything({
  key: fc.constantFrom("a", "b", "_tag", "value"),
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  maxDepth: 2,
})
holds("a value of the wrong type is an EncodeError, or a link without issues", schemas, anything, ({ schema }, k) => {
  const search = Search.make({ k: schema })
  let query
  try {
    query = search.encode({ k })
  } catch (error) {
    expect(error).toBeInstanceOf(EncodeError)
    expect(error.field).toBe("k")
    return
  }
  expect(search.read(query).issues).toEqual([])
})

const garbage = fc.oneof(
  anyText,
  queries,
  anyText.map((text) => `/?k=${text}`),
  pieces("k=", "%", "E9", "#", "/", "&"),
)
holds("decode never throws, and gives what the schema accepts", schemas, fc.array(garbage), ({ schema }, inputs) => {
  const search = Search.make({ k: schema })
  for (const input of inputs) {
    const { values, issues } = search.read(input)
    expect(values.k === undefined || S.is(schema)(values.k)).toBe(true)
    for (const { message } of issues) expect(message).not.toContain("throw")
  }
})

holds("all forms of input agree", schemas, queries, ({ schema }, query) => {
  const search = Search.make({ k: schema })
  const params = url(query).searchParams
  const forms = [`?${query}`, `/films?${query}#k=1`, url(query).href, url(query), new Request(url(query))]
  const isUtf8 = ![...params].join().includes("\ufffd")
  const keys = [...new Set(params.keys())]
  // These two have lost any bytes that were not UTF-8, and a record also the order between spellings of one key.
  if (isUtf8) forms.push(params)
  if (isUtf8 && keys.length < 2) forms.push(Object.fromEntries(keys.map((key) => [key, params.getAll(key)])))
  const outcome = (input) => {
    const { values, issues } = search.read(input)
    // Text that is not UTF-8 is quoted as the input spells it.
    return { values, issues: isUtf8 ? issues : issues.map(({ reason }) => reason) }
  }
  for (const input of forms) deepStrictEqual(outcome(input), outcome(query))
})

const Texts = Search.make({ k: S.Array(S.String) }, { keys: { k: "é k" } })
holds(
  "a query is split and unescaped as URLSearchParams does it",
  pairs(["é k", "%C3%A9+k", "%c3%a9%20k", "é", "", "%"], fc.oneof(text, anyText, pieces(..."%CE39A&+"))),
  (parts) => {
    const query = ["x=1", ...parts, "é+k=end"].join("&")
    // Node's parser mangles raw non-ASCII text that follows a stray %, so it is given that text escaped.
    const expected = new URLSearchParams(query.toWellFormed().replace(/[\u0080-\u{10ffff}]/gu, encodeURI)).getAll("é k")
    const { values, issues } = Texts.read(query)
    if (issues.length > 0) expect(expected.join()).toContain("\ufffd")
    else expect(values.k).toEqual(expected)
  },
)

holds(
  "canonical is idempotent and keeps the state",
  schemas,
  queries,
  fc.noShrink(fc.nat()),
  async ({ schema }, query, seed) => {
    const search = Search.make({ k: schema })
    for (const input of [query, ...(await samples(search, seed)).map(search.encode)]) {
      const canonical = search.canonical(input)
      expect(search.canonical(canonical)).toBe(canonical)
      expect(search.decode(canonical)).toEqual(search.decode(input))
    }
  },
)

const Films = Search.make({ k: S.Array(S.String), page: S.Int })
const foreign = ["x", "K", "k2", "%E9", "page[]", "a+b", "__proto__"]
holds(
  "href leaves every foreign byte alone",
  fc.constantFrom(Films, Search.packed(Films, { key: "s" })),
  pairs([...own, "page", ...foreign], fc.oneof(text, fc.constant("%E9"))),
  fc.constantFrom("", "#", "#a?k=1&b"),
  arbitrary(Films),
  (search, parts, hash, patch) => {
    const link = search.href(`/a%2fb/./c?${["first", ...parts].join("&")}${hash}`, patch)
    const [, path, query, after] = /^([^?]*)\?([^#]*)(.*)$/s.exec(link)
    const others = (parts) => parts.filter((part) => ![...own, "page", "s"].includes(part.split("=")[0]))
    expect([path, others(query.split("&")), after]).toEqual(["/a%2fb/./c", ["first", ...others(parts)], hash])
    expect(search.decode(link)).toEqual(patch)
  },
)
