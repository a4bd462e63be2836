// Puppeteer drives both browsers, so the suite is written once.
import puppeteer from "puppeteer-core"
import { afterAll, beforeAll, describe, expect, inject, test as base } from "vitest"
import { chromiumArgs, findChromium, findFirefox } from "../../../scripts/browsers.js"
import { addresses } from "../fixture/shared/address.js"

const launchers = {
  Chromium: () =>
    puppeteer.launch({
      executablePath: findChromium(),
      args: [...chromiumArgs, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
      // Without this flag Chromium limits history calls, as it does for users.
      ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
    }),
  Firefox: () =>
    puppeteer.launch({
      browser: "firefox",
      executablePath: findFirefox(),
      // Automation turns the limit off, too. This is Firefox's own default.
      extraPrefsFirefox: { "dom.navigation.navigationRateLimit.count": 1000 },
    }),
}

const all = [
  { name: "plain Svelte", app: "plain", address: "path" },
  { name: "plain Svelte with layerHash", app: "plain", address: "hash" },
  { name: "SvelteKit 3", app: "kit3", address: "path", kit: true, ssr: true },
  { name: "SvelteKit 2", app: "kit2", address: "path", kit: true, ssr: true },
  { name: "the oldest SvelteKit and Svelte", app: "oldest", address: "path", kit: true, ssr: true },
  { name: "SvelteKit 3, async, base path, CSP", app: "strict", address: "base", kit: true, ssr: true, async: true },
  { name: "SvelteKit 3, hash router", app: "kitHash", address: "kitHash", kit: true },
  { name: "SvelteKit 3 without the Navigation API", app: "kit3", address: "path", kit: true, old: true },
  { name: "plain Svelte", app: "plain", address: "path", browser: "Firefox" },
  { name: "SvelteKit 3", app: "kit3", address: "path", kit: true, browser: "Firefox" },
]

const origins = inject("origins")

export const targets = all
  .map((target) => ({
    browser: "Chromium",
    ...target,
    origin: origins[target.app],
    address: addresses[target.address],
  }))
  .filter(({ origin }) => origin)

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

/** Describes the same tests for each target that `wanted` takes. A test gets a new tab, and fails on a page error. */
export const onEach = (wanted, define) => {
  for (const target of targets.filter(wanted)) {
    describe.skipIf(target.browser === "Firefox" && !findFirefox())(`${target.name} in ${target.browser}`, () => {
      let browser
      beforeAll(async () => void (browser = await launchers[target.browser]()))
      afterAll(() => browser.close())
      const test = (name, body) =>
        base(name, async () => {
          const page = await browser.newPage()
          const errors = []
          // Firefox logs each call that it refuses, also where the caller catches the error.
          page.on("pageerror", ({ message }) => message.startsWith("Too many calls") || errors.push(message))
          if (target.old) await page.evaluateOnNewDocument(() => void (window.navigation = undefined))
          try {
            await body(tabOn(page, target))
            expect(errors).toEqual([])
          } finally {
            await page.close()
          }
        })
      define(test, target)
    })
  }
}
