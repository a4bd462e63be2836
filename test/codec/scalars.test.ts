import { Schema as S } from "effect"
import { Search } from "effect-url-state"
import { describe, expect, test } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

describe("a string", () => {
  writes(S.String, [
    ["662E41", "k=662E41"],
    ["false", "k=false"],
    ["", "k="],
    [" ", "k=+"],
    ["a-b.c_d~e,f:g/h@i", "k=a-b.c_d~e,f:g/h@i"],
    ["C++ & C#", "k=C%2B%2B+%26+C%23"],
    ["(it's!*)", "k=%28it%27s%21%2A%29"],
    ["%41", "k=%2541"],
    ["Å🎬", "k=%C3%85%F0%9F%8E%AC"],
    ["\r\n\t", "k=%0D%0A%09"],
    ["\ufeffa", "k=%EF%BB%BFa"],
    ["etc...", "k=etc..%2E"],
    ["a,", "k=a%2C"],
    ["a:", "k=a%3A"],
    ["a_", "k=a%5F"],
    ["a~", "k=a%7E"],
  ])
  reads(S.String, [
    ["k", ""],
    ["k=5%+off", "5% off"],
    ["k=%zz%4", "%zz%4"],
    ["k=%c3%a5", "å"],
    ["k=å", "å"],
    ["k==", "="],
    ["k=a;j=b", "a;j=b"],
    ["&&k=a&", "a"],
    ["%6B=a", "a"],
    ["amp;amp;k=a", "a"],
    ["amp%3Bk=a", "a"],
    ["k=a&k=%61", "a"],
    ["K=a", undefined],
    ["k[]=a", undefined],
  ])
  rejects(S.String, [
    ["k=Am%E9lie", "not UTF-8"],
    ["k=%F0%9F%8E", "not UTF-8"],
    ["k=%ED%A0%BD", "not UTF-8"],
  ])
  refuses(S.String, [
    ["\udc00", "lone surrogate"],
    [7, "is not a string"],
  ])
})

describe("a number", () => {
  writes(S.Finite, [
    [0, "k=0"],
    [-0, "k=-0"],
    [0.1 + 0.2, "k=0.30000000000000004"],
    [2e21, "k=2e21"],
    [5e-324, "k=5e-324"],
    [Number.MAX_VALUE],
  ])
  reads(S.Finite, [
    ["k=+42+", 42],
    ["k=%2B42", 42],
    ["k=0042", 42],
    ["k=-.25", -0.25],
    ["k=4.", 4],
    ["k=1.50", 1.5],
    ["k=2.5E-2", 0.025],
    ["k=1e+21", 1e21],
    ["k=%E2%88%923", -3],
    ["k=%C2%A03", 3],
    ["k=0.10000000000000001", 0.1],
    ["k=", undefined],
    ["k=++", undefined],
    ["k=&k=3", 3],
    ["k=3&k=3.0", 3],
  ])
  rejects(S.Finite, [
    ...["4px", "0b11", "2,5", "1,000", "1+000", "1_000", "--1", "-", ".", "1e", "-Infinity", "null", "50%25"].map(
      (text) => [`k=${text}`, "is not a number"],
    ),
    ...["12345678901234567891", "1e999", "1e-999"].map((text) => [`k=${text}`, "more digits"]),
  ])
  rejects(S.Int.check(S.isGreaterThan(0)), [
    ["k=2.5", "integer"],
    ["k=0", "greater than 0"],
  ])
  refuses(S.Number, [
    [NaN, "not a finite number"],
    [-Infinity, "not a finite number"],
    ["1", "not a finite number"],
  ])
})

describe("a bigint", () => {
  writes(S.BigInt, [[-(10n ** 30n), `k=-1${"0".repeat(30)}`]])
  reads(S.BigInt, [
    ["k=+007+", 7n],
    ["k=1.5e3", 1500n],
    ["k=2.0", 2n],
    ["k=", undefined],
  ])
  rejects(
    S.BigInt,
    ["1.5", "0xff", "12n", "1e99999"].map((text) => [`k=${text}`, "not an integer"]),
  )
})

describe("a boolean", () => {
  writes(S.Boolean, [
    [true, "k=true"],
    [false, "k=false"],
  ])
  reads(S.Boolean, [
    ...["True", "1", "YES", "+on+", "false&k=true", "on&k=off"].map((text) => [`k=${text}`, true]),
    ...["FALSE", "0", "No", "off", "0&k=no"].map((text) => [`k=${text}`, false]),
    ["k", undefined],
  ])
  rejects(
    S.Boolean,
    ["2", "y", "truee", "null"].map((text) => [`k=${text}`, "is not true or false"]),
  )
})

describe("literals and enums", () => {
  const Sort = S.Literals(["rating", "year"])
  writes(Sort, [["year", "k=year"]])
  reads(Sort, [
    ["k=+Year+", "year"],
    ["k=", undefined],
  ])
  rejects(Sort, [["k=newest", 'k: "newest" is not one of "rating", "year".']])
  refuses(Sort, [["Year", "is not one of"]])
  reads(S.Literals(["m", "M"]), [["k=M", "M"]])
  rejects(S.Literals(["m", "M"]), [["k=+m", "is not one of"]])
  reads(S.Literals([20, 50]), [["k=050", 50]])
  writes(S.Literals([1, "1", ""]), [
    [1, "k=1"],
    ["1", "k=%221%22"],
    ["", "k="],
  ])
  writes(S.Enum({ Low: 1, High: "high" }), [
    [1, "k=1"],
    ["high", "k=high"],
  ])
})

describe("a union", () => {
  writes(S.Union([S.String, S.Finite, S.Boolean, S.Null]), [
    [7, "k=7"],
    ["7", "k=%227%22"],
    ["007", "k=007"],
    [true, "k=true"],
    ["true", "k=%22true%22"],
    ["yes", "k=yes"],
    [null, "k=null"],
    ["NULL", "k=NULL"],
    ['"hi"', "k=%22hi%22"],
    ['"7"', "k=%22%5C%227%5C%22%22"],
    ["", "k="],
  ])
  reads(S.NullOr(S.Int), [
    ["k=NULL", null],
    ["k=007", 7],
    ["k=", undefined],
  ])
  rejects(S.NullOr(S.Int), [["k=none", "is not a number"]])
  writes(S.Union([S.Literal("all"), S.Array(S.Int)]), [
    ["all", "k=all"],
    [[1, 2], "k=1&k=2"],
    [[], "k="],
  ])
  writes(S.NullOr(S.Array(S.String)), [
    [null, "k=null"],
    [["null"], "k=%22null%22"],
  ])
  refuses(S.Union([S.Finite, S.BigInt, S.String]), [[1n, "another member of its union"]])
})

test("a repeated scalar takes its first value and reports all of them", () => {
  expect(Search.make({ page: S.Int }, { keys: { page: "p" } }).read("p=2&p=x+y")).toEqual({
    values: { page: 2 },
    issues: [
      {
        field: "page",
        key: "p",
        raw: ["2", "x y"],
        reason: "Repeated",
        message: 'p: ["2","x y"] is more than one value, so the first is used.',
      },
    ],
  })
})
