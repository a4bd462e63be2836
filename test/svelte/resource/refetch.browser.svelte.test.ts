import { resource } from "effect-url-state/svelte"
import { expect, test } from "vitest"
import { cell, manual, mount, settle } from "./harness.svelte.js"

const setup = (options, read = (id) => id) => {
  const id = cell(1)
  const { calls, fetcher, firsts } = manual()
  return { id, calls, firsts, ...mount(() => resource(() => read(id.get()), fetcher, options)) }
}

test.for([
  ["a number", (id) => id, 0],
  ["an object", (id) => ({ id }), null],
])("initial data answers the first source, %s, and later ones are fetched", async ([, read, initialData]) => {
  const { id, first, state, calls } = setup({ initialData }, read)
  expect(first).toMatchObject({ current: initialData, loading: false })
  expect([state.loading, calls]).toEqual([false, []])
  await id.set(2)
  await id.set(1)
  expect(calls.map(({ args }) => args.slice(0, 2))).toEqual([
    [read(2), read(1)],
    [read(1), read(2)],
  ])
})

test("initial data does not answer a source that changed before the first effect", () => {
  const [id, { fetcher, firsts }] = [cell(1), manual()]
  mount(() => {
    const state = resource(id.get, fetcher, { initialData: "one" })
    id.setQuietly(2)
    return state
  })
  expect(firsts()).toEqual([2])
})

const returnToTab = () => {
  document.dispatchEvent(new Event("visibilitychange"))
  window.dispatchEvent(new Event("focus"))
}
const reconnect = () => window.dispatchEvent(new Event("online"))

test.for([returnToTab, reconnect])("refetchOnFocus fetches once, and not after unmounting: %o", async (comeBack) => {
  const { state, calls, unmount } = setup({ refetchOnFocus: true, initialData: "old" })
  comeBack()
  expect([state.current, calls.length, calls[0].args[2].refetching]).toEqual(["old", 1, true])
  await calls[0].answer("new")
  expect(state.current).toBe("new")
  unmount()
  await settle(comeBack())
  expect(calls).toHaveLength(1)
})

test.for([{ initialData: 1 }, { refetchOnFocus: true, lazy: true }])(
  "with %o, coming back fetches nothing",
  (options) => {
    const { calls } = setup(options)
    returnToTab()
    reconnect()
    expect(calls).toEqual([])
  },
)

test("an abort that a timeout caused is an error", async () => {
  const { state, calls } = setup()
  const cause = new DOMException("Too slow.", "TimeoutError")
  await calls[0].fail(Object.assign(new Error("Aborted.", { cause }), { name: "AbortError" }))
  expect(state.error.cause).toBe(cause)
})
