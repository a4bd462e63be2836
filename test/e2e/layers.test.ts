/* global two, layout, router, seen, visit */
// url.action, retainParams, the layers that live in the hash, and the places where a link cannot be written as usual.
import { expect } from "vitest"
import { openApp } from "./support/in-page.js"
import { onEach } from "./support/targets.js"

onEach(
  ({ ssr, browser }) => ssr && browser === "Chromium",
  (test, { origin, address }) => {
    const html = async (link) => (await fetch(origin + address(link))).text()

    test("url.action keeps the query without JavaScript, and drops an earlier action", async (tab) => {
      await tab.page.setJavaScriptEnabled(false)
      await tab.page.goto(origin + address("/app?q=cats+%26+dogs&utm=1"))
      for (const [id, error] of [
        ["save", "cannot save cats & dogs"],
        ["other", "other"],
      ]) {
        await Promise.all([tab.page.waitForNavigation(), tab.click(id)])
        await tab.reaches(`/app?q=cats+%26+dogs&utm=1&/${id}`)
        expect(await tab.text("#error")).toBe(error)
      }
      await tab.page.setJavaScriptEnabled(true)
    })

    test("url.action follows a write", async (tab) => {
      await openApp(tab)
      await tab.run(() => two.url.update({ q: "x" }, { shallow: true }))
      await tab.until(() => document.getElementById("save").form.getAttribute("action"), "?q=x&/save")
    })

    test("a layer that is provided while rendering on the server is released", async () => {
      for (let request = 0; request < 3; request++) expect(await html("/leak")).toMatch(/<h1>1 open/)
    })

    for (const [path, hash, next] of [
      ["/hash", "#/x?q=a", "#/x?q=a&page=2"],
      ["/fragment", "#q=a", "#q=a&page=2"],
    ]) {
      test(`${path} renders the defaults on the server, then shows the hash and writes only that`, async (tab) => {
        expect(await html(`${path}?q=query`)).toMatch(/<output id="two">(<!--.*?-->)*\{"q":"","page":1/)
        await tab.open(`${path}?q=query${hash}`)
        await tab.shows({ q: "a" })
        expect(await tab.run(() => two.url.href({ page: 2 }))).toBe(next)
        expect(await tab.run(() => two.url.update({ page: 2 }, { history: "push" }))).toBe("committed")
        await tab.reaches(`${path}?q=query${next}`)
        await tab.back()
        await tab.shows({ q: "a", page: 1 })
      })

      test(`on ${path}, a link back to the state from before a write is followed`, async (tab) => {
        await tab.open(`${path}${next}`)
        await tab.run(async (href) => {
          await two.url.update({ page: 3 })
          document
            .querySelector("div")
            .appendChild(Object.assign(document.createElement("a"), { href }))
            .click()
        }, next)
        await tab.reaches(`${path}${next}`)
        await tab.shows({ q: "a", page: 2 })
        await tab.back()
        await tab.shows({ q: "a", page: 3 })
      })
    }

    test("layerFragment leaves no hash when it is empty, and a write to the query keeps it", async (tab) => {
      await tab.open("/fragment#q=a")
      await tab.run(() => Promise.all([layout.url.update({ page: 2 }), two.url.update({ q: "b" })]))
      await tab.reaches("/fragment?page=2#q=b")
      await tab.run(() => two.url.reset())
      await tab.reaches("/fragment?page=2")
    })

    const follow = {
      "a link": (tab) => tab.click("kept-two"),
      "a link that is preloaded": async (tab) => {
        await tab.page.hover("#kept-two")
        await tab.until(() => globalThis.seen?.length, 1)
        await tab.click("kept-two")
      },
      goto: (tab) => tab.run((href) => visit(href), address("/kept/two?page=2#top")),
    }
    for (const [how, go] of Object.entries(follow)) {
      test(`retained fields follow ${how}, after its own keys, and its load runs once`, async (tab) => {
        await tab.page.mouse.move(0, 0)
        await tab.open("/kept/one?q=x&note=n&tags=a&tags=b")
        const before = await tab.entries()
        await go(tab)
        await tab.heading("two")
        await tab.reaches("/kept/two?page=2&q=x&tags=a&tags=b#top")
        expect([await tab.run(() => seen), await tab.entries()]).toEqual([["x"], before + 1])
      })
    }

    for (const [promise, id, link] of [
      ["a link that names a retained key wins", "named", "/kept/two?q=own&tags=a"],
      ["a url.href that sets a retained field to its default wins", "reset", "/kept/one?tags=a"],
      ["retained fields follow a redirect", "moved", "/kept/two?q=x&tags=a"],
      ["retained fields do not stay outside their layout", "out", "/b?page=2"],
      ["retained fields are not sent to what is not a page", "away", "/away"],
    ]) {
      test(promise, async (tab) => {
        await tab.open("/kept/one?q=x&tags=a")
        await tab.click(`kept-${id}`)
        await tab.until(() => location.href, origin + address(link))
      })
    }

    test("a retained field follows while its write is pending, a write can clear it, and Back is left alone", async (tab) => {
      await tab.open("/kept/one")
      await tab.run(async (href) => {
        layout.url.update({ q: "x" }, { debounce: 5000 })
        await router.goto(href)
      }, address("/kept/two"))
      await tab.reaches("/kept/two?q=x")
      await tab.back()
      await tab.heading("one")
      expect(await tab.run(async () => [await layout.url.flush(), location.search])).toEqual(["unchanged", ""])
      await tab.forward()
      await tab.heading("two")
      expect(await tab.run(async () => [await layout.url.reset(), location.search])).toEqual(["committed", ""])
    })
  },
)

onEach(
  ({ app }) => app === "kitHash",
  (test, { origin }) => {
    test("a link typed with its query after the route opens, loads, and can be written to", async (tab) => {
      await tab.page.goto(`${origin}/#/a?q=typed`)
      await tab.shows({ q: "typed" })
      await tab.loaded({ q: "typed" })
      expect(await tab.run(() => two.url.update({ q: "", page: 2 }))).toBe("committed")
      await tab.reaches("/a?page=2")
    })
  },
)

onEach(
  ({ app, address }) => app === "plain" && address("/") === "/",
  (test) => {
    test("in a srcdoc frame layerBrowser fails at once and names the cure, and layerFragment works", async (tab) => {
      await tab.open("/a")
      const seen = await tab.run(async () => {
        const frame = Object.assign(document.createElement("iframe"), { srcdoc: document.head.innerHTML })
        document.body.append(frame)
        while (!frame.contentWindow.fragment) await new Promise((resolve) => setTimeout(resolve, 5))
        const { layout, fragment, location } = frame.contentWindow
        const error = await layout.url.update({ q: "x" }).catch(({ message }) => message)
        return [error, await fragment.url.update({ q: "x" }), location.hash]
      })
      expect(seen).toEqual([
        expect.stringMatching(/about: cannot have a query. Use layerFragment/),
        "committed",
        "#q=x",
      ])
    })

    test("with layerFragment, a click on a url.href commits the pending write that it holds", async (tab) => {
      await tab.open("/a")
      const seen = await tab.run(async () => {
        const { url } = globalThis.fragment
        const write = url.update({ q: "x" }, { debounce: 60_000 })
        Object.assign(document.createElement("a"), { href: url.href({ page: 2 }) }).click()
        return [await write, location.hash]
      })
      expect(seen).toEqual(["committed", "#q=x&page=2"])
    })

    test("a pending write survives an anchor and an entry for a dialog's state", async (tab) => {
      await tab.open("/a")
      const seen = await tab.run(async () => {
        const write = two.url.update({ q: "x" }, { debounce: 100 })
        location.hash = "section"
        history.pushState({ dialog: true }, "")
        return [await write, location.search + location.hash, history.state]
      })
      expect(seen).toEqual(["committed", "?q=x#section", { dialog: true }])
    })
  },
)
