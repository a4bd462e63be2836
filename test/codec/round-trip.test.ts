import { Schema as S, SchemaTransformation } from "effect"
import { Param, Search } from "effect-url-state"
import { arbitrary, checkRoundTrip } from "effect-url-state/testing"
import * as fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import * as z from "zod"
import { thrownBy } from "./table.js"

const codec = (type, decode, encode) =>
  S.String.pipe(S.decodeTo(type, SchemaTransformation.transform({ decode, encode })))
const sample = async (k, overrides) =>
  (await fc.sample(arbitrary(Search.make({ k: k.pipe(Param.required) }), overrides), { seed: 1, numRuns: 200 })).map(
    ({ k }) => k,
  )

describe("arbitrary", () => {
  const Tree = S.Struct({ children: S.Array(S.suspend(() => Tree)) })
  const Chain = S.Struct({ next: S.NullOr(S.suspend(() => Chain)) })
  class Pin extends S.Class("Pin")({ zoom: S.Int.check(S.isBetween({ minimum: 1, maximum: 20 })) }) {}

  test.each(
    Object.entries({
      "a narrow range": S.Int.check(S.isGreaterThan(1e9), S.isLessThan(1e9 + 20)),
      "a fraction": S.Finite.check(S.isGreaterThan(0.001), S.isLessThan(0.002)),
      "a multiple": S.Int.check(S.isMultipleOf(25)),
      "a large bigint": S.BigInt.check(S.isGreaterThanBigInt(10n ** 50n)),
      "a length": S.String.check(S.isMinLength(40), S.isMaxLength(41)),
      "a pattern": S.String.check(S.isPattern(/^tt\d{7}$/)),
      "a UUID": S.String.check(S.isUUID()),
      "a template": S.TemplateLiteral(["film-", S.Int]),
      "a check of one's own": S.String.check(S.makeFilter((text) => text.includes("&"))),
      "a range of days": Param.UtcDate.check(
        S.isBetweenDate({ minimum: new Date("2026-03-01"), maximum: new Date("2026-03-31") }),
      ),
      "a list of unique items": S.Array(S.Literals([1, 2, 3, 4])).check(S.isUnique(), S.isMinLength(3)),
      "a large set": S.ReadonlySet(S.Int).check(S.isMinSize(12)),
      "a tuple with a rest": S.TupleWithRest(S.Tuple([S.String]), [S.Int, S.Boolean]),
      "an optional element": S.Tuple([S.Int, S.optionalKey(S.Int)]),
      "a class": S.Array(Pin),
      "a tree": Tree,
      "a chain": Chain,
      "Effect's types": S.Tuple([
        S.URL,
        S.BigDecimal,
        S.Uint8Array,
        S.HashSet(S.Int),
        S.Chunk(S.Int),
        S.Result(S.Int, S.String),
      ]),
      "anything in JSON": Param.json(S.Unknown),
    }),
  )("gives varied values that fit %s, and they survive", async (_, schema) => {
    const values = await sample(schema)
    expect(values.every(S.is(schema))).toBe(true)
    expect(new Set(values.map((value) => fc.stringify(value))).size).toBeGreaterThan(3)
    checkRoundTrip(Search.make({ k: schema }), { seed: 1, numRuns: 30 })
  })

  test("is rich in what breaks links", async () => {
    const values = await sample(S.String)
    for (const part of [..."&=#+%, \n", "%2C", "🙂", "null"]) expect(values.join("")).toContain(part)
    expect(values).toContain("")
  })

  test.each([
    [Param.UtcDate, 86_400_000],
    [Param.UnixSeconds, 1000],
  ])("knows a coarse date wherever it is", async (date, unit) => {
    const wrapped = [
      [date.pipe(Param.withDefault(new Date(0))), (k) => [k]],
      [date.pipe(S.decodeTo(S.DateTimeUtcFromDate)), (k) => [k.epochMilliseconds]],
      [Param.oneOf(date, Param.UnixMillis), (k) => [k]],
      [Param.delimited(S.Array(date)), (k) => k],
      [Param.compressed(S.Struct({ a: Param.json(S.ReadonlySet(date)) })), (k) => [...k.a]],
    ]
    for (const [schema, datesIn] of wrapped) {
      expect(new Set((await sample(schema)).flatMap(datesIn).map((date) => Math.abs(date % unit)))).toEqual(
        new Set([0]),
      )
    }
  })

  test("leaves out only a field that is neither required nor defaulted", async () => {
    const search = Search.make({ a: S.Int, b: S.Int.pipe(Param.required), c: S.Int.pipe(Param.withDefault(1)) })
    const states = await fc.sample(arbitrary(search), { seed: 1 })
    expect(["a", "b", "c"].map((name) => states.some((state) => state[name] === undefined))).toEqual([
      true,
      false,
      false,
    ])
  })

  test("respects checks across fields", async () => {
    const bound = S.Int.pipe(Param.withDefault(0))
    const Range = Search.make(S.Struct({ min: bound, max: bound }).check(S.makeFilter(({ min, max }) => min <= max)))
    expect((await fc.sample(arbitrary(Range), { seed: 1 })).filter(({ min, max }) => min > max)).toEqual([])
  })

  test("takes a field's values from its override, less those that are refused", async () => {
    expect(new Set(await sample(S.Number, { k: fc.constantFrom(1, NaN, 2) }))).toEqual(new Set([1, 2]))
  })
})

