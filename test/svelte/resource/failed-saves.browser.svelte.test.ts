import { editableResource } from "effect-url-state/svelte"
import { expect, onTestFinished, test, vi } from "vitest"
import { cell, mount, settle, testClock } from "./harness.svelte.js"

const answered = (status) => Object.assign(new Error(`status ${status}`), { status })
const first = { name: "Noir", notes: "", year: 1940 }

/** An editor on a store whose `fault(patch)` gives the error to fail a save with. */
const setup = async (options) => {
  const { runtime, advance } = await testClock()
  const store = { a: first, b: first, sent: [], fault: () => undefined }
  const [id, onSaveError] = [cell("a"), vi.fn()]
  const save = async (id, { patch, value }) => {
    store.sent.push(patch)
    const error = store.fault(value)
    if (error) throw error
    store[id] = value
  }
  const all = { save, autosave: 500, onSaveError, runtime, ...options }
  const mounted = mount(() => editableResource(id.get, async (id) => store[id], all))
  await settle()
  return { id, store, advance, onSaveError, runtime, ...mounted }
}

test.for([
  ["a lost connection", new TypeError("Failed to fetch")],
  ["a 503", answered(503)],
  ["an ended session", answered(401)],
  ["an error that says nothing", new Error("no")],
])("after %s the text stays, takes more typing, and is saved with no further edit", async ([, error]) => {
  const { state, store, advance, onSaveError } = await setup()
  store.fault = () => error
  state.current.name = "A long text"
  await advance(500)
  expect({ ...state }).toMatchObject({ current: { name: "A long text" }, error, unsaved: true })
  state.current.name += "!"
  for (let i = 0; i < 9; i++) await advance(30_000)
  expect(onSaveError.mock.calls).toEqual([
    [error, "a"],
    [error, "a"],
  ])
  store.fault = () => undefined
  await advance(30_000)
  expect(store.a.name).toBe("A long text!")
  expect({ ...state }).toMatchObject({ error: undefined, dirty: false, unsaved: false })
})

test("retries wait twice as long each time, and no longer once the network is back", async () => {
  const { state, store, advance } = await setup()
  store.fault = () => answered(500)
  state.update({ name: "x" })
  const counts = []
  for (const wait of [500, 499, 1, 999, 1, 1999]) {
    await advance(wait)
    counts.push(store.sent.length)
  }
  window.dispatchEvent(new Event("online"))
  expect([...counts, store.sent.length]).toEqual([1, 1, 2, 2, 3, 3, 4])
})

test.for([{}, { rollback: true }])("a cancelled autosave is no error, and is tried again with %o", async (options) => {
  const { state, store, advance, onSaveError } = await setup(options)
  store.fault = () => AbortSignal.abort().reason
  state.update({ name: "x" })
  await advance(500)
  expect({ ...state }).toMatchObject({ current: { name: "x" }, error: undefined, dirty: true })
  store.fault = () => undefined
  await advance(500)
  expect([store.a.name, onSaveError.mock.calls]).toEqual(["x", []])
})

test.for([
  ["a 412", {}, 412],
  ["a failure without autosave", { autosave: undefined, rollback: false }, 503],
])("after %s the edit stays, and waits for the user", async ([, options, status]) => {
  const { state, store, advance } = await setup(options)
  store.fault = () => answered(status)
  state.update({ name: "x", notes: "y" })
  expect(await state.save()).toBe(false)
  await advance(60_000)
  expect([store.sent.length, state.current.name, state.error.status]).toEqual([1, "x", status])
})

test("a save that fails after the user has moved on is reported, and is tried again", async () => {
  const { id, state, store, advance, onSaveError } = await setup()
  store.fault = () => answered(503)
  state.update({ name: "for a" })
  await id.set("b")
  expect(onSaveError).toHaveBeenCalledExactlyOnceWith(answered(503), "a")
  expect({ ...state }).toMatchObject({ current: first, dirty: false, error: undefined, unsaved: true })
  store.fault = () => undefined
  await advance(500)
  expect([store.a.name, store.b.name, state.unsaved]).toEqual(["for a", "Noir", false])
})

