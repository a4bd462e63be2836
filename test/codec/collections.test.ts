import { DateTime, Schema as S } from "effect"
import { Param } from "effect-url-state"
import { describe } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

describe("a list of strings", () => {
  const Tags = S.Array(S.String)
  writes(Tags, [
    [["noir", "b,w"], "k=noir&k=b,w"],
    [[], "k="],
    [["", ""], "k=&k=&k="],
    [["", "a", ""], "k=&k=a&k="],
    [[" "], "k=+"],
    [["a", "a"], "k=a&k=a"],
  ])
  reads(Tags, [
    ["k[]=x&other=1&k[]=y", ["x", "y"]],
    ["k[10]=z&k[2]=y&k[0]=x", ["x", "y", "z"]],
    ["k%5B999999999%5D=x", ["x"]],
    ["k=x&amp;k[]=y", ["x", "y"]],
    ["k=x,y", ["x,y"]],
    ["k[name]=x", undefined],
  ])
  refuses(Tags, [
    ["noir", "is not an array"],
    [["a", 1], "has the item 1"],
  ])
  rejects(S.NonEmptyArray(S.String), [["k=", "at least 1"]])
})

describe("a list of other scalars", () => {
  const days = [new Date("2026-03-01"), new Date("2026-03-02")]
  reads(S.Array(S.Int), [
    ["k=4,+5&k=6", [4, 5, 6]],
    ["k=&k=4&k=+&k=5,,", [4, 5]],
  ])
  reads(S.Array(S.Boolean), [["k=yes,0", [true, false]]])
  reads(S.Array(S.Literals(["a", "b", "a,b"])), [
    ["k=b,A", ["b", "a"]],
    ["k=a,b", ["a,b"]],
  ])
  reads(S.Array(Param.UtcDate), [["k=2026-03-01,2026-03-02", days]])
  reads(S.Array(S.Date), [
    ["k=2026-03-01T00:00Z[UTC],2026-03-02T00:00Z[UTC]", days],
    ["k=Sun, 01 Mar 2026&k=March 2, 2026", days],
  ])
  rejects(S.Array(S.Int), [["k=4,five,6", 'has the item "five"']])
  rejects(S.Array(S.Finite), [["k=2,5", 'has the item "2,5"']])
  rejects(S.Array(S.Int).check(S.isMaxLength(2)), [["k=1,2,3", "at most 2"]])
  writes(S.Array(S.NullOr(S.String)), [[[null, "null", ""], "k=null&k=%22null%22&k="]])
})

describe("JSON", () => {
  const View = S.Struct({ zoom: S.Number, id: S.optionalKey(S.BigInt) })
  writes(View, [[{ zoom: 2 }, "k=%7B%22zoom%22:2%7D"], [{ zoom: -0, id: 2n ** 70n }]])
  reads(View, [
    ['k={ "zoom": 2.0, "newer": true }', { zoom: 2 }],
    ["k=", undefined],
  ])
  rejects(View, [
    ['k={"zoom":2', "cut short"],
    ["k={zoom:2}", "not JSON"],
    ['k={"zoom":"2"}', '["zoom"]'],
    ['k={"zoom":"NaN"}', '["zoom"]'],
    ['k={"zoom":12345678901234567891}', "more digits"],
  ])
  refuses(View, [
    [{ zoom: Infinity }, "finite"],
    [{}, '["zoom"]'],
  ])
  writes(S.Tuple([S.Int, S.String]), [[[1, "a"], "k=%5B1,%22a%22%5D"]])
  writes(S.Array(S.Array(S.Int)), [[[[1], []], "k=%5B%5B1%5D,%5B%5D%5D"]])
  writes(S.Array(View), [[[], "k=%5B%5D"]])
  writes(S.Record(S.String, S.Json), [[JSON.parse('{"__proto__":{"polluted":1},"constructor":"x"}')]])
  // After a key that is new to the process, Node 24's own JSON.parse reads the second row's key as the first's.
  writes(S.Record(S.String, S.Json), [
    [{ unseen: 1, "\\": 1 }],
    [{ unseen: 1, "\n": 1 }],
    [{ "\\": 1 }],
    [{ "\n": 1 }],
    [{ '"': [{ 'a":': '"b":', ["__proto__"]: null }] }],
  ])
  refuses(S.Record(S.String, S.String), [[{ "\ud800": "" }, "lone surrogate"]])
  refuses(S.Struct({ at: S.Union([S.String, S.Date]) }), [[{ at: new Date(0) }, "would read back as"]])
  writes(S.Struct({ on: S.NullOr(Param.Flag) }), [[{ on: null }], [{ on: true }]])
})

