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

const rows = []
for (const fields of [8, 80]) {
  for (const components of [1, 200]) {
    const row = { fields, components }
    for (const library of ["ours", "runed"]) {
      const page = await browser.newPage()
      const query = Array.from({ length: fields }, (_, index) => `f${index}=${index + 1000}`).join("&")
      await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`)
      await page.waitForFunction(() => globalThis.measure)
      const { times, others } = await page.evaluate(
        (args) => globalThis.measure(...args),
        [library, fields, components],
      )
      row[`${library}, µs`] = Math.round(median(times))
      row[`${library}, other readers woken`] = Math.round(others)
      await page.close()
    }
    rows.push(row)
  }
}
await browser.close()
server.close().closeAllConnections()
table("From an assignment until every component has the value", rows)
