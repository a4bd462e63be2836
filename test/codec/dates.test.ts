import { DateTime, Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

const morning = new Date("2026-03-01T10:30:00Z")
const midnight = new Date("2026-03-01")

const mornings = [
  "2026-03-01T10:30:00Z",
  "2026-03-01t10:30z",
  "2026-03-01 10:30",
  "2026/3/1 10:30:00",
  "2026-03-01T10:30:00,000000Z",
  "2026-03-01T14:00+03:30",
  "2026-03-01T14:00%2B0330",
  "2026-03-01T05:30-05",
  "2026-03-01 11:30:00 +0100 CET",
  "2026-03-01 10:30:00 UTC",
  "2026-03-01T11:30+01:00[Europe/Paris]",
  "20260301T103000Z",
  "20260301T1030Z",
  "20260301T123000+0200",
  "Sun, 01 Mar 2026 10:30:00 GMT",
  "1 Mar 2026 02:30 -0800",
  "Sun Mar 01 2026 12:30:00 GMT+0200 (Eastern European Standard Time)",
  "Sun Mar 01 2026 02:30:00 GMT-0800 (PST)",
  "March 1, 2026, 10:30",
  "Sun, 01-Mar-2026 10:30:00 GMT",
  "2026-03-01 12:30 GMT+2",
  "2026-03-02 00:30+14:00",
  "２０２６－０３－０１　１０：３０",
]
const days = [
  "2026-3-1",
  "2026/03/01",
  "2026.03.01",
  "1 March 2026",
  "Mar 1 2026",
  "Sunday, March 1, 2026",
  "2026-03-01T00:00:00.000Z",
  "1-Mar-2026",
  "01/MAR/2026",
  "01MAR2026",
  "2026-Mar-01",
  "Mar. 1st, 2026",
  "２０２６／３／１",
]
const mistakes = [
  ...["2026-04-31", "2100-02-29", "2026-13-01", "2026-00-10", "30 Feb 2026", "20260230T1030Z"].map((text) => [
    text,
    "not a day of the calendar",
  ]),
  ...["7", "1772361000", "20260301", "26-03-01", "2026-03", "today", "1 Mars 2026", "1 Mar 26", "1-Mar-26"].map(
    (text) => [text, "not a date such as"],
  ),
  ...[
    "2026-03-01T25:00",
    "2026-03-01T10:61",
    "2026-03-01 10:30 PM",
    "1 Mar 2026 10:30 IST",
    "2026-03-01T10:30[Asia/Tokyo]",
  ].map((text) => [text, "has no time"]),
  ...["09:00 17:00", "09:00-17:30", "09:00%2B14:01", "09:00 1800"].map((text) => [`2026-03-01 ${text}`, "14 hours"]),
  ["2026-03-01 09:00 5", "has no time"],
  ["Mon, 01 Mar 2026 10:30:00 GMT", "wrong weekday"],
  ["05/06/2026", "could be 5 June or 6 May. Write the date as 2026-06-05."],
].map(([text, cause]) => [`k=${text}`, cause])

const Clock = Search.make({ k: Param.LocalDateTime })

describe("LocalDateTime, when the clocks change", () => {
  beforeAll(() => {
    vi.stubEnv("TZ", "America/New_York")
  })
  afterAll(vi.unstubAllEnvs)

  writes(Param.LocalDateTime, [
    [new Date("2026-11-01T05:30Z"), "k=2026-11-01T01:30"],
    [new Date("2026-11-01T06:30Z"), "k=2026-11-01T01:30-05:00"],
  ])
  reads(Param.LocalDateTime, [["k=2026-03-08", new Date("2026-03-08T05:00Z")]])
  rejects(Param.LocalDateTime, [["k=2026-03-08T02:30", "the clocks skip"]])
})

describe.each(["UTC", "Asia/Kathmandu", "America/Sao_Paulo", "Pacific/Apia"])("in %s", (zone) => {
  beforeAll(() => void vi.stubEnv("TZ", zone))
  afterAll(() => void vi.unstubAllEnvs())

  describe("a Date", () => {
    writes(S.Date, [
      [morning, "k=2026-03-01T10:30:00.000Z"],
      [new Date("0050-01-01")],
      [new Date(8.64e15)],
      [new Date(-8.64e15)],
    ])
    reads(S.Date, [
      ...mornings.map((text) => [`k=${text}`, morning]),
      ...days.map((text) => [`k=${text}`, midnight]),
      ["k=", undefined],
    ])
    rejects(S.Date, mistakes)
    refuses(S.Date, [[new Date(NaN), "not a valid date"]])

    test.each(["toString", "toUTCString", "toJSON"])("is read from %s()", (method) => {
      expect(Search.make({ k: S.Date }).decode({ k: morning[method]() }).k).toEqual(morning)
    })
  })

  describe("UtcDate", () => {
    writes(Param.UtcDate, [
      [midnight, "k=2026-03-01"],
      [new Date("-000001-12-31"), "k=-000001-12-31"],
      [new Date("+010000-01-01")],
    ])
    reads(
      Param.UtcDate,
      [...days, "2026-03-01T00:00:00-05:00", "2026-03-01 00:00 +0900"].map((text) => [`k=${text}`, midnight]),
    )
    rejects(Param.UtcDate, [
      ["k=2026-03-01T10:30Z", "has a time"],
      ["k=2026-03-01T19:00:00-05:00", "has a time"],
      ["k=2026-03-01T09:00+09:00", "has a time"],
      ["k=2026-06-31", "not a day"],
    ])
  })

  const Local = Search.make({ k: Param.LocalDate })
  test.each([
    [2026, 2, 1, "k=2026-03-01"],
    [2018, 10, 4, "k=2018-11-04"],
    [1880, 0, 1, "k=1880-01-01"],
  ])("LocalDate is the start of %i-%i-%i there, also where midnight was skipped", (year, month, day, query) => {
    expect(Local.decode(query).k).toEqual(new Date(year, month, day))
    expect(Local.encode({ k: new Date(year, month, day, 23, 59) })).toBe(query)
  })
  test("LocalDate rejects only a day that the zone left out", () => {
    expect(Local.read("k=2011-12-30").issues).toHaveLength(zone === "Pacific/Apia" ? 1 : 0)
  })

  test("LocalDate takes a time only if that is midnight as written", () => {
    expect(Local.decode("k=2026-03-01T00:00+09:00").k).toEqual(new Date(2026, 2, 1))
    expect(Local.read("k=2026-03-01T19:00-05:00").issues).toHaveLength(1)
  })

  test.each([
    [[2026, 0, 10, 10, 30], "k=2026-01-10T10:30"],
    [[2026, 0, 10, 0, 0], "k=2026-01-10T00:00"],
    [[2026, 0, 10, 10, 30, 5], "k=2026-01-10T10:30:05"],
    [[2026, 0, 10, 10, 30, 0, 40], "k=2026-01-10T10:30:00.040"],
    [[1880, 0, 1, 23, 59], "k=1880-01-01T23:59"],
  ])("LocalDateTime spells %j as the clock there shows it", (parts, query) => {
    expect(Clock.encode({ k: new Date(...parts) })).toBe(query)
    expect(Clock.decode(query).k).toEqual(new Date(...parts))
  })
  writes(Param.LocalDateTime, [[new Date("0050-06-01")], [new Date(8.64e15)], [new Date(-8.64e15)]])
  reads(Param.LocalDateTime, [["k=2026-03-01T14:00+03:30", morning]])

  describe("Effect's dates, and dates in JSON, are as strict", () => {
    const paris = DateTime.makeZonedUnsafe(morning, { timeZone: "Europe/Paris" })
    const offset = (minutes) => DateTime.makeZonedUnsafe(morning, { timeZone: minutes * 60_000 })
    const Zoned = Search.make({ k: S.DateTimeZoned })
    test.each([
      ["2026-03-01T11:30+01:00[Europe/Paris]", paris],
      ["2026-03-01T10:30Z[Europe/Paris]", paris],
      ["2026-03-01T14:00+03:30", offset(210)],
      ["2026-03-01 05:30:00 -0500", offset(-300)],
      ["2026-03-01T10:30Z", offset(0)],
      ["Sun Mar 01 2026 12:30:00 GMT+0200 (EET)", offset(120)],
      ["1 Mar 2026 10:30 GMT", offset(0)],
      ["2026-03-01 10:30", offset(0)],
      ["20260301T1230+0200", offset(120)],
    ])("%s keeps its zone", (text, expected) => {
      expect(String(Zoned.decode(`k=${text}`).k)).toBe(String(expected))
    })
    writes(S.DateTimeZoned, [[paris, "k=2026-03-01T11:30:00.000%2B01:00%5BEurope/Paris%5D"]])
    rejects(S.DateTimeZoned, [
      ["k=2026-02-30T10:30+01:00[Europe/Paris]", "not a day"],
      ["k=2026-03-01T10:30Z[Mars/Base]", "Zoned"],
    ])
    refuses(S.DateTimeZoned, [
      [DateTime.makeZonedUnsafe("1880-01-01", { timeZone: "Europe/Paris" }), "not whole minutes"],
    ])
    reads(S.DateTimeUtc, [["k=2026-03-01 10:30", DateTime.makeUnsafe(morning)]])
    reads(S.Tuple([S.Date]), [['k=["2026-03-01T10:30"]', [morning]]])
    rejects(S.DateTimeUtc, [
      ["k=2026-04-31", "not a day"],
      ["k=7", "not a date"],
    ])
    for (const date of [S.Date, S.DateTimeUtc, S.DateTimeZoned]) {
      rejects(S.Struct({ at: S.Option(date) }), [
        ['k={"at":{"_tag":"Some","value":"2026-04-31T10:30-01:00"}}', "not a day"],
      ])
    }
  })
})

describe("Unix time", () => {
  writes(Param.UnixSeconds, [
    [morning, "k=1772361000"],
    [new Date(-1000), "k=-1"],
  ])
  writes(Param.UnixMillis, [[new Date(1772361000123), "k=1772361000123"]])
  rejects(Param.UnixSeconds, [
    ["k=1.5", "integer"],
    ["k=9000000000000", "Date"],
  ])
  refuses(Param.UnixMillis, [[new Date(NaN), "Date"]])
})

test.each([
  [Param.UtcDate, "k=1969-12-31"],
  [Param.UnixSeconds, "k=-1"],
])("a coarse date truncates towards the past", (k, query) => {
  expect(Search.make({ k }).encode({ k: new Date(-1) })).toBe(query)
})
