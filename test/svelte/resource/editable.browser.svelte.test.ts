import { Schema } from "effect"
import { editableResource } from "effect-url-state/svelte"
import { expect, onTestFinished, test, vi } from "vitest"
import { cell, manual, mount, settle, testClock } from "./harness.svelte.js"

const item = { name: "Noir", films: [] }
const conflict = new Error("conflict")

const setup = (options) => {
  const [id, load, save, remove] = [cell("a"), manual(), manual(), manual()]
  const all = { save: save.fetcher, remove: remove.fetcher, initialData: item, ...options }
  const mounted = mount(() => editableResource(id.get, load.fetcher, all))
  const sent = () => save.calls.map(({ args: [id, { patch }] }) => [id, patch])
  return { id, sent, loads: load.calls, saves: save.calls, removes: remove.calls, ...mounted }
}

test("an item is loaded, and cannot be edited before that", async () => {
  const { state, first, loads } = setup({ initialData: undefined })
  expect(first).toMatchObject({ current: undefined, loading: true })
  expect(() => state.update({ name: "x" })).toThrow("update: there is no item to edit yet")
  await loads[0].answer(item)
  expect({ ...state }).toMatchObject({ current: item, loading: false, dirty: false })
})

test.for([
  [{ name: "server's", films: [] }, "server's"],
  [undefined, "mine"],
])("an edit shows at once, and a save answered %o leaves %s", async ([answer, name]) => {
  const { state, saves, loads } = setup()
  state.update({ name: "mine" })
  expect({ ...state }).toMatchObject({ current: { name: "mine" }, dirty: true, saving: false })
  const clicks = [state.save(), state.save()]
  expect(state.saving).toBe(true)
  await saves[0].answer(answer)
  expect([await Promise.all(clicks), saves.length, loads.length]).toEqual([[true, true], 1, 0])
  expect(saves[0].args).toEqual(["a", { patch: { name: "mine" }, value: { name: "mine", films: [] } }])
  expect({ ...state }).toMatchObject({ current: { name }, dirty: false, saving: false })
})

test("autosave sends the edits together, after the last", async () => {
  const { runtime, advance } = await testClock()
  const { state, sent } = setup({ autosave: 500, runtime })
  state.update({ name: "x" })
  await advance(499)
  state.update({ films: [1] })
  await advance(499)
  expect(sent()).toEqual([])
  await advance(1)
  expect(sent()).toEqual([["a", { name: "x", films: [1] }]])
})

test.for([undefined, 500])("edits made during a save are kept and saved next (autosave %s)", async (autosave) => {
  const { runtime, advance } = await testClock()
  const { state, saves, sent } = setup({ autosave, runtime })
  state.update({ name: "one", films: [1] })
  void state.save()
  state.update({ name: "two" })
  await advance(500)
  expect(saves).toHaveLength(1)
  await saves[0].answer({ name: "one", films: [1] })
  expect([state.current, state.dirty]).toEqual([{ name: "two", films: [1] }, true])
  await saves[1].answer()
  expect([sent().slice(1), state.dirty]).toEqual([[["a", { name: "two" }]], false])
})

test("with rollback, a failed autosave rolls back, waits, and keeps every edit for the retry", async () => {
  const { runtime, advance } = await testClock()
  const { state, saves, sent } = setup({ autosave: 500, rollback: true, runtime })
  state.update({ name: "x" })
  const saved = state.save()
  state.update({ films: [1] })
  await saves[0].fail(conflict)
  await advance(5000)
  expect([await saved, saves.length]).toEqual([false, 1])
  expect({ ...state }).toMatchObject({ current: item, dirty: true, saving: false, error: conflict })
  void state.save()
  expect([sent()[1][1], state.error]).toEqual([{ name: "x", films: [1] }, undefined])
  expect(state.current).toEqual({ name: "x", films: [1] })
})

const failedSave = async () => {
  const all = setup()
  all.state.update({ films: [1] })
  void all.state.save()
  await all.saves[0].fail(conflict)
  return all
}

