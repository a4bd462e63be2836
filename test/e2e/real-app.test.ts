/* global app, two, layout, modal, router, kitPage, isUrlWrite, isKit3, loads, started, wait, link, data, click */
/* global duringSlowLoad, finishLoads, refresh, shallowPush, shallowReplace, photoHref */
// The four rules, in an app that also has downloads, anchors, forms, redirects, modals and refreshes.
import { expect } from "vitest"
import { openApp } from "./support/in-page.js"
import { onEach } from "./support/targets.js"

const hasServer = ({ kit, app }) => kit && app !== "kitHash"

const type = async (tab, id, text, delay = 0) => {
  await tab.page.focus(`#${id}`)
  await tab.page.keyboard.type(text, { delay })
}

onEach(hasServer, (test, target) => {
  for (const id of ["download", "external-download", "named-download"]) {
    test(`typing lands after a click on #${id}`, async (tab) => {
      await openApp(tab)
      await tab.click(id)
      await tab.until(async () => (await new Promise(requestAnimationFrame), true))
      await type(tab, "d", "hello", 30)
      await tab.reaches("/app?q=hello")
      await tab.loaded({ q: "hello" })
    })
  }

  test("a write that a download has suspended still shows, and lands at the next key press", async (tab) => {
    await openApp(tab)
    await tab.run(() => {
      globalThis.started = app.url.update({ q: "x" })
      click("external-download")
    })
    await tab.run(() => new Promise((resolve) => setTimeout(resolve, 600)))
    expect(await tab.run(() => [link(), app.params.q, app.url.pending])).toEqual(["", "x", true])
    await tab.page.keyboard.press("Shift")
    expect(await tab.run(async () => [await started, link()])).toEqual(["committed", "?q=x"])
  })

  test("writes land after leaving the site and coming back", async (tab) => {
    await openApp(tab)
    await tab.click("away")
    await tab.until(() => document.querySelector("h1").textContent, "away")
    await tab.back()
    await tab.until(() => !!globalThis.app)
    await type(tab, "d", "back")
    await tab.reaches("/app?q=back")
  })

  test("what is typed before a click on an anchor lands, with the anchor", async (tab) => {
    await openApp(tab)
    await type(tab, "d", "hello")
    await tab.click("anchor")
    await tab.reaches("/app?q=hello#section")
  })

  test("a slow write is committed through a click on an anchor, keeps it, and loads once", async (tab) => {
    await openApp(tab)
    const before = await tab.run(() => loads)
    await tab.run(() => duringSlowLoad(() => two.url.update({ q: "x" })))
    await tab.click("anchor")
    await tab.reaches("/app#section")
    const after = await tab.run(async () => (finishLoads(), [await started, link(), loads]))
    expect(after).toEqual(["committed", "?q=x#section", before + 1])
  })

  test("text stays in its input while the GET form that sent it loads", async (tab) => {
    await openApp(tab)
    await type(tab, "d", "hello")
    const seen = await tab.run(async () => {
      const write = app.url.update({ q: "hello!" })
      await wait(() => document.getElementById("d").value === "hello!")
      await duringSlowLoad(() => document.getElementById("d").form.requestSubmit())
      await new Promise(requestAnimationFrame)
      const during = document.getElementById("d").value
      finishLoads()
      return [during, await write, link()]
    })
    expect(seen).toEqual(["hello!", "committed", "?q=hello%21"])
  })

  // SvelteKit 2.12 forgets a goto's options at a redirect, and so moves the focus.
  if (target.app !== "oldest") {
    test("typing loses nothing to a load that redirects to add a key", async (tab) => {
      await openApp(tab)
      await tab.run(() => {
        globalThis.duringLoad = () => new Promise((resolve) => setTimeout(resolve, 80))
        globalThis.redirects = (url) => !url.searchParams.has("sort") && `${url.pathname}${url.search}&sort=new`
      })
      await type(tab, "now", "hello world", 40)
      await tab.reaches("/app?q=hello+world&sort=new")
      expect(await tab.run(() => document.activeElement.value)).toBe("hello world")
    })
  }

  for (const how of ["a redirect", "a hook that changes the URL", "a hook that cancels and goes elsewhere"]) {
    test(`a write is committed when ${how} adds a key`, async (tab) => {
      await openApp(tab)
      const seen = await tab.run(async (how) => {
        const lacks = (url) => !url.searchParams.has("lang")
        const before = ({ to, cancel }) => {
          if (!lacks(to.url)) return
          if (how.includes("changes")) return to.url.searchParams.set("lang", "nb")
          cancel()
          router.goto(`${to.url.href}&lang=nb`)
        }
        if (how === "a redirect") globalThis.redirects = (url) => lacks(url) && `${url.href}&lang=nb`
        else globalThis.hooks = { before }
        return [await two.url.update({ q: "x" }), link()]
      }, how)
      expect(seen).toEqual(["committed", "?q=x&lang=nb"])
    })
  }

  test("a redirect that changes one key cancels only that write, and a later one goes on", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      globalThis.redirects = (url) => url.searchParams.get("page") === "99" && url.href.replace("page=99", "page=9")
      await duringSlowLoad(() => [two.url.update({ q: "x" }), two.url.update({ page: 99 })])
      const later = two.url.update({ note: "n" })
      finishLoads()
      return [await Promise.all([...started, later]), link()]
    })
    expect(seen).toEqual([["committed", "cancelled", "committed"], "?q=x&page=9&note=n"])
  })

  test("a download during the redirect of a push cancels nothing", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      globalThis.redirects = (url) => !url.searchParams.has("sort") && `${url.href}&sort=new`
      await duringSlowLoad(() => two.url.update({ q: "x" }, { history: "push" }))
      const [first, later] = [started, two.url.update({ note: "n" })]
      await duringSlowLoad(finishLoads)
      dispatchEvent(new Event("beforeunload"))
      finishLoads()
      await new Promise((resolve) => setTimeout(resolve, 50))
      two.url.flush()
      return [await first, await later, Object.fromEntries(new URLSearchParams(link()))]
    })
    // The download may stop the push, which then goes again with the later write, so the keys come in either order.
    expect(seen).toEqual(["committed", "committed", { q: "x", sort: "new", note: "n" }])
  })

  for (const order of ["before", "after"]) {
    test(`a slow write lands when an invalidation in the middle of it ends ${order} it`, async (tab) => {
      await openApp(tab)
      const outcome = await tab.run(async (order) => {
        await duringSlowLoad(() => two.url.update({ q: "x" }))
        if (order === "before") delete globalThis.duringLoad
        const invalidated = router.invalidateAll()
        await (order === "before" ? invalidated : new Promise((resolve) => setTimeout(resolve)))
        finishLoads()
        return started
      }, order)
      expect(outcome).toBe("committed")
      await tab.reaches("/app?q=x")
      await tab.loaded({ q: "x" })
    })
  }

  test("a slow write does not bring back the data from before a refresh", async (tab) => {
    await openApp(tab)
    await tab.run(async () => {
      await duringSlowLoad(() => two.url.update({ q: "x" }))
      delete globalThis.duringLoad
      globalThis.version = 1
      await refresh()
      await wait(() => data().version === 1)
      finishLoads()
      await started
    })
    await tab.loaded({ q: "x", version: 1 })
  })

  test("a write lands although invalidations come faster than it loads", async (tab) => {
    await openApp(tab)
    const outcome = await tab.run(async () => {
      globalThis.duringLoad = () => new Promise((resolve) => setTimeout(resolve, 100))
      const polling = setInterval(router.invalidateAll, 40)
      two.url.update({ q: "x" })
      await wait(() => link() === "?q=x")
      clearInterval(polling)
      return two.url.flush()
    })
    expect(outcome).not.toBe("cancelled")
    await tab.loaded({ q: "x" })
  })

  test("a shallow write during a refresh lands, and so does the refresh", async (tab) => {
    await openApp(tab)
    const outcome = await tab.run(async () => {
      globalThis.version = 1
      await duringSlowLoad(refresh)
      const outcome = await two.url.update({ note: "n" }, { shallow: true })
      finishLoads()
      return outcome
    })
    expect(outcome).toBe("committed")
    await tab.loaded({ version: 1 })
    await tab.reaches("/app?note=n")
  })

  for (const then of ["an invalidation", "the same write, not shallow", "a write to another field", "an anchor"]) {
    test(`after a shallow write and ${then}, the data is that of the link`, async (tab) => {
      await openApp(tab)
      await tab.run(async (then) => {
        await two.url.update({ page: 2 }, { shallow: true })
        if (then === "an invalidation") return router.invalidateAll()
        if (then.includes("same")) return two.url.update({ page: 2 })
        if (then === "an anchor") click("anchor")
        await two.url.update({ note: "n" })
      }, then)
      await tab.loaded({ page: 2 })
      await tab.shows({ page: 2 })
    })
  }

  test("after an anchor, a write and Back, the link and the data agree, and after Forward too", async (tab) => {
    await openApp(tab)
    await tab.click("anchor")
    await tab.reaches("/app#section")
    await tab.run(() => two.url.update({ page: 2 }))
    await tab.back()
    await tab.reaches("/app")
    await tab.loaded({ page: 1 })
    await tab.forward()
    await tab.reaches("/app?page=2#section")
    await tab.loaded({ page: 2 })
  })

  test("the list behind a modal at another path keeps its params, and the modal has its own", async (tab) => {
    await openApp(tab, "?q=cats")
    await tab.click("comment")
    await tab.run(() => shallowPush(`${photoHref()}?zoom=2`, { photo: 1 }))
    await tab.shows({ zoom: 2 }, "modal")
    for (const id of ["two", "layout", "late"]) await tab.shows({ q: "cats" }, id)
    expect(await tab.run(() => modal.url.update({ zoom: 3 }))).toBe("committed")
    await tab.reaches("/photo/1?zoom=3")
    await tab.heading("app")
    await tab.back()
    await tab.reaches("/app?q=cats")
    await tab.shows({ q: "cats" })
  })

  for (const when of ["pending", "loading", "being redirected", "made behind it"]) {
    // SvelteKit 2.12 answers a goto at its redirect, after which the navigation cannot be told for ours.
    if (when === "being redirected" && target.app === "oldest") continue
    test(`a write that is ${when} when a modal at another path opens lands when that closes`, async (tab) => {
      await openApp(tab, "?q=cats")
      await tab.click("comment")
      await tab.run(async (when) => {
        const write = (debounce) => two.url.update({ q: "dogs" }, { debounce })
        if (when === "pending") globalThis.started = write(50)
        if (when === "loading" || when === "being redirected") await duringSlowLoad(() => write(0))
        if (when === "being redirected") {
          const [first, finishFirst] = [started, finishLoads]
          globalThis.redirects = (url) => `${url.href}&sort=new`
          await duringSlowLoad(() => (finishFirst(), first))
          delete globalThis.redirects
        }
        await shallowPush(photoHref(), { photo: 1 })
        if (when === "made behind it") globalThis.started = write(0)
        await new Promise((resolve) => setTimeout(resolve, 50))
        globalThis.finishLoads?.()
        await new Promise((resolve) => setTimeout(resolve, 100))
      }, when)
      await tab.reaches("/photo/1")
      await tab.shows({ q: "dogs" })
      await tab.back()
      expect(await tab.run(async () => [await started, link()])).toEqual(["committed", "?q=dogs"])
      await tab.loaded({ q: "dogs" })
    })
  }

  for (const how of ["shallowPush", "shallowReplace"]) {
    test(`a slow write lands through a ${how} of page state, and keeps that state`, async (tab) => {
      await openApp(tab)
      const seen = await tab.run(async (how) => {
        await duringSlowLoad(() => two.url.update({ q: "x" }))
        await globalThis[how]("", { menu: true })
        await new Promise((resolve) => setTimeout(resolve))
        finishLoads()
        return [await started, link(), kitPage.state]
      }, how)
      expect(seen).toEqual(["committed", "?q=x", { menu: true }])
    })
  }

  test("Back from a push that scrolled to the top restores the position, and the push keeps the focus", async (tab) => {
    await openApp(tab)
    await tab.click("comment")
    const seen = await tab.run(async () => {
      scrollTo(0, 400)
      await two.url.update({ page: 2 }, { history: "push", scroll: true })
      return [scrollY, document.activeElement.id]
    })
    expect(seen).toEqual([0, "comment"])
    await tab.back()
    await tab.until(() => Math.round(scrollY), 400)
  })

  test("a failed action's form stays through writes and a refresh, and goes with a link", async (tab) => {
    await openApp(tab, "?q=cats")
    await tab.click("save")
    await expect.poll(() => tab.text("#error")).toBe("cannot save cats")
    for (const options of [{}, { history: "push" }, { shallow: true }]) {
      const seen = await tab.run(async (options) => {
        await two.url.update(({ page }) => ({ page: page + 1 }), options)
        return [kitPage.form?.error, kitPage.status]
      }, options)
      expect(seen).toEqual(["cannot save cats", 400])
      await expect.poll(() => tab.text("#error")).toBe("cannot save cats")
    }
    await tab.run(async () => (await refresh(), two.url.update({ page: 5 })))
    await expect.poll(() => tab.text("#error")).toBe("cannot save cats")
    await tab.click("query")
    await tab.loaded({ page: 7 })
    await tab.run(() => two.url.update({ page: 8 }))
    expect(await tab.text("#error")).toBe("")
  })

  test("a write does not bring back the errors that an action with no result has cleared", async (tab) => {
    await openApp(tab)
    await tab.click("save")
    await expect.poll(() => tab.text("#error")).toBe("cannot save nothing")
    await tab.click("clear")
    await tab.until(() => globalThis.actions, 2)
    await tab.run(() => two.url.update({ page: 2 }))
    expect(await tab.text("#error")).toBe("")
  })

  for (const [id, error] of [
    ["save", "cannot save cats"],
    ["other", "other"],
  ]) {
    test(`writes made while the slow action "${id}" runs outlast its result`, async (tab) => {
      await openApp(tab, "?q=cats&note=n")
      const outcomes = await tab.run(async (id) => {
        const { promise, resolve } = Promise.withResolvers()
        globalThis.duringAction = () => promise
        click(id)
        const landed = await two.url.update({ page: 2, note: undefined })
        const pending = two.url.update({ q: "dogs" }, { debounce: 60_000 })
        resolve()
        await wait(() => globalThis.actions)
        two.url.flush()
        return [landed, await pending]
      }, id)
      expect(outcomes).toEqual(["committed", "committed"])
      await tab.reaches("/app?q=dogs&page=2")
      await tab.loaded({ q: "dogs", page: 2 })
      await expect.poll(() => tab.text("#error")).toBe(error)
    })
  }

  test("after a write during a slow action, the data is that of the link", async (tab) => {
    await openApp(tab)
    await tab.run(async () => {
      globalThis.duringAction = () => two.url.update({ page: 2 })
      click("other")
      await wait(() => globalThis.actions)
    })
    await tab.reaches("/app?page=2")
    await tab.loaded({ page: 2 })
    await expect.poll(() => tab.text("#error")).toBe("other")
  })

  test("the refresh after an action is not lost to a write that lands in the middle of it", async (tab) => {
    await openApp(tab)
    await tab.run(async () => {
      const { promise, resolve } = Promise.withResolvers()
      globalThis.duringAction = () => promise
      click("other")
      await duringSlowLoad(() => two.url.update({ page: 2 }))
      const [write, finishWrite] = [started, finishLoads]
      globalThis.version = 1
      await duringSlowLoad(resolve)
      finishWrite()
      // SvelteKit 2 stops the write, which then waits for the refresh.
      if (isKit3) await write
      finishLoads()
    })
    await tab.loaded({ page: 2, version: 1 })
    await expect.poll(() => tab.text("#error")).toBe("other")
  })

  test("a pending write survives a Back that beforeNavigate cancels", async (tab) => {
    await openApp(tab)
    await tab.click("query")
    await tab.loaded({ page: 7 })
    const seen = await tab.run(async () => {
      const write = two.url.update({ q: "x" }, { debounce: 200 })
      globalThis.hooks = { before: ({ type, cancel }) => type === "popstate" && cancel() }
      history.back()
      return [await write, link()]
    })
    expect(seen).toEqual(["committed", "?page=7&q=x"])
  })

  test("a write in the tick after a click on a link to the same page goes on top of that link", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      const earlier = two.url.update({ note: "n" }, { debounce: 1000 })
      click("query")
      return [await two.url.update({ q: "x" }), await earlier, link()]
    })
    expect(seen).toEqual(["committed", "cancelled", "?page=7&q=x"])
  })

  test("a write after a click goes on top of its link although page state changes in between", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      shallowReplace("", { menu: false })
      click("query")
      await new Promise((resolve) => setTimeout(resolve))
      return [await two.url.update({ q: "x" }), link()]
    })
    expect(seen).toEqual(["committed", "?page=7&q=x"])
  })

  test("a slow write keeps a key that other code adds meanwhile", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      await duringSlowLoad(() => two.url.update({ q: "x" }))
      await router.replaceState("?seen=1", {})
      await new Promise((resolve) => setTimeout(resolve, 20))
      finishLoads()
      return [await started, link()]
    })
    expect(seen).toEqual(["committed", "?seen=1&q=x"])
  })

  test("a guard for unsaved changes is asked about a click during a slow write, which then lands", async (tab) => {
    await openApp(tab)
    await tab.run(async () => {
      globalThis.asked = []
      const before = (navigation) => isUrlWrite(navigation) || globalThis.asked.push(navigation.cancel() ?? "asked")
      globalThis.hooks = { before }
      await duringSlowLoad(() => two.url.update({ q: "x" }))
    })
    await tab.click("fast")
    await tab.until(() => globalThis.asked, ["asked"])
    expect(await tab.run(async () => (finishLoads(), [await started, link()]))).toEqual(["committed", "?q=x"])
  })

  test("isUrlWrite tells a write from a goto and a link in every hook, and a shallow write calls none", async (tab) => {
    await openApp(tab)
    const seen = await tab.run(async () => {
      const seen = []
      const note = (navigation) => void seen.push(isUrlWrite(navigation))
      globalThis.hooks = { before: note, on: note, after: note }
      await two.url.update({ page: 2 })
      await two.url.update({ note: "n" }, { shallow: true })
      await router.goto("?page=3")
      click("query")
      await wait(() => seen.length >= 9)
      return seen
    })
    expect(seen).toEqual([true, true, true, false, false, false, false, false, false])
  })

  test("with the manual's recipe, a write leaves a snapshot's text alone", async (tab) => {
    await openApp(tab)
    await type(tab, "comment", "draft")
    await tab.run(() => two.url.update({ page: 2 }))
    await tab.run(() => two.url.update({ page: 3 }, { shallow: true }))
    expect(await tab.run(() => document.getElementById("comment").value)).toBe("draft")
    if (!(await tab.run(() => isKit3))) return
    await tab.click("query")
    await tab.until(() => document.getElementById("comment").value, "")
  })

  test("a layout writes on a 404 page, without reloading it", async (tab) => {
    await tab.open("/nowhere")
    const seen = await tab.run(async () => [
      await layout.url.update({ q: "x" }),
      await layout.url.update({ page: 2 }, { history: "push" }),
      location.search,
    ])
    expect(seen).toEqual(["committed", "committed", "?q=x&page=2"])
  })

  test("a prerendered page writes although its host adds a slash", async (tab) => {
    await tab.open("/prerendered/?page=3")
    await tab.shows({ page: 3 })
    expect(await tab.run(async () => [await two.url.update({ q: "x" }), location.search])).toEqual([
      "committed",
      "?page=3&q=x",
    ])
  })

  for (const [when, debounce] of [
    ["a debounce", 300],
    ["a slow write", 0],
  ]) {
    for (const how of ["away", "external", "location"]) {
      test(`leaving the site by ${how} during ${when} shows no error page`, async (tab) => {
        await tab.open("/served")
        await tab.run(
          async (debounce, how) => {
            const noteError = () =>
              document.querySelector("h1").textContent !== "served" && (sessionStorage.failed = "yes")
            new MutationObserver(noteError).observe(document.body, { subtree: true, childList: true })
            two.url.update({ q: "slow" }, { debounce })
            await new Promise((resolve) => setTimeout(resolve, 50))
            if (how === "location") location.href = document.getElementById("away").href
            else document.getElementById(how).click()
          },
          debounce,
          how,
        )
        await tab.until(() => document.querySelector("h1").textContent, "away")
        expect(await tab.run(() => sessionStorage.failed)).toBe(undefined)
      })
    }
  }
})

onEach(
  ({ app, old }) => app === "kit3" && !old,
  (test, { browser }) => {
    // Each waits 10 s for the limit to lift. Only a browser that throws makes the two differ.
    for (const when of browser === "Chromium" ? ["before"] : ["before", "during"]) {
      test(`with the rate limit reached ${when} a push, that is tried again and the router lives on`, async (tab) => {
        await openApp(tab)
        await tab.click("comment")
        const outcome = await tab.run(async (when) => {
          const push = () => two.url.update({ page: 2 }, { history: "push" })
          if (when === "during") await duringSlowLoad(push)
          for (let call = 0; call < 2000; call++) {
            try {
              history.replaceState(history.state, "")
            } catch {
              break
            }
          }
          if (when === "before") return push()
          finishLoads()
          return started
        }, when)
        expect(outcome).toBe("committed")
        await tab.click("query")
        await tab.loaded({ page: 7 })
        for (const [link, page] of [
          ["/app?page=2", 2],
          ["/app", 1],
        ]) {
          await tab.back()
          await tab.reaches(link)
          await tab.loaded({ page })
        }
      })
    }
  },
)
