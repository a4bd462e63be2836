import { Schema as S } from "effect"
import { EncodeError, Param, Search } from "effect-url-state"
import { buildSync } from "esbuild"
import { execFileSync } from "node:child_process"
import { describe, expect, test } from "vitest"
import { thrownBy } from "./table.js"

const zeros = (length) => Array(length).fill(0)
const nested = (depth) => zeros(depth).reduce((inner) => [inner], 0)
const Ints = S.Array(S.Int)
const roomy = { maxLength: 1e9, maxItems: 1e9, maxDepth: 1000, maxBytes: 1e9 }
const Tree = S.Array(S.suspend(() => S.Union([S.Int, Tree])))

describe.each([
  // A schema, its limits, and a value that is `over` past one of them.
  ["characters", S.String, {}, (over) => "é".repeat(131_072 + over)],
  ["characters of a list", S.Array(S.String), { maxLength: 4 }, (over) => ["ab", "c".repeat(2 + over)]],
  ["items", Ints, {}, (over) => zeros(10_000 + over)],
  ["empty items", S.Array(S.String), { maxItems: 3 }, (over) => Array(3 + over).fill("")],
  ["delimited items", Param.delimited(Ints), {}, (over) => zeros(10_000 + over)],
  ["items in JSON", S.Struct({ a: Ints }), {}, (over) => ({ a: zeros(10_000 + over) })],
  [
    "items in a nested Param",
    S.Struct({ a: Param.compressed(Ints) }),
    { maxItems: 3 },
    (over) => ({ a: zeros(3 + over) }),
  ],
  ["items of a set", S.ReadonlySet(S.Int), { maxItems: 3 }, (over) => new Set(zeros(3 + over).keys())],
  ["levels", S.Json, {}, (over) => nested(64 + over)],
  ["levels in a union", S.NullOr(Param.json(Tree)), { maxDepth: 3 }, (over) => nested(3 + over)],
  ["deflated bytes", Param.compressed(S.String), {}, (over) => "a".repeat(4 * 2 ** 20 - 2 + over)],
  ["lz-string bytes", Param.lzString(S.String), { maxBytes: 100 }, (over) => "é".repeat(49) + "a".repeat(over)],
])("the limit on %s", (_, k, limits, make) => {
  const search = Search.make({ k }, { limits })

  test("can be reached", () => {
    expect(search.decode(search.encode({ k: make(0) })).k).toEqual(make(0))
  })
  test("is not passed in writing", () => {
    expect(thrownBy(() => search.encode({ k: make(1) }))).toMatchObject({
      _tag: "EncodeError",
      field: "k",
      reason: "TooLarge",
    })
  })
  test("is not passed in reading, and the message is short", () => {
    const { values, issues } = search.read(Search.make({ k }, { limits: roomy }).encode({ k: make(1) }))
    expect([values.k, issues]).toMatchObject([undefined, [{ reason: "TooLarge" }]])
    expect(issues[0].message).toMatch(/^k: .{1,250}over the limit of \d+ .{1,50}$/)
  })
})

test("a packed state holds full lists, but not pairs without end", () => {
  const packed = (maxItems) => Search.packed(Search.make({ a: Ints, b: Ints }, { limits: { maxItems } }), { key: "s" })
  const full = { a: zeros(5), b: zeros(5) }
  expect(packed(5).decode(packed(5).encode(full))).toEqual(full)
  expect(packed(5).read(packed(99).encode({ a: zeros(99) })).issues).toMatchObject([{ key: "s", reason: "TooLarge" }])
})

test("a value that is endlessly deep is an EncodeError", () => {
  const cycle = []
  cycle.push(cycle)
  for (const schema of [S.Any, S.Json, Tree, S.Int]) {
    for (const k of [cycle, nested(50_000)]) {
      expect(thrownBy(() => Search.make({ k: schema }).encode({ k }))).toBeInstanceOf(EncodeError)
    }
  }
})

test("a blob that would inflate to 80 MB is TooLarge within a 256 MB heap", () => {
  const contents = `
    import { Schema } from "effect"
    import { Param, Search } from "effect-url-state"
    import { deflateBomb, lzBomb } from "./test/codec/bombs.js"
    const zip = deflateBomb(80e6)
    const cases = [
      [Search.make({ k: Param.compressed(Schema.String) }), zip],
      [Search.packed(Search.make({ q: Schema.String }), { key: "k" }), zip],
      [Search.make({ k: Param.lzString(Schema.String) }), lzBomb(80e6)],
    ]
    console.log(JSON.stringify(cases.map(([search, k]) => search.read({ k }).issues[0])))`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "." },
    alias: { "effect-url-state": "./src/index.ts" },
    bundle: true,
    platform: "node",
    conditions: ["require"],
    write: false,
  })
  const output = execFileSync(process.execPath, ["--max-old-space-size=256", "--input-type=commonjs"], {
    input: outputFiles[0].text,
  })
  const issue = { reason: "TooLarge", message: expect.stringContaining("4194304 bytes after decompression") }
  expect(JSON.parse(output)).toMatchObject([issue, issue, issue])
})
