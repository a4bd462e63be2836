import { expect, test } from "@playwright/test"

/** Opens a link with a program running on one side. Gives the warnings and errors, as they come. */
export const start = async (page, side, program, query = "") => {
  const said = []
  page.on("console", (message) => message.type() === "warning" && said.push(message.text()))
  page.on("pageerror", (error) => said.push(`Uncaught: ${error.message}`))
  await page.addInitScript(`window.lab = { side: "${side}", program: ${program} }`)
  await page.goto(`/lab${query}`)
  await page.waitForSelector("[data-ready]")
  return said
}

/** Calls a function in the page with what the program returned, and then the tools. */
export const call = (page, action) => page.evaluate(`(${action})(...lab.made, lab.tools)`)

/** Waits for `link` (decoded, since the two escape differently), for `added` history entries, and for the values. */
export const shows = (page, { link, added, read, ...values }) =>
  expect(async () => {
    const seen = await page.evaluate((names) => {
      const { made, entries } = window.lab
      const link = decodeURIComponent(location.search + location.hash)
      return { link, added: history.length - entries, values: JSON.stringify(names.map((name) => made[0][name])) }
    }, Object.keys(values))
    expect(JSON.parse(seen.values)).toEqual(JSON.parse(JSON.stringify(Object.values(values))))
    if (link !== undefined) expect(seen.link).toBe(link)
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

/** The same program, with what each side makes of it. */
export const corrected = (name, program, query, actions, outcomes) => {
  for (const [side, outcome] of Object.entries(outcomes)) {
    test(`corrected: ${name} (${side})`, async ({ page }) => {
      await start(page, side, program, query)
      await play(page, [...actions, outcome])
    })
  }
}
