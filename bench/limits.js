// How long hostile links take, past the limits and below them. Build first, then:
//   node --max-old-space-size=256 bench/limits.js
import { Schema as S } from "effect"
import { Param, Search } from "effect-url-state"
import { deflateRawSync } from "node:zlib"
import { deflateBomb, lzBomb } from "../test/codec/bombs.js"

const time = (run) => {
  const start = performance.now()
  run()
  return performance.now() - start
}
const round = (value) => Number(value.toPrecision(2))
const reader = (k) => Search.make({ k }).read
const zip = (text) => deflateRawSync(text).toString("base64url")
const Ints = S.Array(S.Int)
const Counts = S.Record(S.String, S.Int)
const Rows = S.Array(S.Struct({ id: S.Int }))
const Tree = S.Struct({ n: S.optionalKey(S.Int), kids: S.Array(S.suspend(() => Tree)) })
const pairs = (count, pair) => Array.from({ length: count }, (_, index) => pair(index)).join("&")
const Films = Search.make({ k: S.String })

// Chromium takes no link longer than 2 MB.
const past = {
  "DEFLATE of 80 MB": [reader(Param.compressed(S.String)), `k=${deflateBomb(80e6)}`],
  "packed of 80 MB": [Search.packed(Films, { key: "s" }).read, `s=${deflateBomb(80e6)}`],
  "lz-string of 80 MB": [reader(Param.lzString(S.String)), `k=${lzBomb(80e6)}`],
  "2 MB of text": [Films.read, `k=${"a%20".repeat(5e5)}`],
  "2 MB of items": [reader(Ints), "k=1&".repeat(5e5)],
  "a million items, packed": [
    Search.packed(Search.make({ k: Ints }), { key: "s" }).read,
    `s=${zip("k=1&".repeat(1e6))}`,
  ],
  "60,000 items with commas": [reader(Ints), `k=${"1,".repeat(6e4)}`],
  "2 million items, compressed": [reader(Param.compressed(Ints)), `k=${zip(`[${"1,".repeat(2e6)}1]`)}`],
  "2 million items in short lists, the last too long": [
    reader(Param.compressed(S.Json)),
    `k=${zip(`[${`[${"1,".repeat(999)}1],`.repeat(2000)}[${"1,".repeat(10_000)}1]]`)}`,
  ],
  "2 MB of bracket keys": [reader(Counts), pairs(1.5e5, (index) => `k[${index}]=1`)],
  "40,000 levels of brackets": [reader(Tree), `k${"[0]".repeat(4e4)}=1`],
  "a bigint of 120,000 digits": [reader(S.BigInt), `k=${"7".repeat(12e4)}`],
  "a base 36 bigint of 120,000 digits": [reader(Param.Base36BigInt), `k=${"z".repeat(12e4)}`],
  "100,000 levels": [reader(S.Json), `k=${"[".repeat(1e5)}`],
}