test("retries go on after unmounting, and end with their runtime", async () => {
  const { state, store, advance, unmount, runtime } = await setup()
  store.fault = () => answered(503)
  state.update({ name: "x" })
  unmount()
  await advance(500)
  await runtime.dispose()
  await settle()
  window.dispatchEvent(new Event("online"))
  expect(store.sent).toHaveLength(2)
})

test("discard ends the retries", async () => {
  const { state, store, advance } = await setup()
  store.fault = () => answered(503)
  state.update({ name: "x" })
  await advance(500)
  state.discard()
  await advance(60_000)
  expect([store.sent.length, state.current, state.unsaved]).toEqual([1, first, false])
})

test("an onSaveError that throws does not stop the saves", async () => {
  const reported = vi.fn((event) => event.preventDefault())
  window.addEventListener("error", reported)
  const logged = vi.spyOn(console, "error").mockImplementation(() => {})
  onTestFinished(() => {
    window.removeEventListener("error", reported)
    logged.mockRestore()
  })
  const { state, store, advance } = await setup({ onSaveError: () => JSON.parse("") })
  store.fault = () => (store.sent.length === 1 ? answered(503) : undefined)
  state.update({ name: "x" })
  await advance(500)
  await advance(500)
  expect([store.a.name, reported.mock.calls.length]).toEqual(["x", 1])
})

const needsName = (error) => (value) => (value.name === "" ? error : undefined)

test.for([
  ["422", answered(422)],
  ["a taken name's 409", answered(409)],
  ["a client that keeps the response", Object.assign(new Error("no"), { response: { status: 400 } })],
  ["the item's own Schema", Object.assign(new Error("no"), { _tag: "ApiError", code: "BAD_REQUEST" })],
])("a field refused by %s stays with its error, and holds up no other", async ([, error]) => {
  const { state, store, advance } = await setup()
  store.fault = needsName(error)
  state.update({ name: "", notes: "kept" })
  await advance(500)
  store.sent = []
  state.update({ year: 1950 })
  await advance(500)
  await advance(60_000)
  expect([store.sent, store.a]).toEqual([[{ year: 1950 }], { name: "Noir", notes: "kept", year: 1950 }])
  expect({ ...state }).toMatchObject({ current: { name: "" }, error, dirty: true })
  expect(await state.save()).toBe(false)
  state.update({ name: "Fixed" })
  await advance(500)
  expect([store.a.name, state.error, state.dirty]).toEqual(["Fixed", undefined, false])
})

test("a field that keeps failing with an error that says nothing holds up no other for long", async () => {
  const { state, store, advance } = await setup()
  store.fault = needsName(new Error("no"))
  state.update({ name: "", notes: "kept" })
  for (const wait of [500, 500, 1000]) await advance(wait)
  expect([store.a, state.current.name]).toEqual([{ ...first, notes: "kept" }, ""])
})

test("without autosave, a refused form is stored whole once it is put right", async () => {
  const { state, store } = await setup({ autosave: undefined })
  store.fault = needsName(answered(422))
  state.update({ name: "", notes: "n" })
  expect([await state.save(), store.a]).toEqual([false, first])
  state.update({ name: "Fixed" })
  expect([await state.save(), store.sent.slice(1)]).toEqual([true, [{ name: "Fixed", notes: "n" }]])
})

test("without autosave, the next save stores all but the refused field", async () => {
  const { state, store } = await setup({ autosave: undefined, rollback: false })
  store.fault = needsName(answered(422))
  state.update({ name: "", notes: "n" })
  await state.save()
  state.update({ year: 1950 })
  expect([await state.save(), store.a]).toEqual([false, { name: "Noir", notes: "n", year: 1950 }])
  expect([state.current.name, state.error.status]).toEqual(["", 422])
})
