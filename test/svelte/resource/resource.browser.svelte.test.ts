import { Effect, Layer, ManagedRuntime } from "effect"
import { ApiError } from "effect-url-state/api"
import { resource } from "effect-url-state/svelte"
import { expect, test, vi } from "vitest"
import { cell, manual, mount, settle, testClock } from "./harness.svelte.js"

const setup = (options) => {
  const id = cell(1)
  const fake = manual()
  return { id, ...fake, ...mount(() => resource(id.get, fake.fetcher, options)) }
}

test("loading holds from the first render until the newest fetch ends, and a stale answer never wins", async () => {
  const { id, calls, state, first } = setup({ initialValue: "initial" })
  expect(first).toMatchObject({ loading: true, current: "initial" })
  await id.set(2)
  await id.set(3)
  await id.set(4)
  await calls[0].answer("one")
  await calls[1].fail(new Error("two"))
  expect({ ...state }).toMatchObject({ loading: true, current: "initial", error: undefined })
  await calls[3].answer("four")
  await calls[2].answer("three")
  expect({ ...state }).toMatchObject({ loading: false, current: "four" })
})

test("the fetcher gets the previous value, the data and why it runs", async () => {
  const { id, calls, state } = setup()
  await calls[0].answer("one")
  await id.set(2)
  state.mutate("mutated")
  const [overtaken, last] = [state.refetch(), state.refetch("why")]
  await calls[3].answer("again")
  expect([await overtaken, await last]).toEqual([undefined, "again"])
  expect(calls.map(({ args: [value, previous, info] }) => [value, previous, info.data, info.refetching])).toEqual([
    [1, undefined, undefined, false],
    [2, 1, "one", false],
    [2, 2, "mutated", true],
    [2, 2, "mutated", "why"],
  ])
})

test("several sources arrive as a list, and changing both at once fetches once", async () => {
  const [a, b, { calls, fetcher }] = [cell(1), cell("x"), manual()]
  mount(() => resource([a.get, b.get], fetcher))
  a.setQuietly(2)
  await b.set("y")
  expect(JSON.stringify(calls.map(({ args }) => args.slice(0, 2)))).toBe('[[[1,"x"],[]],[[2,"y"],[1,"x"]]]')
})

test("only a change of the source fetches again", async () => {
  const [film, other, fetcher] = [cell({ id: 1 }), cell(0), vi.fn(async () => other.get())]
  const { state } = mount(() => resource(() => film.get().id, fetcher))
  await other.set(1)
  await film.set({ id: 1 })
  expect([fetcher.mock.calls.length, state.current]).toEqual([1, 0])
})

test.for(["change", "unmount"])("%s aborts the signal, cleans up and interrupts the fiber", async (event) => {
  const [id, log] = [cell(1), []]
  const { state, unmount } = mount(() =>
    resource(id.get, (value, _, { signal, onCleanup }) => {
      signal.addEventListener("abort", () => log.push(`aborted ${value}`))
      onCleanup(() => log.push(`cleaned ${value}`))
      return Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push(`interrupted ${value}`)))
    }),
  )
  await (event === "change" ? id.set(2) : settle(unmount()))
  expect([log, state.error]).toEqual([["aborted 1", "cleaned 1", "interrupted 1"], undefined])
})

test("a cleanup that is registered too late runs at once", async () => {
  const [{ id, calls }, cleanup] = [setup(), vi.fn()]
  await id.set(2)
  calls[0].args[2].onCleanup(cleanup)
  expect(cleanup).toHaveBeenCalledOnce()
})

const boom = new Error("boom")
test.for([
  ["a rejection", () => Promise.reject(boom), boom],
  ["a rejection with text", () => Promise.reject("text"), new Error("text", { cause: "text" })],
  ["a throw", () => JSON.parse("{"), expect.any(SyntaxError)],
  ["an Effect's failure", () => Effect.fail({ _tag: "Mine" }), { _tag: "Mine" }],
  ["a defect", () => Effect.die(boom), boom],
  ["an AbortError", () => Promise.reject(AbortSignal.abort().reason), undefined],
  ["an interruption", () => Effect.interrupt, undefined],
  ["a cancelled call", () => Effect.fail(new ApiError({ code: "CANCELLED", message: "" })), undefined],
])("%s ends loading, keeps current and is an error unless it cancels", async ([, fetcher, error]) => {
  const { state } = mount(() => resource(() => 1, fetcher, { initialValue: "kept" }))
  await settle()
  expect([state.loading, state.current, state.error]).toEqual([false, "kept", error])
})

test("the next fetch clears the error", async () => {
  const { id, calls, state } = setup()
  await calls[0].fail(boom)
  await id.set(2)
  expect(state.error).toBeUndefined()
})

test("a runtime that cannot start shows as the error, debounced or not", async () => {
  const runtime = ManagedRuntime.make(Layer.effectDiscard(Effect.fail(boom)))
  const fetcher = () => Effect.succeed(1)
  const { state } = mount(() => resource(() => 1, fetcher, { runtime, debounce: 5 }))
  await expect.poll(() => state.error, { timeout: 10_000 }).toBe(boom)
})

test.for([
  [{ lazy: true }, false, [2, 3, 3]],
  [{ once: true }, true, [1, 3]],
  [{ lazy: true, once: true }, false, [2, 3]],
])("with %o, loading starts %s and two changes and a refetch fetch %o", async ([options, loading, fetched]) => {
  const { id, state, first, firsts } = setup(options)
  await id.set(2)
  await id.set(3)
  void state.refetch()
  expect([first.loading, firsts()]).toEqual([loading, fetched])
})

test("debounce fetches the last value, and what was in flight is stale from the change on", async () => {
  const { runtime, advance } = await testClock()
  const { id, calls, state, firsts } = setup({ debounce: 100, runtime })
  await advance(100)
  await id.set(2)
  await calls[0].answer("stale")
  await advance(99)
  await id.set(3)
  await advance(99)
  expect([firsts(), state.loading, state.current]).toEqual([[1], true, undefined])
  await advance(1)
  expect(firsts()).toEqual([1, 3])
})

test("throttle spaces fetches and still fetches the last value", async () => {
  const { runtime, advance } = await testClock()
  const { id, firsts } = setup({ throttle: 100, runtime })
  await id.set(2)
  await advance(99)
  await id.set(3)
  expect(firsts()).toEqual([1])
  await advance(1)
  await id.set(4)
  expect(firsts()).toEqual([1, 3])
  await advance(200)
  await id.set(5)
  expect(firsts()).toEqual([1, 3, 4, 5])
})

test("unmounting ends the wait, and nothing is fetched afterwards", async () => {
  const { runtime, advance } = await testClock()
  const { calls, state, unmount } = setup({ debounce: 100, runtime })
  const waiting = state.refetch()
  unmount()
  expect([await waiting, await state.refetch()]).toEqual([undefined, undefined])
  await advance(100)
  expect(calls).toEqual([])
})

test("resource.pre starts before the render, and resource after it", () => {
  const log = []
  const fetcher = async (name) => log.push(name)
  mount(() => {
    resource(() => "post", fetcher)
    resource.pre(() => "pre", fetcher)
    log.push("render")
  })
  expect(log).toEqual(["pre", "render", "post"])
})

test("an effect that refetches does not depend on the resource", async () => {
  const fetcher = vi.fn(async () => ({}))
  mount(() => {
    const state = resource(() => 1, fetcher, { lazy: true })
    $effect(() => void state.refetch())
  })
  await settle()
  expect(fetcher).toHaveBeenCalledOnce()
})
