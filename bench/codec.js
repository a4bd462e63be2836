// Reading and writing links, beside other libraries, in one process.
import assert from "node:assert/strict"
import { contenders } from "./contenders.js"
import { race, table } from "./measure.js"

const rows = []
for (const count of [8, 2, 80]) {
  const { states, decode, encode, runed } = contenders(count, count > 8 ? 2000 : 4000)
  // Through a buffer, so that a link is one flat string, as it is when it comes from a request.
  const flat = (text) => Buffer.from(text).toString()
  const links = states.map((values) => flat(`?${encode.ours(values)}`))
  const runedLinks = states.map((values) => flat(`?${runed.link(values)}`))
  const urlOf = (link) => new URL(`https://shop.test/products${link}`)

  states.forEach((values, index) => {
    for (const run of Object.values(decode)) {
      for (const input of [links[index], urlOf(links[index])]) assert.deepEqual({ ...run(input) }, values)
    }
    assert.deepEqual({ ...runed.decode(urlOf(runedLinks[index])) }, values)
    for (const run of Object.values(encode)) assert.deepEqual(decode.ours(run(values)), values)
  })

  const fromUrl = Object.fromEntries(Object.entries(decode).map(([name, run]) => [name, ([url]) => run(url)]))
  const add = (task, times) => rows.push({ fields: count, task, ...times, "ours / nuqs": times.ours / times.nuqs })
  add(
    "decode a fresh URL",
    race({ ...fromUrl, runed: ([, url]) => runed.decode(url) }, () =>
      links.map((link, index) => [urlOf(link), urlOf(runedLinks[index])]),
    ),
  )
  add(
    "decode a string",
    race(decode, () => links),
  )
  add(
    "encode",
    race(encode, () => states),
  )
}
table("Microseconds for one link", rows)