describe("delimited", () => {
  const Tags = Param.delimited(S.Array(S.String))
  writes(Tags, [
    [["x", "y"], "k=x,y"],
    [["x,y"], "k=x%252Cy"],
    [["x%2Cy"], "k=x%25252Cy"],
    [[], "k="],
    [[""], "k=%2C"],
    [["x", ""], "k=x%2C"],
  ])
  reads(Tags, [
    ["k=x%2Cy", ["x", "y"]],
    ["k=x%252cy", ["x,y"]],
    ["k=x%2520y", ["x%20y"]],
  ])
  writes(Param.delimited(S.Array(S.String), { separator: "::" }), [[["a:", ":b"], "k=a%253A::%253Ab"]])
  writes(Param.delimited(S.Array(S.String), { separator: " " }), [[["a b", "c"], "k=a%2520b+c"]])
  const Point = Param.delimited(S.Tuple([S.Finite, S.Finite]))
  writes(Point, [[[48.85, -2.35], "k=48.85,-2.35"]])
  reads(Point, [
    ["k=1,+2", [1, 2]],
    ["k=", undefined],
  ])
  rejects(Point, [
    ["k=1", "Missing"],
    ["k=,2", "number"],
    ["k=1,2,3", "one too many"],
    ["k=1,east", 'has the item "east"'],
  ])
})

describe("members of a union that share their type and their JSON", () => {
  const another = "another member of its union"
  const inside = (...members) => S.Struct({ a: S.Union(members) })
  const Spaced = inside(S.Trim, S.String)
  writes(Spaced, [[{ a: "x" }]])
  refuses(Spaced, [[{ a: "x " }, another]])
  reads(Spaced, [['k={"a":"x+"}', { a: "x" }]])

  const Ids = inside(Param.radix(16).check(S.isLessThan(20)), Param.Base36)
  writes(Ids, [[{ a: 16 }], [{ a: 35 }]])
  // "10" in base 36, which is also 16 in base 16.
  refuses(Ids, [[{ a: 36 }, another]])

  const Digits = S.String.check(S.isPattern(/^\d+$/))
  refuses(inside(Digits, S.StringFromHex), [[{ a: "A" }, another]])
  writes(inside(Digits, S.StringFromHex), [[{ a: "z" }], [{ a: "41" }]])

  refuses(S.Union([S.Struct({ a: S.Trim }), S.Struct({ a: S.String })]), [[{ a: " x" }, another]])
  refuses(Param.compressed(S.Array(Spaced)), [[[{ a: "x" }, { a: " x" }], another]])
  refuses(S.Struct({ set: S.ReadonlySet(Spaced) }), [[{ set: new Set([{ a: " x" }]) }, another]])
  refuses(S.ReadonlyMap(S.String, Spaced), [[new Map([["m", { a: " x" }]]), another]])
})

describe("zoned times in a set inside JSON", () => {
  const Times = S.Struct({ at: S.ReadonlySet(S.DateTimeZoned) })
  const paris = (instant) => ({ at: new Set([DateTime.makeZonedUnsafe(instant, { timeZone: "Europe/Paris" })]) })
  refuses(Times, [[paris("1850-01-01T00:00Z"), "not whole minutes"]])
  rejects(Times, [['k={"at":["2026-02-30T10:00Z[UTC]"]}', "not a day of the calendar"]])
})
