// A use of each Param, and a value of it. A test in round-trip-prop.test.ts fails when one is missing.
import { Schema as S } from "effect"
import { Param } from "effect-url-state"
import * as z from "zod"

const View = S.Struct({ zoom: S.Finite, label: S.String })
const view = { zoom: 1.5, label: "a&b é" }

export const everyParam = [
  ["withDefault", S.String.pipe(Param.withDefault("all")), ""],
  ["required", S.Int.pipe(Param.required), 7],
  ["Flag", Param.Flag, true],
  ["Index", Param.Index, 0],
  ["Base36", Param.Base36, 623698779],
  ["Base36BigInt", Param.Base36BigInt, 2n ** 64n],
  ["radix", Param.radix(16), 255],
  ["UtcDate", Param.UtcDate, new Date("2026-03-01")],
  ["LocalDate", Param.LocalDate, new Date(2026, 2, 1)],
  ["LocalDateTime", Param.LocalDateTime, new Date(2026, 2, 1, 10, 30)],
  ["UnixSeconds", Param.UnixSeconds, new Date("2026-03-01T10:30:05Z")],
  ["UnixMillis", Param.UnixMillis, new Date("2026-03-01T10:30:05.123Z")],
  ["delimited", Param.delimited(S.Array(S.String)), ["a,b", ""]],
  [
    "delimited with an open end",
    Param.delimited(S.Tuple([S.UndefinedOr(S.Int), S.UndefinedOr(S.Int)])),
    [10, undefined],
  ],
  ["brackets", Param.brackets(S.Struct({ ...View.fields, tags: S.Array(S.Int) })), { ...view, tags: [1, 2] }],
  ["sort", Param.sort(["year", "title"]), [{ id: "year", desc: true }]],
  ["json", Param.json(View), view],
  ["compressed", Param.compressed(View), view],
  ["compressed with a checksum", Param.compressed(S.Int, { checksum: true }), 7],
  ["lzString", Param.lzString(View), view],
  ["oneOf", Param.oneOf(Param.Base36, Param.json(S.Natural)), 35],
  ["fromStandard", Param.fromStandard(z.enum(["red", "green"])), "green"],
]
