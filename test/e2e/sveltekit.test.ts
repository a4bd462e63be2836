/* global one, two, layout, loads, vetoes, notes, preloadData */
import { setTimeout as sleep } from "node:timers/promises"
import { expect } from "vitest"
import { onEach } from "./support/targets.js"

const inChromium = (trait) => (target) => target[trait] && target.browser === "Chromium"

onEach(inChromium("ssr"), (test, { origin, address, async }) => {
  const rendered = async (link) => {
    const html = await (await fetch(origin + address(link))).text()
    return [...html.matchAll(/<output id="\w+">(?:<!--.*?-->)*([^<]*)/g)].map(([, json]) => JSON.parse(json))
  }

  for (const path of async ? ["/a", "/waits"] : ["/a"]) {
    test(`40 requests at once for ${path} each render their own values`, async () => {
      const pages = await Promise.all(Array.from({ length: 40 }, (_, n) => rendered(`${path}?page=${n + 3}&q=r${n}`)))
      pages.forEach((outputs, n) => {
        expect(outputs.length).toBeGreaterThan(1)
        for (const values of outputs) expect(values).toMatchObject({ page: n + 3, q: `r${n}` })
      })
    })
  }

  test("a write while rendering on the server stays in that request", async () => {
    await rendered("/mount")
    expect(await rendered("/b")).toMatchObject([{ q: "" }, { q: "" }])
  })

  test("a prerendered page has the defaults in its HTML, then shows the link and writes", async (tab) => {
    expect((await rendered("/prerendered?page=3"))[0].page).toBe(1)
    await tab.open("/prerendered?page=3")
    await tab.shows({ page: 3 })
    await tab.click("next")
    await tab.shows({ page: 4 })
    await tab.run(() => two.url.update({ q: "x" }))
    await tab.reaches("/prerendered?page=4&q=x")
  })

  if (async) {
    test("a page that is built ahead of a navigation writes nothing until the user goes there", async (tab) => {
      await tab.open("/a?note=own")
      await tab.run((href) => preloadData(href), address("/mount"))
      await sleep(200)
      await tab.reaches("/a?note=own")
      expect(await tab.run(() => notes.two)).toEqual(["own"])
      await tab.click("mount")
      await tab.reaches("/mount?q=init&tags=mount&note=page+1")
    })

    test("a page that was preloaded shows its own link's params, and writes", async (tab) => {
      await tab.open("/a?note=own")
      await tab.run((href) => preloadData(href), address("/b?note=next"))
      await sleep(100)
      await tab.shows({ note: "own" }, "layout")
      await tab.run(() => two.url.update({ page: 2 }, { shallow: true }))
      await tab.click("noted")
      await tab.heading("b")
      for (const id of ["arrived", "layout"]) await tab.shows({ note: "next", page: 1 }, id)
      expect(await tab.run(() => [notes.arrived, notes.two])).toEqual([["next"], ["own"]])
      expect(await tab.run(() => globalThis.arrived.url.update({ q: "x" }))).toBe("committed")
      await tab.reaches("/b?note=next&q=x")
    })

    test("a page that awaits its params follows a run of writes", async (tab) => {
      await tab.open("/waits")
      await tab.run(async () => {
        for (let page = 2; page <= 9; page++) {
          layout.params.page = page
          await new Promise((resolve) => setTimeout(resolve, 10))
        }
      })
      await tab.heading("waited for 9")
      await tab.reaches("/waits?page=9")
    })
  }
})

