/* global one, two, layout, notes, visit */
import { setTimeout as sleep } from "node:timers/promises"
import { expect } from "vitest"
import { onEach } from "./support/targets.js"

const sentence = "the quick brown fox jumps"

onEach(
  () => true,
  (test, { kit, address }) => {
    test("two components write different keys in one tick: both are kept and seen, in one entry", async (tab) => {
      await tab.open("/a")
      const before = await tab.entries()
      const seen = await tab.run(() => {
        one.params.q = "x"
        two.params.page = 2
        return [one.params.page, two.params.q]
      })
      expect(seen).toEqual([2, "x"])
      await tab.reaches("/a?q=x&page=2")
      for (const id of ["one", "two", "layout"]) await tab.shows({ q: "x", page: 2 }, id)
      expect(await tab.entries()).toBe(before + 1)
    })

    for (const [id, pause] of [
      ["q", 0],
      ["debounced", 280],
    ]) {
      test(`typing into #${id} with a 300 ms load loses no character, and focus and caret stay`, async (tab) => {
        await tab.open("/a?q=!")
        await tab.run((id) => {
          globalThis.loadTime = 300
          document.getElementById(id).focus()
          document.activeElement.setSelectionRange(0, 0)
        }, id)
        await tab.page.keyboard.type(sentence.slice(0, 9), { delay: 30 })
        await sleep(pause)
        await tab.page.keyboard.type(sentence.slice(9), { delay: 30 })
        await tab.reaches(`/a?q=${sentence.replaceAll(" ", "+")}%21`)
        await tab.loaded({ q: `${sentence}!` })
        const input = await tab.run(() => ["id", "value", "selectionStart"].map((key) => document.activeElement[key]))
        expect(input).toEqual([id, `${sentence}!`, sentence.length])
      })
    }

    for (const [id, link] of [
      ["fast", "/b"],
      ["slow", "/slow"],
      ["bare", "/a"],
    ]) {
      // A link to the hash that the browser shows already is no navigation at all.
      if (id === "bare" && address("/").includes("#")) continue
      test(`a debounced write lands nowhere after a click on a link to ${link}`, async (tab) => {
        await tab.open("/a")
        await tab.run((id) => {
          // Firefox loses a page's first write to this storage if that comes as it is left.
          sessionStorage.outcome = "pending"
          two.url.update({ q: "x" }, { debounce: 250 }).then((outcome) => (sessionStorage.outcome = outcome))
          document.getElementById(id).click()
        }, id)
        await sleep(700)
        await tab.heading(link.slice(1))
        await tab.reaches(link)
        await tab.until(() => sessionStorage.outcome, "cancelled")
        if (id === "bare") return
        await tab.back()
        await sleep(100)
        await tab.reaches("/a")
      })
    }

    test("a write does not abort a navigation that begins in the same tick", async (tab) => {
      await tab.open("/a")
      const outcome = await tab.run((href) => {
        const write = two.url.update({ q: "x" })
        visit(href)
        return write
      }, address("/b"))
      await tab.heading("b")
      await tab.reaches("/b")
      expect(outcome).toBe("cancelled")
    })

    test("Back during a debounce shows the earlier entry, untouched", async (tab) => {
      await tab.open("/a?q=first")
      await tab.run(() => one.url.update({ page: 2 }))
      const outcome = await tab.run(() => {
        const write = two.url.update({ q: "x" }, { debounce: 1000 })
        history.back()
        return write
      })
      expect(outcome).toBe("cancelled")
      await tab.shows({ q: "first", page: 1 })
      await tab.reaches("/a?q=first")
    })

    test("state follows a link from the bare route, Back and Forward", async (tab) => {
      await tab.open("/a")
      for (const [move, page] of [
        [() => tab.click("five"), 5],
        [tab.back, 1],
        [tab.forward, 5],
        [() => tab.click("next"), 6],
      ]) {
        await move()
        await tab.shows({ page })
        await tab.loaded({ page })
      }
      await tab.reaches("/a?page=6")
    })

    test("other keys and the hash stay byte for byte", async (tab) => {
      await tab.open("/a?utm=a%20b&flag&x=1&x=2#map")
      expect(await tab.run(() => two.url.update({ q: "a,b" }))).toBe("committed")
      await tab.reaches("/a?utm=a%20b&flag&x=1&x=2&q=a,b#map")
    })

    test("nested writes reach the link, and the pristine default returns", async (tab) => {
      await tab.open("/a")
      await tab.run(() => {
        two.params.tags.push("x")
        two.params.tags.push("x")
        two.params.view.zoom = 2
      })
      await tab.reaches("/a?tags=x&tags=x&view=%7B%22zoom%22:2%7D")
      await tab.click("bare")
      await expect.poll(() => tab.values()).toEqual({ q: "", page: 1, tags: [], view: { zoom: 1 } })
    })

    test("assigning the default on a bare link adds no entry", async (tab) => {
      await tab.open("/a")
      const before = await tab.entries()
      expect(await tab.run(() => ((one.params.page = 1), one.url.flush()))).toBe("unchanged")
      expect(await tab.entries()).toBe(before)
    })

    test("clearing a number input bound to its draft and typing 7 gives 7", async (tab) => {
      await tab.open("/a?page=2")
      await tab.page.focus("#page")
      for (const key of ["End", "Backspace"]) await tab.page.keyboard.press(key)
      await tab.reaches("/a")
      await tab.page.keyboard.type("7")
      await tab.reaches("/a?page=7")
      expect(await tab.run(() => document.activeElement.value)).toBe("7")
    })

    test("after 600 writes in 3 s the link ends on the last value", async (tab) => {
      await tab.open("/a")
      await tab.run(async () => {
        for (let count = 1; count <= 600; count++) {
          two.params.note = `${count}`
          await new Promise((resolve) => setTimeout(resolve, 5))
        }
      })
      await tab.reaches("/a?note=600")
    })

    for (const how of ["a link", "loading it"]) {
      test(`writes during init, mount and an effect all land, without a loop, after ${how}`, async (tab) => {
        await tab.open(how === "a link" ? "/a" : "/mount?page=abc")
        if (how === "a link") await tab.click("mount")
        await tab.reaches("/mount?q=init&tags=mount&note=page+1")
        expect(await tab.run(() => globalThis.effectRuns)).toBe(1)
      })
    }

    test("a dialog's write as it unmounts lands on its own page, never on the next", async (tab) => {
      await tab.open("/a")
      await tab.click("dialog")
      await tab.click("dialog")
      await tab.reaches("/a?note=closed")
      await tab.click("dialog")
      await tab.click("fast")
      await expect.poll(() => tab.text("dialog")).toBe(undefined)
      await tab.run(() => layout.url.flush())
      await tab.reaches("/b")
    })

    test("a page on its way out never sees the next page's params, and the layout follows them", async (tab) => {
      await tab.open("/a?note=own")
      await tab.click("noted")
      await tab.shows({ note: "next" }, "layout")
      await expect.poll(() => tab.values()).toBe(null)
      const seen = await tab.run(async () => ({
        ...notes,
        kept: two.params.note,
        late: await two.url.update({ q: "x" }),
      }))
      expect(seen).toMatchObject({ two: ["own"], layout: ["own", "next"], kept: "own", late: "cancelled" })
      if (kit) expect(seen.arrived).toEqual(["next"])
    })

    test("Back from a push that scrolled returns to the top, if that is where the push was made", async (tab) => {
      await tab.open("/a")
      await tab.click("q")
      await tab.run(async () => {
        await one.url.update({ page: 2 }, { scroll: true })
        scrollTo(0, 400)
      })
      await tab.back()
      await tab.reaches("/a")
      await tab.until(() => scrollY, 0)
    })

    test("a write keeps the scroll position, unless it asks for the top", async (tab) => {
      await tab.open("/a")
      const positions = await tab.run(async () => {
        scrollTo(0, 400)
        await one.url.update({ page: 2 })
        const kept = scrollY
        await one.url.update({ page: 3 }, { scroll: true })
        return [Math.round(kept), scrollY]
      })
      expect(positions).toEqual([400, 0])
    })
  },
)
