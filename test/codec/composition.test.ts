import {
  BigDecimal,
  Chunk,
  Duration,
  Effect,
  HashMap,
  Option,
  Schema as S,
  SchemaGetter,
  SchemaTransformation,
} from "effect"
import { Param, Search } from "effect-url-state"
import { describe, expect, test } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

const day = (number) => new Date(Date.UTC(2026, 2, number))
const params = [
  // A Param, a value with its text, and two other values.
  ["Base36", Param.Base36, 35, "z", 1, 2],
  ["Base36BigInt", Param.Base36BigInt, 35n, "z", 1n, 2n],
  ["Index", Param.Index, 8, "9", 1, 2],
  ["UtcDate", Param.UtcDate, day(1), "2026-03-01", day(2), day(3)],
  ["UnixSeconds", Param.UnixSeconds, day(1), "1772323200", day(2), day(3)],
  ["delimited", Param.delimited(S.Array(S.Int)), [1, 2], "1,2", [3], [4]],
  ["json", Param.json(S.Array(S.Int)), [1], "%5B1%5D", [3], [4]],
  ["compressed", Param.compressed(S.Int), 1, "MwQA", 3, 4],
  ["lzString", Param.lzString(S.Int), 1, "IxA", 3, 4],
  ["oneOf", Param.oneOf(Param.Base36, Param.json(S.Int)), 35, "z", 1, 2],
]

describe.each(params)("%s", (_, param, value, text, fallback, banned) => {
  const check = (schema) => schema.check(S.makeFilter((given) => `${given}` !== `${banned}` || "is banned"))
  const steps = {
    check,
    brand: S.brand("Id"),
    annotate: (schema) => schema.annotate({ title: "Id" }),
    optional: S.optional,
  }
  const withDefault = Param.withDefault(fallback)

  describe.each(Object.entries(steps))("keeps its spelling through %s", (name, step) => {
    const defaulted = [param.pipe(step, withDefault), ...(name === "optional" ? [] : [param.pipe(withDefault, step)])]
    for (const schema of [param.pipe(step), ...defaulted]) {
      writes(schema, [[value, `k=${text}`]])
      if (name !== "check") continue
      rejects(schema, [[Search.make({ k: param }).encode({ k: banned }), "is banned"]])
      refuses(schema, [[banned, "is banned"]])
    }
    for (const schema of defaulted) writes(schema, [[fallback, ""]])

    test("and stays required", () => {
      for (const k of [param.pipe(step, Param.required), param.pipe(Param.required, step)]) {
        expect(Search.make({ k }).read("").issues).toMatchObject([{ reason: "Missing" }])
      }
    })
  })

  describe("inside others", () => {
    writes(S.Array(param), [[[value, value], `k=${text}&k=${text}`]])
    writes(S.NullOr(param), [[value, `k=${text}`]])
    writes(S.Struct({ inner: param }), [[{ inner: value }]])
    reads(S.Struct({ inner: param.pipe(withDefault) }), [["k={}", { inner: fallback }]])
  })

  test("is a Schema outside any Search", () => {
    expect(S.decodeSync(param)(S.encodeSync(param)(value))).toEqual(value)
  })
})

describe("a default inside a wrapper is the field's default", () => {
  const Ids = S.Array(S.Int).pipe(Param.withDefault([1]))
  for (const wrap of [Param.json, Param.compressed, Param.delimited, Param.oneOf]) writes(wrap(Ids), [[[1], ""], [[]]])
})

describe("any Schema is a field", () => {
  const Percent = S.Finite.pipe(
    S.decodeTo(S.Finite, SchemaTransformation.transform({ decode: (n) => n / 100, encode: (n) => n * 100 })),
  )
  writes(Percent, [[0.5, "k=50"]])
  rejects(Percent, [["k=0x10", "not a number"]])
  reads(S.FiniteFromString, [
    ["k=", undefined],
    ["k=0x10", 16],
  ])

  class Pin extends S.Class("Pin")({ id: Param.Base36 }) {}
  const Tree = S.Struct({ children: S.Array(S.suspend(() => Tree)) })
  const Path = S.Struct({ next: Param.delimited(S.Array(S.suspend(() => Path))) })
  writes(Pin, [[new Pin({ id: 35 }), "k=%7B%22id%22:%22z%22%7D"]])
  writes(Tree, [[{ children: [{ children: [{ children: [] }] }] }]])
  writes(Path, [[{ next: [{ next: [] }] }]])
  writes(S.Option(S.Int), [[Option.some(1)], [Option.none()]])
  writes(S.OptionFromOptionalKey(S.Int), [
    [Option.some(1), "k=1"],
    [Option.none(), ""],
  ])
  writes(S.OptionFromNullOr(S.Int), [[Option.none(), "k=null"]])
  writes(S.ReadonlySet(Param.Base36), [[new Set([35, 1]), "k=z&k=1"]])
  writes(S.ReadonlyMap(S.String, S.Date), [[new Map([["a", day(1)]])]])
  writes(S.HashMap(S.Int, S.Int), [[HashMap.empty()]])
  test("a Chunk is a list", () => {
    expect(Search.make({ k: S.Chunk(S.Int) }).encode({ k: Chunk.make(1, 2) })).toBe("k=1&k=2")
  })
  writes(S.TemplateLiteral([S.Int, "px"]), [["12px", "k=12px"]])
  rejects(S.TemplateLiteral([S.Int, "px"]), [["k=12em", "template"]])
  writes(S.Duration, [[Duration.seconds(5)]])
  writes(S.BigDecimal, [[BigDecimal.make(15n, 1), "k=1.5"]])
  writes(S.URL, [[new URL("https://a.test/?b=1&c#d")]])
  writes(S.Uint8Array, [[Uint8Array.of(251, 255)]])
  writes(S.Int.pipe(S.withDecodingDefaultType(Effect.succeed(3))), [[3, ""]])
})

describe("a codec that misbehaves gives an issue or an EncodeError", () => {
  const codec = (getter) => S.String.pipe(S.decodeTo(S.String, { decode: getter, encode: getter }))
  const throwing = codec(SchemaGetter.transform((text) => JSON.parse(text)))
  const waiting = codec(SchemaGetter.transformEffect((text) => Effect.promise(async () => text)))
  rejects(throwing, [["k=a", "made its schema throw: SyntaxError"]])
  refuses(throwing, [["a", "made its schema throw: SyntaxError"]])
  rejects(waiting, [["k=a", "asynchronous"]])
  refuses(waiting, [["a", "asynchronous"]])
})
