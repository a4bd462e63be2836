/* global form */
import { expect } from "vitest"
import { Form } from "./fixture/kit/routes/inputs/search.js"
import { onEach } from "./support/targets.js"

const full =
  "s=a+b&note=hi&price=1.5&volume=300&day=2026-03-01&localDay=2026-03-02&at=2026-01-10T10:30:00.000Z" +
  "&local=2026-01-10T11:45&debug&stock=false&genres=Drama&genres=Horror&sort=year&city=Rome&size=50" +
  "&years=1999&years=2001&kinds=film,show"

const filled = {
  ...{ q: "a b", note: "hi", price: "1.5", volume: "300", day: "2026-03-01", localDay: "2026-03-02" },
  ...{ at: "2026-01-10T10:30", local: "2026-01-10T11:45", debug: true, stock: false, Drama: true, Horror: true },
  ...{ rating: false, year: true, city: "Rome", size: "50", years: "1999,2001", id: "" },
  ...{ film: true, show: true },
}

const blank = {
  ...{ q: "", note: "none", price: "", volume: "200", day: "", localDay: "", at: "", local: "", debug: false },
  ...{ stock: true, Drama: false, Horror: false, rating: true, year: false, city: "", size: "20", years: "", id: "" },
  ...{ film: true, show: false },
}

const controls = (tab) =>
  tab.run(() => {
    const shown = (control) => {
      if (control.selectedOptions) return [...control.selectedOptions].map(({ value }) => value).join()
      return ["checkbox", "radio"].includes(control.type) ? control.checked : control.value
    }
    return Object.fromEntries([...document.querySelectorAll("input[id], select")].map((it) => [it.id, shown(it)]))
  })

/** Enters every value of `filled`. Dates and sliders have no keys that are the same in every locale. */
const fill = async ({ page, click }) => {
  await page.type("#q", "a b")
  await page.click("#note", { count: 3 })
  await page.keyboard.type("hi")
  await page.type("#price", "1.5")
  for (const id of ["volume", "day", "localDay", "at", "local"]) {
    await page.$eval(
      `#${id}`,
      (input, value) => {
        input.value = value
        input.dispatchEvent(new Event("input", { bubbles: true }))
      },
      filled[id],
    )
  }
  for (const id of ["debug", "stock", "Horror", "Drama", "year"]) await click(id)
  await page.select("#city", "Rome")
  await page.select("#size", "50")
  await page.select("#years", "1999", "2001")
  await click("show")
}

const canonical = (tab) => Form.canonical(tab.page.url())

/** Loads a page, and gives the function that lets its scripts through. */
const openWithoutScripts = async ({ page }, href) => {
  const { promise, resolve } = Promise.withResolvers()
  await page.setRequestInterception(true)
  page.on("request", async (request) => {
    if (request.url().endsWith(".js")) await promise
    await request.continue()
  })
  await page.goto(href, { waitUntil: [] })
  await page.waitForSelector("#note")
  return resolve
}

onEach(
  ({ name, browser }) => name === "SvelteKit 3" && browser === "Chromium",
  (testInUtc, { origin }) => {
    const test = (name, body) =>
      testInUtc(name, async (tab) => {
        await tab.page.emulateTimezone("America/St_Johns")
        await body(tab)
      })
    const hydrated = (tab) => expect.poll(() => tab.run(() => !!globalThis.form)).toBe(true)
    const settled = (tab) => tab.run(() => form.url.flush())

    test("the server renders every control, and a form sent without JavaScript gives what it showed", async (tab) => {
      const send = () => Promise.all([tab.page.waitForNavigation(), tab.click("send")])
      await tab.page.setJavaScriptEnabled(false)
      await tab.page.goto(`${origin}/inputs?${full}&id=abc`)
      expect(await controls(tab)).toEqual({ ...filled, id: "abc" })
      await send()
      expect([canonical(tab), Form.read(tab.page.url()).issues]).toEqual([`${full}&id=abc`, []])

      await tab.page.goto(`${origin}/inputs`)
      expect(await controls(tab)).toEqual(blank)
      await send()
      expect([canonical(tab), Form.read(tab.page.url()).issues]).toEqual(["", []])
      await fill(tab)
      await send()
      expect([canonical(tab), await controls(tab)]).toEqual([full, filled])
    })

    test("hydration keeps every control and the link, and a reset and Back show in all of them", async (tab) => {
      await tab.open(`/inputs?${full}&page=3`)
      expect([await settled(tab), await controls(tab)]).toEqual(["unchanged", filled])
      expect(await tab.run(() => [form.params.at.toJSON(), form.params.local.toJSON()])).toEqual([
        "2026-01-10T10:30:00.000Z",
        "2026-01-10T15:15:00.000Z",
      ])
      await tab.click("reset")
      await tab.reaches("/inputs")
      expect(await controls(tab)).toEqual(blank)
      await tab.back()
      await tab.reaches(`/inputs?${full}&page=3`)
      await expect.poll(() => controls(tab)).toEqual(filled)
      await tab.run(() => form.url.reset())
      await expect.poll(() => controls(tab)).toEqual(blank)
    })

    test("every control writes, also on a page that the client rendered", async (tab) => {
      await tab.open("/b")
      await tab.run(() => globalThis.visit("/inputs"))
      expect(await controls(tab)).toEqual(blank)
      await fill(tab)
      await tab.reaches(`/inputs?${full}`)
      expect(await controls(tab)).toEqual(filled)
      await tab.click("reset")
      await tab.reaches("/inputs")
      expect(await controls(tab)).toEqual(blank)
    })

    test("what is entered before hydration is kept, and written", async (tab) => {
      const hydrate = await openWithoutScripts(tab, `${origin}/inputs`)
      await tab.page.waitForSelector("#send")
      await fill(tab)
      hydrate()
      await hydrated(tab)
      await expect.poll(() => canonical(tab)).toBe(full)
      expect(await controls(tab)).toEqual(filled)
    })

    test("hydrating a binding whose control cannot show its value leaves the link, but not what was typed", async (tab) => {
      const link = "/inputs/bound?s=+a%0D%0Ab+&volume=300&at=2026-01-10T10:30:00.000Z&id=abc&page=3"
      await tab.open(link)
      expect([await settled(tab), tab.page.url()]).toEqual(["unchanged", origin + link])
      expect(await tab.run(() => form.url.issues)).toEqual([])

      const hydrate = await openWithoutScripts(tab, `${origin + link}&note=`)
      await tab.page.type("#note", "early")
      hydrate()
      await tab.reaches(`${link}&note=early`)
    })
  },
)
