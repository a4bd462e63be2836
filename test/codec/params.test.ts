import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { deflateRawSync, inflateRawSync } from "node:zlib"
import LZString from "lz-string"
import { describe, expect, test } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

describe("withDefault", () => {
  const Size = S.Int.pipe(Param.withDefault(20))
  writes(Size, [
    [20, ""],
    [0, "k=0"],
  ])
  reads(Size, [["k=", 20]])
  rejects(Size, [["k=big", "not a number"]])
  writes(S.String.pipe(Param.withDefault("all")), [["", "k="]])
  writes(S.Array(S.Int).pipe(Param.withDefault([1])), [
    [[], "k="],
    [[1], ""],
  ])
  writes(S.NullOr(S.Int).pipe(Param.withDefault(null)), [[null, ""]])
  writes(S.Number.pipe(Param.withDefault(Infinity)), [[Infinity, ""]])

  test("a default is never shared mutably", () => {
    const original = { pins: [1], since: new Date(0) }
    const search = Search.make({
      view: S.Struct({ pins: S.Array(S.Int), since: S.Date }).pipe(Param.withDefault(original)),
    })
    for (const view of [original, search.defaults.view, search.decode("").view, search.decode("view=x").view]) {
      view.pins.push(2)
      view.since.setTime(5)
    }
    expect(search.decode("").view).toEqual({ pins: [1], since: new Date(0) })
  })
})

test.each(["", "id=", "ID=3"])("a required field is Missing from %j", (query) => {
  expect(Search.make({ id: S.Int.pipe(Param.required) }).read(query).issues).toEqual([
    { field: "id", key: "id", raw: [], reason: "Missing", message: "id: is required." },
  ])
})

describe("Flag", () => {
  writes(Param.Flag, [
    [true, "k"],
    [false, ""],
  ])
  reads(Param.Flag, [
    ["k=", true],
    ["k=on", true],
    ["k=No", false],
    ["k=0&k", true],
  ])
  rejects(Param.Flag, [["k=maybe", "not true or false"]])
  writes(Param.Flag.pipe(Param.withDefault(true)), [
    [false, "k=false"],
    [true, ""],
  ])
})

describe("Index", () => {
  writes(Param.Index, [[4, "k=5"]])
  rejects(Param.Index, [
    ["k=0", "greater than 0"],
    ["k=1.5", "integer"],
  ])
  refuses(Param.Index, [[-1, "greater than or equal to 0"]])
})

describe("ids", () => {
  writes(Param.Base36, [
    [0, "k=0"],
    [1295, "k=zz"],
    [Number.MAX_SAFE_INTEGER, "k=2gosa7pa2gv"],
  ])
  reads(Param.Base36, [
    ["k=+0Zz+", 1295],
    ["k=1e3", 1803],
    ["k=", undefined],
  ])
  rejects(
    Param.Base36,
    ["-1", "a.b", "2gosa7pa2gw"].map((text) => [`k=${text}`, "base 36 id"]),
  )
  refuses(Param.Base36, [
    [-1, "base 36 id"],
    [0.5, "base 36 id"],
  ])
  writes(Param.Base36BigInt, [[36n ** 30n - 1n, `k=${"z".repeat(30)}`]])
  reads(Param.Base36BigInt, [["k=ZZ", 1295n]])
  rejects(Param.Base36BigInt, [["k=z_z", "base 36 id"]])
  refuses(Param.Base36BigInt, [[-1n, "non-negative"]])
  writes(Param.radix(2), [[5, "k=101"]])
  rejects(Param.radix(2), [["k=102", "base 2 id"]])
  rejects(Param.radix(16), [["k=0xff", "base 16 id"]])
})

describe("json", () => {
  writes(Param.json(S.Array(S.Int)), [[[1, 2], "k=%5B1,2%5D"]])
  writes(Param.json(S.String), [["", "k=%22%22"]])
  writes(S.Array(Param.json(S.Struct({ a: S.Int }))), [[[{ a: 1 }, { a: 2 }], "k=%7B%22a%22:1%7D&k=%7B%22a%22:2%7D"]])
})

describe("compression", () => {
  const Note = S.Struct({ text: S.String })
  const note = { text: "Ünïcode 🎬 ~~~???>>> ".repeat(3) }
  const json = JSON.stringify(note)
  const [Zip, Lz] = [Param.compressed, Param.lzString].map((param) => Search.make({ k: param(Note) }))

  test("compressed is raw DEFLATE that zlib reads", () => {
    expect(inflateRawSync(Buffer.from(Zip.encode({ k: note }).slice(2), "base64url")).toString()).toBe(json)
  })
  test("lzString is what lz-string reads", () => {
    expect(LZString.decompressFromEncodedURIComponent(new URLSearchParams(Lz.encode({ k: note })).get("k"))).toBe(json)
  })
  reads(
    Param.compressed(Note),
    [0, 9].flatMap((level) =>
      ["base64url", "base64"].map((form) => [`k=${deflateRawSync(json, { level }).toString(form)}`, note]),
    ),
  )
  reads(Param.lzString(Note), [[`k=${LZString.compressToEncodedURIComponent(json)}`, note]])
  rejects(Param.compressed(Note), [
    ["k=!!!", "corrupt"],
    [`k=${deflateRawSync(Buffer.of(0xe9)).toString("base64url")}`, "corrupt"],
  ])
  rejects(Param.lzString(Note), [["k=!!!", "corrupt"]])

  const texts = [...Array(40).keys(), 900].map((length) =>
    Array.from({ length }, (_, n) => ((n * n * 7919) % 46649).toString(36)).join(" "),
  )
  const deflater = (options) => (json) => deflateRawSync(json, options).toString("base64url")
  test.each([
    ["DEFLATE", Zip, deflater({})],
    ["stored DEFLATE", Zip, deflater({ level: 0 })],
    ["DEFLATE in several blocks", Zip, deflater({ memLevel: 1 })],
    ["lz-string", Lz, LZString.compressToEncodedURIComponent],
    [
      "a packed state",
      Search.packed(Search.make({ text: S.String }), { key: "k" }),
      (json) => deflater({})(`text=${json}`),
    ],
  ])("%s cut at any position is an issue that says so", (_, search, compress) => {
    for (const text of texts) {
      const blob = compress(JSON.stringify({ text }))
      for (let length = 1; length < blob.length; length++) {
        expect(search.read({ k: blob.slice(0, length) }).issues[0]?.message, `${length} of ${blob}`).toMatch(
          /cut short/,
        )
      }
    }
  })
})

describe("oneOf", () => {
  const Day = Param.oneOf(Param.UtcDate, Param.UnixSeconds)
  const day = new Date("2026-03-01")
  writes(Day, [[day, "k=2026-03-01"]])
  reads(Day, [
    ["k=1772323200", day],
    ["k=1772361000", day],
  ])
  reads(S.Tuple([Day]), [["k=[1772361000]", [day]]])
  rejects(Day, [["k=soon", "not a date"]])
  reads(Param.oneOf(S.Array(S.Int), Param.json(S.Array(S.Int))), [
    ["k=[1,2]", [1, 2]],
    ["k=1&k=2", [1, 2]],
  ])
  reads(Param.oneOf(Param.json(S.Array(S.String)), S.Array(S.String)), [["k=a&k=b", ["a", "b"]]])
  rejects(Param.oneOf(S.Int.check(S.isLessThan(100)), Param.Base36), [["k=zz", "not a number"]])
})
