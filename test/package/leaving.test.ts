// Really leaves the page, which a test that runs inside one cannot do.
import { createServer } from "node:http"
import { json } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { svelte } from "@sveltejs/vite-plugin-svelte"
import puppeteer from "puppeteer-core"
import { build } from "vite"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import { chromiumArgs, findChromium } from "../../scripts/browsers.js"

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))
const soon = (read) => expect.poll(read, { timeout: 15_000 })

let script, browser

beforeAll(async () => {
  const alias = {
    "effect-url-state/api": pathOf("../../src/runtime/api/index.ts"),
    "effect-url-state/svelte": pathOf("../../src/svelte/index.ts"),
  }
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [svelte({ configFile: false })],
    resolve: { alias },
    build: { write: false, minify: false, rollupOptions: { input: pathOf("leaving/main.js") } },
  })
  script = output[0].code
  const args = [...chromiumArgs, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])]
  browser = await puppeteer.launch({ executablePath: findChromium(), args })
}, 120_000)
afterAll(() => browser?.close())

const serve = async (handle) => {
  const server = createServer(handle)
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** Opens a list whose API holds back its answer to every request of one method until `release`. */
const open = async (heldMethod) => {
  const list = { id: "a", name: "" }
  const { promise: released, resolve: release } = Promise.withResolvers()
  const api = await serve(async (request, response) => {
    if (request.method === "PATCH") Object.assign(list, await json(request))
    if (request.method === heldMethod) await released
    for (const name of ["origin", "methods", "headers"]) response.setHeader(`access-control-allow-${name}`, "*")
    response.end(JSON.stringify(list))
  })
  const site = await serve(({ url }, response) => {
    if (url === "/main.js") return response.writeHead(200, { "content-type": "text/javascript" }).end(script)
    // A page that the browser keeps for Back would keep its requests too.
    response.writeHead(200, { "content-type": "text/html", "cache-control": "no-store" })
    response.end('<body><script type="module" src="/main.js"></script>')
  })
  const elsewhere = await serve((_, response) => response.end("elsewhere"))
  const page = await browser.newPage()
  onTestFinished(() => (page.isClosed() ? undefined : page.close()))
  await page.goto(`${site}/?id=a&api=${api}`)
  await page.waitForSelector("input")
  return { page, list, release, elsewhere }
}

// The PATCH goes out only once its preflight is answered, and by then the page is gone.
test.for([
  ["goes to another site", ({ page, elsewhere }) => page.goto(elsewhere)],
  ["closes the tab", ({ page }) => page.close()],
])("what was typed is saved when the user %s", async ([, leave]) => {
  const tab = await open("OPTIONS")
  await tab.page.type("input", "Westerns")
  await leave(tab)
  tab.release()
  await soon(() => tab.list.name).toBe("Westerns")
})

test("so is what was typed during a save that has no answer yet", async () => {
  const { page, list, elsewhere } = await open("PATCH")
  await page.type("input", "West")
  await page.click("button")
  await soon(() => list.name).toBe("West")
  await page.focus("input")
  await page.keyboard.press("End")
  await page.keyboard.type("erns")
  await page.goto(elsewhere)
  await soon(() => list.name).toBe("Westerns")
})

test("a save that is too large for keepalive is sent without it", async () => {
  const { page, list } = await open()
  await page.focus("input")
  await page.keyboard.sendCharacter("é".repeat(40_000))
  await page.click("button")
  await soon(() => list.name.length).toBe(40_000)
})
