// format-1.json holds links that are out in the world. Add to it, but never change or regenerate an entry.
import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { afterAll, beforeAll, expect, test, vi } from "vitest"
import links from "./format-1.json" with { type: "json" }

const View = S.Struct({ zoom: S.Finite, at: S.Date, id: Param.Base36, tags: S.Array(S.String) })
const Everything = Search.make({
  text: S.String,
  number: S.Finite,
  bigint: S.BigInt,
  boolean: S.Boolean,
  literal: S.Literals(["year", 25]),
  date: S.Date,
  texts: S.Array(S.String),
  numbers: S.Array(S.Int),
  view: View,
  grid: S.Array(S.Array(S.Int)),
  union: S.Union([S.String, S.Finite, S.Null]),
  set: S.ReadonlySet(S.Int),
  map: S.ReadonlyMap(S.String, S.Int),
  option: S.Option(S.Int),
  zoned: S.DateTimeZoned,
  flag: Param.Flag,
  index: Param.Index,
  id: Param.Base36,
  bigId: Param.Base36BigInt,
  hex: Param.radix(16),
  day: Param.UtcDate,
  seconds: Param.UnixSeconds,
  millis: Param.UnixMillis,
  commas: Param.delimited(S.Array(S.String)),
  point: Param.delimited(S.Tuple([S.Int, S.Int]), { separator: "-" }),
  json: Param.json(S.Array(S.Int)),
  zip: Param.compressed(View),
  lz: Param.lzString(View),
  deep: Param.brackets(S.Record(S.String, S.Struct({ n: S.Int, tags: S.Array(S.String) }))),
  sort: Param.sort(["year", "title"]),
  local: Param.LocalDateTime,
  range: Param.delimited(S.Tuple([S.UndefinedOr(S.Int), S.UndefinedOr(S.Int)]), { separator: ":" }),
  checked: Param.compressed(S.Array(S.Int), { checksum: true }),
})
const Packed = Search.packed(Everything, { key: "s" })

beforeAll(() => {
  vi.stubEnv("TZ", "Europe/Oslo")
})
afterAll(vi.unstubAllEnvs)

// What JSON lacks is written as { type: content }, with no help from the code under test.
const plain = function (key, value) {
  const own = this[key]
  if (own instanceof Date) return { Date: value }
  if (own instanceof Set || own instanceof Map) return { [own.constructor.name]: [...own] }
  if (own?._tag === "Zoned") return { Zoned: [value, own.zone.id] }
  return typeof own === "bigint" ? { BigInt: `${own}` } : value
}

test.each(links)("format 1 stays readable: $link", ({ link, values }) => {
  const read = (link.startsWith("s=") ? Packed : Everything).read(link)
  expect(read.issues).toEqual([])
  expect(JSON.parse(JSON.stringify(read.values, plain))).toEqual({ flag: false, ...values })
})

// A compressor may find other bytes for the same text.
test.each(links.filter(({ link }) => !/^(s|zip|checked)=/.test(link)))(
  "format 1 is still what is written: $link",
  ({ link }) => {
    expect(Everything.canonical(link)).toBe(link)
  },
)
