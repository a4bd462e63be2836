/** The runtime's promises, as far as they depend on the layer. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import * as UrlState from "../../runtime/UrlState.js"
import { eventually, expect, Probe, type Session, sleep } from "./session.js"

type Promised = readonly [name: string, start: string, check: (session: Session) => Promise<void>]

const failureOf = (write: Effect.Effect<unknown, { readonly _tag: string }>): Effect.Effect<unknown> =>
  Effect.match(write, { onFailure: (error) => error._tag, onSuccess: (outcome) => outcome })

const reading: ReadonlyArray<Promised> = [
  [
    "reading gives the link's values and never writes",
    "/a?q=a%20b&page=abc",
    async ({ router, one, run, values }) => {
      expect("the values", values(), { q: "a b", page: 1, tags: [] })
      expect("the number of issues", (await run(one.issues)).length, 1)
      await sleep(50)
      expect("the link", router.url(), "/a?q=a%20b&page=abc")
    },
  ],
  [
    "a write that fails is reported, and state returns to the link",
    "/a?q=old",
    async ({ router, one, run, values }) => {
      expect("an invalid write", await run(failureOf(one.update({ q: "new", page: 1.5 }))), "EncodeError")
      if (router.failNext) {
        await router.failNext()
        expect("a failed write", await run(failureOf(one.update({ q: "new" }))), "NavigationError")
      }
      expect("q and the link", [values().q, router.url()], ["old", "/a?q=old"])
    },
  ],
]

const writing: ReadonlyArray<Promised> = [
  [
    "a write shows in every state before the link changes",
    "/a",
    async ({ router, one, run, values }) => {
      const write = run(one.update({ q: "x" }))
      expect("q and the link", [values().q, router.url()], ["x", "/a"])
      expect("the outcome and the link", [await write, router.url()], ["committed", "/a?q=x"])
    },
  ],
  [
    "writes in one tick are one history operation, and push beats replace",
    "/a",
    async ({ router, one, two, run, reaches }) => {
      const push = { history: "push" } as const
      await Promise.all([
        run(one.update({ q: "x" })),
        run(two.update({ page: 2 }, push)),
        run(one.update({ page: 3 }, push)),
      ])
      expect("the link", router.url(), "/a?q=x&page=3")
      await router.back()
      await reaches("/a")
    },
  ],
  [
    "a replace, and a write that changes nothing, add no entry",
    "/a",
    async ({ router, one, run, reaches }) => {
      await run(one.update({ page: 2 }, { history: "push" }))
      await run(one.update({ page: 3 }))
      expect("the outcome", await run(one.update({ page: 3 }, { history: "push" })), "unchanged")
      await router.back()
      await reaches("/a")
    },
  ],
  [
    "other keys, the path and the hash stay byte for byte",
    "/a?utm=a%20b&flag&x=1&x=2#map",
    async ({ router, one, run }) => {
      await run(one.update({ q: "a,b c" }))
      expect("the link", router.url(), "/a?utm=a%20b&flag&x=1&x=2&q=a,b+c#map")
    },
  ],
  [
    "an undebounced write takes a pending push along",
    "/a",
    async ({ router, one, two, run, reaches }) => {
      const slow = run(one.update({ q: "x" }, { debounce: "1 minute", history: "push" }))
      await sleep(30)
      expect("the link during the debounce", router.url(), "/a")
      await run(two.update({ page: 2 }))
      expect("the outcome and the link", [await slow, router.url()], ["committed", "/a?q=x&page=2"])
      await router.back()
      await reaches("/a")
    },
  ],
  [
    "state follows a link and Back, and keeps the identity of unchanged fields",
    "/a?tags=x",
    async ({ router, one, run, values }) => {
      let announced: unknown
      const note = (page: unknown): void => {
        announced = page
      }
      void run(Stream.runForEach(UrlState.changes(one), ({ page }) => Effect.sync(() => note(page))))
      const { tags } = values()
      await router.visit("/a?tags=x&page=5")
      await eventually("the announced page", () => announced, 5)
      await router.back()
      await eventually("the announced page", () => announced, 1)
      expect("whether tags is the same array", values().tags === tags, true)
    },
  ],
  [
    "a link cancels a pending write",
    "/a",
    async ({ router, one, run, values, reaches }) => {
      const write = run(one.update({ q: "x" }, { debounce: 2000 }))
      await router.visit("/b")
      expect("the outcome", await write, "cancelled")
      await reaches("/b")
      expect("q", values().q, "")
      await router.back()
      await reaches("/a")
    },
  ],
  [
    "Back cancels a pending write",
    "/a",
    async ({ router, one, run, values, reaches }) => {
      await run(one.update({ page: 2 }, { history: "push" }))
      const write = run(one.update({ q: "x" }, { debounce: 2000 }))
      await router.back()
      expect("the outcome", await write, "cancelled")
      await reaches("/a")
      expect("q", values().q, "")
    },
  ],
  [
    "in a run of writes no older value comes back, and the last one lands",
    "/a",
    async ({ router, one, run, values }) => {
      const writes: Array<Promise<unknown>> = []
      for (let page = 2; page <= 40; page++) {
        writes.push(run(one.update({ page })))
        await sleep(5)
        expect("the page", values().page, page)
      }
      expect("the outcomes", [...new Set(await Promise.all(writes))], ["committed"])
      expect("the link", router.url(), "/a?page=40")
    },
  ],
  [
    "clean removes invalid keys and leaves foreign ones",
    "/a?page=abc&utm=1&q=x",
    async ({ run, reaches }) => {
      await run(UrlState.make(Probe, { clean: true }))
      await reaches("/a?utm=1&q=x")
    },
  ],
]

export const promises = (readOnly: boolean): ReadonlyArray<Promised> => (readOnly ? reading : [...reading, ...writing])
