import { pagedResource } from "effect-url-state/svelte"
import { SvelteSet } from "svelte/reactivity"
import { expect, test } from "vitest"
import { cell, manual, mount, settle, testClock } from "./harness.svelte.js"

const setup = (options, initial = "a") => {
  const query = cell(initial)
  const { calls, fetcher } = manual()
  const asked = () => calls.map(({ args: [query, { page }] }) => `${query}${page}`)
  return { query, calls, asked, ...mount(() => pagedResource(query.get, fetcher, options)) }
}

const page = (...items) => ({ items, total: 3 })

test("loadMore appends, a double click loads once, and the end loads nothing", async () => {
  const { calls, asked, state, first } = setup()
  expect(first).toMatchObject({ items: [], total: 0, hasMore: false, loading: true })
  await calls[0].answer(page(1, 2))
  expect({ ...state }).toMatchObject({ items: [1, 2], total: 3, hasMore: true, loading: false })
  const clicks = [state.loadMore(), state.loadMore()]
  await calls[1].answer(page(3))
  await Promise.all([...clicks, state.loadMore()])
  expect([state.items, state.hasMore, asked()]).toEqual([[1, 2, 3], false, ["a1", "a2"]])
})

test("each page gets the cursor of the one before", async () => {
  const { calls, state } = setup()
  await calls[0].answer({ items: [1], nextCursor: "next" })
  void state.loadMore()
  await calls[1].answer({ items: [2], nextCursor: null })
  expect([calls.map(({ args }) => args[1].cursor), state.total, state.hasMore]).toEqual([[undefined, "next"], 2, false])
})

test("a new query starts from the first page, and the old one's page never joins it", async () => {
  const { query, calls, asked, state } = setup()
  await calls[0].answer(page("a"))
  void state.loadMore()
  await query.set("b")
  expect([state.items, state.loading, calls[1].args[1].signal.aborted]).toEqual([[], true, true])
  await calls[2].answer(page("b"))
  await calls[1].answer(page("late"))
  expect([state.items, asked()]).toEqual([["b"], ["a1", "a2", "b1"]])
})

test("loadMore in the tick of a change belongs to the new query", async () => {
  const { query, calls, asked, state } = setup()
  await calls[0].answer(page(1))
  query.setQuietly("b")
  void state.loadMore()
  await settle()
  expect(asked()).toEqual(["a1", "b1"])
})

test("queries are compared by content, changes in place included", async () => {
  const { query, calls } = setup({}, { tags: ["x"], seen: new SvelteSet(), id: 1n })
  await query.set({ tags: ["x"], seen: new SvelteSet(), id: 1n })
  expect(calls).toHaveLength(1)
  await settle(query.get().tags.push("y"))
  await settle(query.get().seen.add(1))
  expect(calls.map(({ args }) => args[0].tags.join())).toEqual(["x", "x,y", "x,y"])
})

test("a failed page is retried without losing the earlier ones", async () => {
  const { calls, asked, state } = setup()
  await calls[0].fail(new Error("first"))
  void state.loadMore()
  await calls[1].answer(page(1))
  void state.loadMore()
  await calls[2].fail(new Error("second"))
  expect({ ...state }).toMatchObject({ items: [1], hasMore: true, loading: false, error: { message: "second" } })
  void state.loadMore()
  await calls[3].answer(page(2))
  expect([state.items, state.error, asked()]).toEqual([[1, 2], undefined, ["a1", "a1", "a2", "a2"]])
})

test("an answer that is not a page says so", async () => {
  const { calls, state } = setup()
  await calls[0].answer({ results: [] })
  expect(state.error.message).toBe("page.items: undefined is not a list.")
})

test("refresh keeps the items until a fresh first page replaces them", async () => {
  const { calls, state } = setup({ initialData: page(1) })
  void state.loadMore()
  await calls[0].answer(page(2))
  void state.refresh()
  expect([state.items, state.loading]).toEqual([[1, 2], true])
  await calls[1].answer(page("new"))
  expect(state.items).toEqual(["new"])
  expect(calls.map(({ args }) => args[1])).toMatchObject([
    { page: 2, fresh: false },
    { page: 1, fresh: true },
  ])
})

test("reset empties the list and drops the page in flight", async () => {
  const { calls, asked, state } = setup({ initialData: page(1) })
  const more = state.loadMore()
  state.reset()
  await more
  await calls[0].answer(page(2))
  expect({ ...state }).toMatchObject({ items: [], total: 0, hasMore: false, loading: false })
  void state.loadMore()
  expect(asked()).toEqual(["a2", "a1"])
})

