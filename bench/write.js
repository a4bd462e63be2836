// One assignment in a SvelteKit app in Chromium, beside runed.
import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:http"
import { resolve } from "node:path"
import { chromium } from "@playwright/test"
import { chromiumArgs, findChromium } from "../scripts/browsers.js"
import { median, table } from "./measure.js"

execFileSync(process.execPath, [resolve("node_modules/vite/bin/vite.js"), "build"], { cwd: "bench/write" })
const { handler } = await import("./write/build/handler.js")
const server = createServer((request, response) => {
  // An isolated page gets a clock that is precise to 5 µs.
  response
    .setHeader("cross-origin-opener-policy", "same-origin")
    .setHeader("cross-origin-embedder-policy", "require-corp")
  handler(request, response)
})
await once(server.listen(0, "127.0.0.1"), "listening")
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs })

/** A page of its own for the library, warmed up. `write` times writes that are far enough apart for the link to settle. */
const open = async (library, fields, components) => {
  const page = await browser.newPage()
  const query = Array.from({ length: fields }, (_, index) => `f${index}=${index + 1000}`).join("&")
  await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`)
  await page.waitForFunction(() => globalThis.mount)
  const mounted = await page.evaluateHandle((args) => globalThis.mount(...args), [library, fields, components])
  await mounted.evaluate((write) => write(80, 10))
  return { library, page, writes: [], write: () => mounted.evaluate((write) => write(5, 130)) }
}

const rows = []
for (const fields of [8, 80]) {
  for (const components of [1, 200]) {
    const contenders = []
    for (const library of ["ours", "runed", "$state"]) contenders.push(await open(library, fields, components))
    // They take turns, so that a busy moment of the machine falls on all of them.
    for (let round = 0; round < 20; round++) {
      for (const { writes, write } of contenders) writes.push(...(await write()))
    }
    const row = { fields, components }
    for (const { library, page, writes } of contenders) {
      row[`${library}, µs`] = Math.round(median(writes.map(({ micros }) => micros)))
      row[`${library}, other readers woken`] = Math.max(...writes.map(({ others }) => others))
      await page.close()
    }
    rows.push(row)
  }
}
await browser.close()
server.close().closeAllConnections()
table("From an assignment until every component has the value", rows)