test("after a conflict, refresh and save put the edits on the newer item", async () => {
  const { state, saves, loads } = await failedSave()
  void state.refresh()
  void state.save()
  await loads[0].answer({ name: "theirs", films: [] })
  expect([loads[0].args[1].fresh, saves[1].args[1].value]).toEqual([true, { name: "theirs", films: [1] }])
})

test("a function builds on the edits of a failed save", async () => {
  const { state } = await failedSave()
  state.update(({ films }) => ({ films: [...films, 2] }))
  expect(state.current.films).toEqual([1, 2])
})

test("discard gives the edits up", async () => {
  const { state, saves, unmount } = await failedSave()
  state.discard()
  expect({ ...state }).toMatchObject({ current: item, dirty: false, error: undefined })
  await settle(unmount())
  expect(saves).toHaveLength(1)
})

test("a cancelled save is no error, and its edits stay", async () => {
  const { state, saves } = setup()
  state.update({ name: "x" })
  void state.save()
  await saves[0].fail(AbortSignal.abort().reason)
  expect({ ...state }).toMatchObject({ current: { name: "x" }, dirty: true, error: undefined })
})

test("a refresh waits for the save in flight, so it cannot bring back the old item", async () => {
  const { state, saves, loads } = setup()
  state.update({ name: "x" })
  void state.save()
  await settle(state.refresh())
  expect(loads).toHaveLength(0)
  await saves[0].answer()
  expect(loads).toHaveLength(1)
})

test("unmounting saves an edit of the same tick", () => {
  const { state, sent, unmount } = setup({ autosave: 60_000 })
  state.update({ name: "last" })
  unmount()
  expect(sent()).toEqual([["a", { name: "last" }]])
})

test("unmounting during a save sends the rest afterwards, and logs what could not be saved", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const { state, saves, sent, unmount } = setup()
  state.update({ name: "x" })
  void state.save()
  state.update({ films: [1] })
  unmount()
  await saves[0].fail(conflict)
  await saves[1].fail(conflict)
  expect(sent().slice(1)).toEqual([["a", { name: "x", films: [1] }]])
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(String), conflict)
})

test("hiding the tab ends the wait for the autosave", () => {
  const hidden = vi.spyOn(document, "visibilityState", "get").mockReturnValue("hidden")
  onTestFinished(() => hidden.mockRestore())
  const { state, sent } = setup({ autosave: 60_000 })
  state.update({ name: "x" })
  document.dispatchEvent(new Event("visibilitychange"))
  expect(sent()).toEqual([["a", { name: "x" }]])
})

test("edits are saved to the item they were made on, and wait there if that fails", async () => {
  const { id, state, saves, loads, sent } = setup()
  state.update({ name: "for a" })
  await id.set("b")
  expect([state.current, state.dirty, sent()]).toEqual([undefined, false, [["a", { name: "for a" }]]])
  await loads[0].answer({ name: "B" })
  await saves[0].fail(conflict)
  expect([state.current, state.error]).toEqual([{ name: "B" }, undefined])
  await id.set("a")
  await loads[1].answer(item)
  expect({ ...state }).toMatchObject({ current: item, dirty: true, error: conflict })
})

test("remove drops the item and its edits, unless it fails", async () => {
  const { state, saves, removes, unmount } = setup()
  state.update({ name: "x" })
  const refused = state.remove()
  await removes[0].fail(conflict)
  expect([await refused, state.current.name, state.error]).toEqual([false, "x", conflict])
  const removed = state.remove()
  await removes[1].answer()
  expect([await removed, state.current, state.dirty, removes[1].args]).toEqual([true, undefined, false, ["a"]])
  await settle(unmount())
  expect(saves).toEqual([])
})

test("an edited item keeps its class, and a patch is not changed by its author afterwards", () => {
  class List extends Schema.Class("List")({ films: Schema.Array(Schema.Int) }) {}
  const { state } = setup({ initialData: new List({ films: [] }) })
  const films = [1]
  state.update({ films })
  films.push(2)
  expect([state.current instanceof List, state.current.films]).toEqual([true, [1]])
})
