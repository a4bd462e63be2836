// Values as other locales, keyboards and programs spell them.
import { DateTime, Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { describe, expect, test } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

describe("a thousands separator never gives another number", () => {
  const integers = [
    S.Int,
    S.BigInt,
    S.Finite.check(S.isMultipleOf(5)),
    S.Number.check(S.makeFilter((value) => Number.isInteger(value))),
    Param.Index,
    S.Literals([25, 25_000]),
    S.Finite.pipe(Param.withDefault(1)).check(S.isInt32()),
  ]
  for (const k of integers) {
    test.each(["25.000", "２５．０００", "25,000", "25+000"])("%s", (text) => {
      expect(Search.make({ k }).read(`k=${text}`).issues).toHaveLength(1)
    })
  }
  rejects(S.Int, [["k=-1.500", 'k: "-1.500" may have a thousands separator.']])
  reads(S.Int, [
    ["k=25.0", 25],
    ["k=0.000", 0],
    ["k=2500.000", 2500],
  ])
  reads(S.Finite, [["k=25.000", 25]])
  reads(S.Finite.check(S.isLessThanOrEqualTo(25)), [["k=25.000", 25]])

  for (const list of [S.Array(S.Int), S.Array(S.BigInt), Param.delimited(S.Array(S.Finite))]) {
    rejects(
      list,
      ["1,000", "7,12,050", "1,200,000", "1,00,000", "-1,000.00"].map((text) => [`k=${text}`, "thousands"]),
    )
  }
  rejects(Param.delimited(S.Tuple([S.Int, S.Int]), { separator: "." }), [["k=1.000", "thousands"]])
  reads(S.Array(S.Int), [
    ["k=1,200", [1, 200]],
    ["k=001,002", [1, 2]],
    ["k=1&k=000", [1, 0]],
  ])
  reads(Param.delimited(S.Array(S.String)), [["k=1,000", ["1", "000"]]])
})

describe("full-width digits and signs", () => {
  reads(S.Finite, [["k=－１２．５", -12.5]])
  reads(S.BigInt, [["k=＋１２", 12n]])
  reads(S.Boolean, [["k=１", true]])
  reads(S.Literals([10, "asc"]), [
    ["k=１０", 10],
    ["k=ＡＳＣ", "asc"],
  ])
  reads(Param.Base36, [["k=１ｚ", 71]])
  reads(Param.Base36BigInt, [["k=１ｚ", 71n]])
  reads(S.Array(S.Int), [["k=１，２", [1, 2]]])
  writes(S.Union([S.String, S.Int]), [["１２"]])
  rejects(S.Int, [["k=10²", "is not a number"]])
})

describe("a time zone", () => {
  test.each([
    [S.TimeZone, "+02:00"],
    [S.TimeZone, "Etc/GMT+5"],
    [S.TimeZoneNamed, "Etc/GMT+5"],
  ])("whose + became a space is read", (k, text) => {
    expect(DateTime.zoneToString(Search.make({ k }).decode(`k=${text}`).k)).toBe(text)
  })

  test("keeps a fixed offset that no place has, as Effect writes it", () => {
    const search = Search.make({ k: S.DateTimeZoned })
    const k = DateTime.makeZonedUnsafe(0, { timeZone: 17 * 3_600_000 })
    expect(String(search.decode(search.encode({ k })).k)).toBe(String(k))
  })
  rejects(S.DateTimeZoned, [["k=2026-03-01+09:00+17:00", "14 hours"]])
})

describe("open ends", () => {
  const range = (end) => Param.delimited(S.Tuple([end, end]), { separator: ":" })
  for (const end of [S.UndefinedOr(S.Finite), S.optional(S.Finite)]) {
    writes(range(end), [
      [[10, undefined], "k=10%3A"],
      [[undefined, -5], "k=:-5"],
      [[undefined, undefined], "k=%3A"],
    ])
    reads(range(end), [["k=10:", [10, undefined]]])
  }
  writes(range(S.UndefinedOr(Param.UtcDate)), [[[undefined, new Date(0)], "k=:1970-01-01"]])
  reads(range(S.UndefinedOr(S.Finite)), [["k=", undefined]])
  reads(range(S.NullOr(S.Finite)), [["k=10:", [10, null]]])
  reads(range(S.optionalKey(S.Finite)), [["k=10:", [10]]])
  rejects(range(S.UndefinedOr(S.Finite)), [["k=10", "is not valid"]])
  rejects(range(S.Finite), [["k=10:", "is not valid"]])
  refuses(range(S.optional(S.Finite)), [[[undefined], "has no text"]])
  refuses(range(S.UndefinedOr(S.String)), [[["a", undefined], "would read back as"]])
})

describe.each([
  ["Param.compressed", (options) => Search.make({ k: Param.compressed(S.Array(S.Int), options) })],
  ["Search.packed", (options) => Search.packed(Search.make({ k: S.Array(S.Int) }), { key: "z", ...options })],
])("the checksum of %s", (_, make) => {
  const values = { k: [1984, 2001, 451] }
  const [plain, checked] = [make(), make({ checksum: true })]
  const [key, blob] = checked.encode(values).split("=")

  test("is written only when asked for, and both forms are read either way", () => {
    expect(checked.encode(values)).toHaveLength(plain.encode(values).length + 10)
    expect([plain.decode(checked.encode(values)), checked.decode(plain.encode(values))]).toEqual([values, values])
  })

  test("makes an issue of any changed character, and of any cut", () => {
    const characters = Array.from({ length: 95 }, (_, code) => String.fromCharCode(32 + code))
    const damaged = [...blob].flatMap((_, at) => [
      blob.slice(0, at + 1),
      blob.slice(0, at) + blob.slice(at + 1),
      ...characters.map((character) => blob.slice(0, at) + character + blob.slice(at + 1)),
    ])
    const unnoticed = damaged.filter((text) => text !== blob && checked.read({ [key]: text }).issues.length === 0)
    expect(unnoticed).toEqual([])
  })
})

test.each([
  [S.BigInt, 10n ** 10_000n],
  [Param.Base36BigInt, 36n ** 10_000n],
])("a bigint has 10,000 digits at most, unless the limit is raised", (k, value) => {
  const [usual, roomy] = [Search.make({ k }), Search.make({ k }, { limits: { maxDigits: 10_001 } })]
  expect(usual.decode(usual.encode({ k: value - 1n })).k).toBe(value - 1n)
  expect(() => usual.encode({ k: value })).toThrow("over the limit of 10000 digits")
  expect(usual.read(roomy.encode({ k: value })).issues).toMatchObject([{ reason: "TooLarge" }])
})
