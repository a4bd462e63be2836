import { Effect } from "effect"
import { Navigation } from "effect-url-state"
import { navigationConformance, TestNavigation } from "effect-url-state/testing"
import { describe, expect, test } from "vitest"
import { memoryHistory } from "../../src/runtime/drivers/memory.js"

const onTestNavigation = (options) => (url) => {
  const handle = TestNavigation.make(url, options)
  return { ...handle, url: () => handle.url }
}

/** The history behind layerMemory, with parts of its driver replaced. */
const onDriver =
  (replace = (_) => ({})) =>
  (url) => {
    const history = memoryHistory(url)
    const layer = Navigation.layerFrom({ ...history, ...replace(history) })
    return { layer, url: history.read, visit: history.visit, back: () => history.go(-1) }
  }

describe.concurrent.each([
  ["TestNavigation", onTestNavigation({})],
  ["a slow TestNavigation with a rate limit", onTestNavigation({ latency: 30, rateLimit: true })],
  ["the memory history", onDriver()],
  [
    "a router with a promise for each write, which reports those too",
    onDriver((history) => {
      let report
      return {
        subscribe: (listener) => history.subscribe((report = () => listener())),
        async write(url, options) {
          await new Promise((resolve) => setTimeout(resolve, 10))
          if (options.signal.aborted) return
          history.write(url, options)
          report()
        },
      }
    }),
  ],
])("%s", (_, open) => {
  for (const { name, run } of navigationConformance(open)) test(name, run)
})

describe("layerStatic", () => {
  const open = (url) => ({ layer: Navigation.layerStatic(url), url: () => url, visit() {}, back() {}, failNext() {} })
  for (const { name, run } of navigationConformance(open, { readOnly: true })) test(name, run)
})

describe.concurrent("a broken layer fails", () => {
  test.each([
    ["never pushes", (h) => ({ write: (url) => h.write(url, { history: "replace" }) }), "writes in one tick"],
    ["always pushes", (h) => ({ write: (url) => h.write(url, { history: "push" }) }), "a replace, and"],
    ["drops the hash", (h) => ({ write: (url, options) => h.write(url.split("#")[0], options) }), "other keys"],
    ["reports nothing", () => ({ subscribe: () => () => {} }), "state follows a link"],
    ["fails each write", () => ({ write: () => Effect.fail("no") }), "a write shows"],
  ])("one that %s", async (_, replace, promise) => {
    const { run } = navigationConformance(onDriver(replace)).find(({ name }) => name.startsWith(promise))
    await expect(run()).rejects.toThrow(/^(Expected|Could not write)/)
  })
})