test("initial data shows at once, and stands in for the first query only", async () => {
  const { query, asked, first } = setup({ initialData: page(1) })
  expect(first).toMatchObject({ items: [1], total: 3, hasMore: true, loading: false })
  await query.set("b")
  await query.set("a")
  expect(asked()).toEqual(["b1", "a1"])
})

test("debounce waits out the typing, but not the first query", async () => {
  const { runtime, advance } = await testClock()
  const { query, asked, state } = setup({ debounce: 100, runtime })
  await query.set("b")
  await advance(99)
  await query.set("c")
  await advance(99)
  expect([asked(), state.loading]).toEqual([["a1"], true])
  await advance(1)
  expect(asked()).toEqual(["a1", "c1"])
})

test("going back within the cache time shows all pages without fetching", async () => {
  const { runtime, advance } = await testClock()
  const { query, calls, asked, state } = setup({ cacheTime: 1000, runtime })
  await calls[0].answer(page(1))
  void state.loadMore()
  await calls[1].answer(page(2))
  await query.set("b")
  await advance(999)
  await query.set("a")
  expect([state.items, state.loading]).toEqual([[1, 2], false])
  await query.set("b")
  await advance(1)
  await query.set("a")
  expect(asked()).toEqual(["a1", "a2", "b1", "b1", "a1"])
})

test("unmounting aborts the page in flight, and nothing loads afterwards", async () => {
  const { calls, state, unmount } = setup()
  unmount()
  await state.refresh()
  expect(calls.map(({ args }) => args[1].signal.aborted)).toEqual([true])
})

test.for([3, 2])("after a failed refresh of a list of %i, loadMore repeats the refresh", async (total) => {
  const { calls, asked, state } = setup()
  await calls[0].answer({ items: [1, 2], total })
  void state.refresh()
  await calls[1].fail(new Error("down"))
  expect(state.items).toEqual([1, 2])
  void state.loadMore()
  await calls[2].answer(page(0, 1))
  expect([asked(), calls[2].args[1].fresh, state.items]).toEqual([["a1", "a1", "a1"], true, [0, 1]])
})

test.for([
  ["every page", [5, 5, 5]],
  ["the first page only", [4]],
])("key drops the row that an insertion repeats, and the list ends whole with a total on %s", async (_, totals) => {
  const { calls, state } = setup({ key: ({ id }) => id })
  const pages = [[1, 2], [2, 3], [4]]
  for (const [index, ids] of pages.entries()) {
    await calls[index].answer({ items: ids.map((id) => ({ id })), total: index === 0 ? 4 : totals[index] })
    void state.loadMore()
  }
  expect([state.items.map(({ id }) => id), state.hasMore, calls.length]).toEqual([[1, 2, 3, 4], false, 3])
})

test("a key that names no item is an error, not a list of one", async () => {
  const { calls, state } = setup({ key: (item) => item.id })
  await calls[0].answer(page({ uid: 1 }, { uid: 2 }))
  expect(state.error.message).toMatch(/^key: it gave undefined/)
})

test("keepPrevious shows the old list until the new query answers, and never adds to it", async () => {
  const { query, calls, asked, state } = setup({ keepPrevious: true })
  await calls[0].answer(page("a"))
  await query.set("b")
  expect({ ...state }).toMatchObject({ items: ["a"], loading: true })
  await calls[1].fail(new Error("down"))
  expect({ ...state }).toMatchObject({ items: ["a"], error: { message: "down" } })
  void state.loadMore()
  await calls[2].answer(page("b"))
  expect([state.items, asked()]).toEqual([["b"], ["a1", "b1", "b1"]])
  await query.set("c")
  await calls[3].fail(AbortSignal.abort().reason)
  expect({ ...state }).toMatchObject({ items: [], loading: false, error: undefined })
})

test.for([
  ["go round in a circle end the list", ["a", "b", "a", "b"], [1, 2, 3, 2], [1, 2, 3], false],
  ["never change lead on while the items do", ["s", "s", "s"], [1, 2, 3], [1, 2, 3], true],
])("cursors that %s", async ([, cursors, ids, shown, hasMore]) => {
  const { calls, state } = setup()
  for (const [index, nextCursor] of cursors.entries()) {
    void state.loadMore()
    await calls[index].answer({ items: [{ id: ids[index] }], nextCursor })
  }
  expect([state.items.map(({ id }) => id), state.hasMore]).toEqual([shown, hasMore])
})