// Each makes a link of about `n` characters.
const run = (text, n) => text.repeat(n / text.length)
const below = {
  "foreign keys": [Films.read, (n) => run("utm_x=1&", n)],
  "foreign keys, href": [(link) => Films.href(link, { k: "a" }), (n) => `/?${run("utm_x=1&", n)}`],
  "bare foreign keys": [Films.read, (n) => run("x&", n)],
  "a key of amp;": [Films.read, (n) => run("amp;", n)],
  "a key of brackets": [Films.read, (n) => run("[1111", n)],
  "spaces in a link": [Films.read, (n) => `/?k=${run(" ", n)}a`],
  "stray %": [Films.read, (n) => `k=${run("%", n)}`],
  "a repeated scalar": [reader(S.Int), (n) => Array.from({ length: n / 12 }, (_, index) => `k=${index}`).join("&")],
  "indexed items": [reader(Ints), (n) => Array.from({ length: n / 12 }, (_, index) => `k[${n - index}]=1`).join("&")],
  ...Object.fromEntries(
    Object.entries({ Finite: S.Finite, BigInt: S.BigInt, Date: S.Date, Base36: Param.Base36, Json: S.Json }).map(
      ([name, schema]) => [`digits and a letter, ${name}`, [reader(schema), (n) => `k=${run("1", n)}x`]],
    ),
  ),
  "zeros in a number": [reader(S.Finite), (n) => `k=1${run("0", n)}`],
  "bigints at their limit": [reader(S.Array(S.BigInt)), (n) => pairs(n / 12_000, () => `k=${run("7", 10_000)}`)],
  "base 36 bigints at their limit": [
    reader(S.Array(Param.Base36BigInt)),
    (n) => pairs(n / 12_000, () => `k=${run("z", 10_000)}`),
  ],
  "a record in brackets": [reader(Counts), (n) => pairs(n / 12, (index) => `k[a${index}]=1`)],
  "structs in brackets": [reader(Rows), (n) => pairs(n / 16, (index) => `k[${n - index}][id]=1`)],
  "structs in brackets, without indexes": [reader(Rows), (n) => pairs(n / 12, () => "k[][id]=1")],
  "a deep tree in brackets": [
    reader(Tree),
    (n) => pairs(n / 300, (index) => `k[kids][${index}]${"[kids][0]".repeat(30)}[n]=1`),
  ],
  "closing brackets in a name": [reader(Counts), (n) => `k[${run("]", n)}=1`],
  "brackets, read and written": [
    Search.make({ k: Param.brackets(Counts) }).canonical,
    (n) => pairs(n / 12, (index) => `k[a${index}]=1`),
  ],
  "letters as a date": [reader(S.Date), (n) => `k=${run("a", n)}+1`],
  "a long fraction of a second": [reader(S.DateTimeZoned), (n) => `k=2026-03-01T10:30:00.${run("1", n)}Z`],
  "brackets as a zone": [reader(S.DateTimeZoned), (n) => `k=2026-03-01T10:30Z+(${run("[", n)})`],
  "combining marks as a literal": [reader(S.Literals(["a"])), (n) => `k=a${run("\u0301\u0316", n)}`],
  "escapes in a union": [reader(S.NullOr(S.String)), (n) => `k="${run("\\\\", n)}"`],
  "delimited items": [reader(Param.delimited(S.Array(S.String))), (n) => `k=${run("abc%252Cdefghi,", n)}`],
  "a record, canonical": [
    Search.make({ k: S.Record(S.String, S.Int) }).canonical,
    (n) => `k={${Array.from({ length: n / 12 }, (_, index) => `"${(index * 7919) % n}":1`)}}`,
  ],
}

console.log("Past a limit, first call:")
const firstCalls = Object.entries(past).map(([name, [read, link]]) => {
  let reason
  const before = process.cpuUsage()
  const ms = time(() => (reason = read(link).issues[0]?.reason))
  // On a busy machine the clock also counts the wait for a core.
  const { user, system } = process.cpuUsage(before)
  const cpu = (user + system) / 1000
  if (reason !== "TooLarge" || Math.min(ms, cpu) > 250) process.exitCode = 1
  return [name, { characters: link.length, reason, ms: round(ms), "CPU ms": round(cpu) }]
})
console.table(Object.fromEntries(firstCalls))

console.log("Below the limits, CPU time, best of 7. Linear cost has a ratio near 10:")
const cpuTime = (run) => {
  const before = process.cpuUsage()
  run()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}
const growth = Object.entries(below).map(([name, [read, make]]) => {
  // The small link is read ten times, so that both sizes leave as much to collect.
  const [small, large] = [
    [12_000, 10],
    [120_000, 1],
  ].map(([size, times]) => {
    const link = make(size)
    const readAll = () => Array.from({ length: times }, () => read(link))
    return Math.min(...Array.from({ length: 7 }, () => cpuTime(readAll))) / times
  })
  return [name, { "12 kB, ms": round(small), "120 kB, ms": round(large), ratio: round(large / small) }]
})
console.table(Object.fromEntries(growth))