describe("checkRoundTrip", () => {
  const Commas = codec(
    S.Array(S.String),
    (text) => (text ? text.split(",") : []),
    (items) => items.join(),
  )
  const Lossy = Search.make({ q: S.String, page: S.Int.pipe(Param.withDefault(1)), tags: Commas })
  const nonEmpty = { tags: fc.array(fc.string().filter(Boolean)) }

  test("names the field, a shrunk value, the link and the seed of a lossy codec", () => {
    expect(() => checkRoundTrip(Lossy, { seed: 7, arbitraries: nonEmpty })).toThrow(
      /^checkRoundTrip: "tags" does not survive its link.\n {2}value: \[","]\n {2}link: {2}\?tags=%2C\n {2}read: {2}\["",""]\n {2}seed: {2}7 /,
    )
  })

  test("repeats a failure from the seed that it reports", () => {
    const { message } = thrownBy(() => checkRoundTrip(Lossy, { seed: 99 }))
    expect(() => checkRoundTrip(Lossy, { seed: Number(/seed: +(\d+)/.exec(message)[1]) })).toThrow(message)
  })

  const same = (text) => text
  test.each([
    ["drops case", codec(S.String, same, (text) => text.toLowerCase()), /value: "."\n/u],
    ["trims", codec(S.String, (text) => text.trim(), same), /value: "(\s|\\[tnr])"\n/],
    ["rounds", codec(S.Int, Number, (n) => `${Math.min(n, 500)}`), /value: 501\n/],
    [
      "drops the time",
      codec(
        S.Date,
        (text) => new Date(text),
        (date) => date.toUTCString(),
      ),
      /value: 19(70-01-01T00:00:00.001|69-12-31T23:59:59.999)Z/,
    ],
    [
      "loses part of a pattern",
      codec(S.String.check(S.isPattern(/^[a-z]*$/)), same, (text) => text.slice(0, 2)),
      /value: "[a-z]{3}"/,
    ],
    [
      "is deep inside a wrapper",
      Param.compressed(S.Struct({ a: codec(S.String, same, (text) => text.replace("&", "")) })),
      /value: \{"a":"&"}/,
    ],
    [
      "cannot read its own text",
      codec(S.Int, Number, (n) => n.toLocaleString("en")),
      /value: -?1000\n.*\n.*would not read back/,
    ],
    ["throws", codec(S.String, atob, btoa), /made its schema throw/],
  ])("catches a codec that %s", (_, k, message) => {
    expect(() => checkRoundTrip(Search.make({ k }), { seed: 1 })).toThrow(message)
  })

  test("passes a sound Search, packed too, and runs as often as it is told", () => {
    const Films = Search.make(
      { q: S.String, from: Param.LocalDate, debug: Param.Flag, n: S.Number },
      { limits: { maxLength: 200 } },
    )
    const count = vi.fn(() => "a")
    expect(checkRoundTrip(Search.packed(Films, { key: "s" }), { seed: 1 })).toBeUndefined()
    checkRoundTrip(Films, { seed: 1, numRuns: 5, arbitraries: { q: fc.nat().map(count) } })
    expect(count).toHaveBeenCalledTimes(5)
  })

  const Opaque = codec(
    S.declare((value) => typeof value === "string"),
    same,
    same,
  )
  const never = S.makeFilter(({ k }) => k === undefined || "no")
  test.each([
    ['"k": its schema is opaque', { k: Opaque }, {}],
    ['"zod": its schema is opaque', { zod: Param.fromStandard(z.string().trim().default("")) }, {}],
    ['"k": too few values pass its checks', { k: S.String.check(S.makeFilter((text) => text === "sesame")) }, {}],
    [
      '"k": too few values can be written (k: NaN is not a finite number)',
      { k: S.Number },
      { arbitraries: { k: fc.constant(NaN) } },
    ],
    [
      "Too few values pass the checks across fields",
      S.Struct({ k: S.Int }).check(never),
      { arbitraries: { k: fc.nat() } },
    ],
    ['"j", which is not a field', { k: S.Int }, { arbitraries: { j: fc.nat() } }],
    ['"k" is not a fast-check arbitrary', { k: S.Int }, { arbitraries: { k: [1] } }],
    ["numRuns is 0", { k: S.Int }, { numRuns: 0 }],
  ])("says what it needs: %s", (message, fields, options) => {
    expect(() => checkRoundTrip(Search.make(fields), { seed: 1, ...options })).toThrow(message)
  })

  test("takes an override for an opaque field", () => {
    expect(() => checkRoundTrip(Search.make({ k: Opaque }), { seed: 1, arbitraries: { k: fc.string() } })).not.toThrow()
  })
})

test("without fast-check the entry still loads, and says what to install", async () => {
  vi.resetModules()
  vi.doMock("fast-check", () => Promise.reject(new Error("Cannot find package")))
  const testing = await import("effect-url-state/testing")
  vi.doUnmock("fast-check")
  expect(testing.TestNavigation.layer).toBeTypeOf("function")
  expect(() => testing.checkRoundTrip(Search.make({ q: S.String }))).toThrow("npm install --save-dev fast-check")
})
