/* global one, two, conform, visit, kitPage */
import { navigationConformance } from "effect-url-state/testing"
import { expect } from "vitest"
import { onEach } from "./support/targets.js"

// The cases use the paths /a and /b, which a base path or SvelteKit's hash router would move.
onEach(
  ({ app, browser }) => ["plain", "kit3", "kit2"].includes(app) && browser === "Chromium",
  (test) => {
    test("the layer passes navigationConformance", async (tab) => {
      await tab.open("/b")
      for (const { name } of navigationConformance(undefined)) {
        await expect(
          tab.run((name) => conform(name), name),
          name,
        ).resolves.toBe(undefined)
      }
    })
  },
)

onEach(
  ({ app, address, old }) => ["plain", "kit3"].includes(app) && !old && address("/") === "/",
  (test, { kit, browser }) => {
    test("a write lands although other code has used up the browser's history limit", async (tab) => {
      await tab.open("/a")
      const [limited, outcome] = await tab.run(async () => {
        let limited = false
        for (let call = 0; call < 2000 && !limited; call++) {
          try {
            history.replaceState({ ...history.state, call }, "")
            limited = history.state.call !== call
          } catch {
            limited = true
          }
        }
        return [limited, await two.url.update({ page: 2 })]
      })
      expect([limited, outcome]).toEqual([true, "committed"])
      await tab.reaches("/a?page=2")
      await tab.loaded({ page: 2 })
    })

    test("the router's state stays with the entry", async (tab) => {
      await tab.open("/b")
      const state = await tab.run(async (kit) => {
        await visit("/a", { state: { router: "data" } })
        while (!globalThis.one) await new Promise((resolve) => setTimeout(resolve, 5))
        await two.url.update({ page: 2 })
        await one.url.update({ page: 3 })
        return kit ? kitPage.state : history.state
      }, kit)
      expect(state).toEqual({ router: "data" })
    })

    test("a pending write survives other code rewriting the entry, and keeps what that wrote", async (tab) => {
      await tab.open("/a?utm=mail")
      await tab.run(() => {
        two.url.update({ q: "x" }, { debounce: 100 })
        history.replaceState(history.state, "", "/a?seen=1")
      })
      await tab.reaches("/a?seen=1&q=x")
    })

    if (browser === "Chromium") {
      test("half a date stays in its input, and only the whole one reaches the link", async (tab) => {
        await tab.open("/a")
        await tab.page.type("#from", "0301")
        expect(await tab.run(() => [document.activeElement.validity.badInput, location.search])).toEqual([true, ""])
        await tab.page.keyboard.type("2026", { delay: 50 })
        await tab.reaches("/a?from=2026-03-01")
      })
    }
  },
)
