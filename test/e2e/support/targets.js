// Every browser is driven through Puppeteer's interface, so the suite is written once.
import { tmpdir } from "node:os"
import puppeteer from "puppeteer-core"
import { afterAll, beforeAll, describe, expect, inject, test as base } from "vitest"
import { chromiumArgs, findChromium, findFirefox, findWebKit } from "../../../scripts/browsers.js"
import { addresses } from "../fixture/shared/address.js"
import { chosen } from "./chosen.js"
import { launchWebKit } from "./webkit.js"

const launchers = {
  Chromium: () =>
    puppeteer.launch({
      executablePath: findChromium(),
      downloadBehavior: { policy: "deny" },
      args: [...chromiumArgs, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
      // Without this flag Chromium limits history calls, as it does for users.
      ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
    }),
  Firefox: () =>
    puppeteer.launch({
      browser: "firefox",
      executablePath: findFirefox(),
      // Automation turns the limit off, too. This is Firefox's own default.
      extraPrefsFirefox: {
        "dom.navigation.navigationRateLimit.count": 1000,
        "browser.download.folderList": 2,
        "browser.download.dir": tmpdir(),
        "browser.download.alwaysOpenPanel": false,
      },
    }),
  WebKit: launchWebKit,
}

const installed = { Chromium: true, Firefox: findFirefox(), WebKit: findWebKit() }

const origins = inject("origins")

const targets = chosen.map((target) => ({ ...target, origin: origins[target.app], address: addresses[target.address] }))

/** A tab on the app, in the words of the tests. */
const tabOn = (page, { origin, address, kit }) => {
  const run = (code, ...args) => page.evaluate(code, ...args)
  const text = (selector) => run((selector) => document.querySelector(selector)?.textContent, selector)
  const tab = {
    page,
    run,
    text,
    async open(link) {
      await page.goto(origin + address(link))
      await expect.poll(() => run(() => !!globalThis.visit)).toBe(true)
    },
    /** Waits for this code to give that value in the page. */
    until: (code, value = true) => expect.poll(() => run(code).catch(() => undefined)).toEqual(value),
    click: (id) => page.click(`#${id}`),
    values: async (id = "two") => JSON.parse((await text(`#${id}`)) ?? "null"),
    entries: () => run(() => history.length),
    back: () => run(() => history.back()),
    forward: () => run(() => history.forward()),
    /** Waits for the address bar to show this link. */
    reaches: (link) => expect.poll(() => run(() => location.href)).toBe(origin + address(link)),
    shows: (values, id) => expect.poll(() => tab.values(id)).toMatchObject(values),
    heading: (name) => expect.poll(() => text("h1")).toBe(name),
    /** In SvelteKit, waits for the page to have the load's data for these values. */
    loaded: (values) => kit && tab.shows(values, "data"),
  }
  return tab
}

/** Leaves the tab on a blank page of the same site, with no storage. Tells whether it can serve another test. */
const empty = async (page, { origin }) => {
  if (page.isJavaScriptEnabled?.() === false || page.listenerCount?.("request") > 0) return false
  page.removeAllListeners("pageerror")
  await page.evaluate(() => delete globalThis.hooks)
  await page.goto(`${origin}/blank`)
  // Tests count entries, and a browser keeps 50.
  return page.evaluate(() => (sessionStorage.clear(), history.length < 30))
}

/** Describes the same tests for each target that `wanted` takes. A test gets an empty tab, and fails on a page error. */
export const onEach = (wanted, define) => {
  if (!targets.some(wanted)) base.skip("these are for other apps or browsers than this run has")
  for (const target of targets.filter(wanted)) {
    describe.skipIf(!installed[target.browser])(`${target.name} in ${target.browser}`, () => {
      let browser
      beforeAll(async () => void (browser = await launchers[target.browser]()))
      afterAll(() => browser.close())
      // A new tab costs a new process, which takes longer than most tests.
      let spare
      const newPage = async () => {
        const page = await browser.newPage()
        if (target.old) await page.evaluateOnNewDocument(() => void (window.navigation = undefined))
        return page
      }
      const test = (name, body, timeout) =>
        base(name, timeout ? { timeout } : {}, async () => {
          const page = spare ?? (await newPage())
          spare = undefined
          const errors = []
          // Firefox logs each call that it refuses, also where the caller catches the error.
          page.on("pageerror", ({ message }) => message.startsWith("Too many calls") || errors.push(message))
          try {
            await body(tabOn(page, target))
            await page.flushErrors?.()
            expect(errors).toEqual([])
            // After a download, Puppeteer waits for ever on the next navigation in Firefox.
            if (target.browser !== "Firefox" && (await empty(page, target))) spare = page
          } finally {
            if (spare !== page) await page.close()
          }
        })
      define(test, target)
    })
  }
}