onEach(inChromium("kit"), (test) => {
  test("a load runs again only for the keys that it decodes", async (tab) => {
    await tab.open("/a")
    await tab.loaded({ page: 1 })
    const runs = await tab.run(async () => {
      const before = loads
      await two.url.update({ tags: ["x"], note: "n" })
      const unrelated = loads - before
      await two.url.update({ page: 2 })
      return [unrelated, loads - before]
    })
    expect(runs).toEqual([0, 1])
  })

  test("a shallow write runs no load, and Back from a later write shows the right data", async (tab) => {
    await tab.open("/a")
    await tab.loaded({ page: 1 })
    expect(await tab.run(() => two.url.update({ page: 2 }, { shallow: true }))).toBe("committed")
    await tab.reaches("/a?page=2")
    await tab.shows({ page: 2 })
    await tab.loaded({ page: 1 })
    await tab.run(() => one.url.update({ page: 3 }, { shallow: true }))
    await tab.run(() => two.url.update({ page: 4 }))
    await tab.loaded({ page: 4 })
    await tab.back()
    await tab.shows({ page: 2 })
    await tab.reaches("/a?page=2")
    await expect.poll(async () => (await tab.values("data")).page).not.toBe(4)
  })

  test("beforeNavigate can cancel a write: it is asked once, and state returns", async (tab) => {
    await tab.open("/a")
    const seen = await tab.run(async () => {
      globalThis.vetoes = []
      const result = [await two.url.update({ page: 2 }), vetoes.length, two.params.page]
      delete globalThis.vetoes
      return result
    })
    expect(seen).toEqual(["cancelled", 1, 1])
    expect(await tab.run(() => two.url.update({ page: 3 }))).toBe("committed")
  })

  test("a pending write survives a click that beforeNavigate cancels", async (tab) => {
    await tab.open("/a")
    await tab.run(async () => {
      two.url.update({ q: "x" }, { debounce: "1 minute" })
      globalThis.vetoes = []
      document.getElementById("fast").click()
      while (!vetoes.length) await new Promise((resolve) => setTimeout(resolve, 5))
      delete globalThis.vetoes
      await two.url.flush()
    })
    await tab.reaches("/a?q=x")
  })

  test("state follows a load that redirects", async (tab) => {
    await tab.open("/a")
    expect(await tab.run(() => two.url.update({ page: 999 }))).toBe("cancelled")
    await tab.reaches("/a?page=10")
    await tab.shows({ page: 10 })
    expect(await tab.run(() => two.url.update({ page: 11 }))).toBe("committed")
  })

  test("a load that fails shows the error page at the new link, from which a write leads back", async (tab) => {
    await tab.open("/a")
    expect(await tab.run(() => two.url.update({ page: 500 }))).toBe("committed")
    await tab.heading("error")
    await tab.run(() => layout.url.update({ page: 2 }))
    await tab.shows({ page: 2 })
  })

  test("a click during a slow write wins, and so does a click followed by a write", async (tab) => {
    await tab.open("/a")
    const outcomes = await tab.run(async () => {
      globalThis.loadTime = 400
      const first = two.url.update({ q: "x" })
      await new Promise((resolve) => setTimeout(resolve, 20))
      document.getElementById("slow").click()
      return [await first, await two.url.update({ q: "y" })]
    })
    expect(outcomes).toEqual(["cancelled", "cancelled"])
    await tab.heading("slow")
    await tab.reaches("/slow")
  })

  test("what is written while a link to the same page loads goes on top of that link", async (tab) => {
    await tab.open("/a")
    const outcome = await tab.run(async () => {
      const before = loads
      globalThis.loadTime = 400
      document.getElementById("five").click()
      while (loads === before) await new Promise((resolve) => setTimeout(resolve, 5))
      return two.url.update({ q: "typed" })
    })
    expect(outcome).toBe("committed")
    await tab.reaches("/a?page=5&q=typed")
  })

  test("Back during a slow write wins", async (tab) => {
    await tab.open("/a")
    await tab.run(() => one.url.update({ page: 2 }))
    const outcome = await tab.run(async () => {
      globalThis.loadTime = 400
      const write = two.url.update({ q: "x" })
      await new Promise((resolve) => setTimeout(resolve, 20))
      history.back()
      return write
    })
    expect(outcome).toBe("cancelled")
    await sleep(500)
    await tab.loaded({ q: "", page: 1 })
    await tab.reaches("/a")
  })
})
