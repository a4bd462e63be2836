import { test as base, expect } from "@playwright/test"
import { serve } from "./apps.js"

const initScripts = []

export const test = base.extend({
  app: ["kit3", { option: true, scope: "worker" }],
  origin: [
    async ({ app }, use) => {
      const { origin, stop } = await serve(app)
      await use(origin)
      stop()
    },
    { scope: "worker" },
  ],
  baseURL: ({ origin }, use) => use(origin),
  // A new tab costs a new process, which compiles every library again. So tests take turns in one.
  tab: [async ({ browser, origin }, use) => use(await browser.newPage({ baseURL: origin })), { scope: "worker" }],
  page: async ({ tab }, use) => {
    await use(tab)
    await tab.removeAllListeners("console")
    await tab.removeAllListeners("pageerror")
    for (const script of initScripts.splice(0)) await script.dispose()
    await tab.goto("/_app/version.json")
    await tab.evaluate(() => sessionStorage.clear())
    const session = await tab.context().newCDPSession(tab)
    await session.send("Page.resetNavigationHistory")
    await session.detach()
  },
})

/** Runs a script before each document of this test. */
export const beforeEachDocument = async (page, script) => void initScripts.push(await page.addInitScript(script))

export const open = async (page, link) => {
  await page.goto(link)
  await page.waitForSelector("[data-ready]")
}

/** The text of an element as the server sends it. */
export const rendered = async (request, link, tag = "output") =>
  RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`).exec(await (await request.get(link)).text())?.[1]

/** Opens a link with a program running on one side. Gives the warnings and errors, as they come. */
export const start = async (page, side, program, query = "") => {
  const said = []
  page.on("console", (message) => message.type() === "warning" && said.push(message.text()))
  page.on("pageerror", (error) => said.push(`Uncaught: ${error.message}`))
  await beforeEachDocument(page, `window.lab = { side: "${side}", program: ${program} }`)
  await open(page, `/lab${query}`)
  return said
}

/** Calls a function in the page with what the program returned, and then the tools. */
export const call = (page, action) => page.evaluate(`(${action})(...lab.made, lab.tools)`)

/** Waits for `link` (decoded) or the exact `search`, for `added` history entries, and for the values. */
export const shows = (page, { link, search, added, read, ...values }) =>
  expect(async () => {
    const seen = await page.evaluate((names) => {
      const { made, entries } = window.lab
      const values = JSON.stringify(names.map((name) => made[0][name]))
      return { search: location.search, hash: location.hash, added: history.length - entries, values }
    }, Object.keys(values))
    expect(JSON.parse(seen.values)).toEqual(JSON.parse(JSON.stringify(Object.values(values))))
    if (link !== undefined) expect(decodeURIComponent(seen.search + seen.hash)).toBe(link)
    if (search !== undefined) expect(seen.search).toBe(search)
    if (added !== undefined) expect(seen.added).toBe(added)
    if (read) expect(await call(page, read[0])).toEqual(read[1])
  }).toPass({ timeout: 15_000, intervals: [20, 50, 100] })

/** A step is an action, or what the page must come to show. */
export const play = async (page, steps) => {
  for (const step of steps) await (typeof step === "function" ? call(page, step) : shows(page, step))
}

/** The same program and the same expectations, for the published package and for ours. */
export const alike = (name, program, query, ...steps) => {
  for (const side of ["theirs", "ours"]) {
    test(`${name} (${side})`, async ({ page }) => {
      const said = await start(page, side, program, query)
      await play(page, steps)
      if (side === "ours") expect(said.filter((text) => text.startsWith("Uncaught"))).toEqual([])
    })
  }
}

/** Edits one field and later another, on the page's own clock. The second edit must start the debounce again. */
export const hasOneDebounce = (sides, program, link) => {
  for (const side of sides) {
    test(`an edit of any field starts the debounce of 10 s again (${side})`, async ({ context }) => {
      // A clock belongs to a whole context, so this page has one to itself.
      const page = await context.newPage()
      await page.clock.install()
      await start(page, side, program)
      await call(page, (p) => (p.q = "a"))
      await page.clock.fastForward(7000)
      await call(page, (p) => (p.page = 2))
      await page.clock.fastForward(4000)
      await page.clock.runFor(100)
      await shows(page, { link: "" })
      await page.clock.fastForward(7000)
      await shows(page, { link, added: 1 })
      initScripts.length = 0
    })
  }
}

/** The same program, with what each side makes of it. */
export const corrected = (name, program, query, actions, outcomes) => {
  for (const [side, outcome] of Object.entries(outcomes)) {
    test(`corrected: ${name} (${side})`, async ({ page }) => {
      await start(page, side, program, query)
      await play(page, [...actions, outcome])
    })
  }
}
