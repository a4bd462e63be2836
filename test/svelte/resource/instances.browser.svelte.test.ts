import { editableResource } from "effect-url-state/svelte"
import { expect, test } from "vitest"
import { manual, mount, settle, testClock } from "./harness.svelte.js"

const item = { name: "Noir", films: [] }

/** One instance of a component that edits the item "a". */
const visit = (options, fetcherOf = (load) => load) => {
  const [load, save] = [manual(), manual()]
  const all = { save: save.fetcher, autosave: 60_000, onSaveError: () => {}, ...options }
  const mounted = mount(() => editableResource(() => "a", fetcherOf(load.fetcher), all))
  return { loads: load.calls, saves: save.calls, ...mounted }
}
const anotherComponent = (load) => (id, request) => load(id, request)

test.for([
  ["the same component", {}],
  ["a page whose data was loaded meanwhile", { initialData: item }],
])("after leaving during a save, %s loads the item once that has ended", async ([, options]) => {
  const before = visit({ initialData: item })
  before.state.update({ films: [1] })
  before.unmount()
  const { state, loads } = visit(options)
  await settle()
  expect([loads, state.current, state.loading]).toEqual([[], undefined, true])
  await before.saves[0].answer()
  await loads[0].answer({ ...item, films: [1] })
  state.update(({ films }) => ({ films: [...films, 2] }))
  expect([state.current.films, loads.length, loads[0].args[1].fresh]).toEqual([[1, 2], 1, true])
})

const leaveDuringSave = () => {
  const before = visit({ initialData: item })
  before.state.update({ films: [1] })
  before.unmount()
  return before.saves[0]
}

test.for(["before", "after"])("another component never shows a load that answers %s the save", async (order) => {
  const save = leaveDuringSave()
  const { state, loads } = visit({}, anotherComponent)
  if (order === "after") await save.answer()
  await loads[0].answer(item)
  expect([state.current, state.loading]).toEqual([undefined, true])
  await save.answer()
  await loads[1].answer({ ...item, films: [1] })
  expect([state.current.films, state.loading, loads.length, loads[1].args[1].fresh]).toEqual([[1], false, 2, true])
})

const user = { name: "Ann", email: "ann@example.com" }

test.for([
  ["its own fetcher", 0, anotherComponent],
  ["a fetcher that reads the same", 2000, undefined],
])("another kind of item with the same id and %s loads after %i ms, and saves", async ([, wait, fetcherOf]) => {
  const { runtime, advance } = await testClock()
  const save = leaveDuringSave()
  const { state, loads, saves } = visit({ runtime }, fetcherOf)
  await advance(wait)
  await loads[0].answer(user)
  state.update({ name: "Bo" })
  void state.save()
  await saves[0].answer()
  await save.answer()
  expect([state.current, state.dirty, loads.length]).toEqual([{ ...user, name: "Bo" }, false, 1])
})

test("another kind of item with the same id keeps its initial data", async () => {
  const save = leaveDuringSave()
  const { state, loads } = visit({ initialData: user })
  await save.answer()
  expect([state.current, loads]).toEqual([user, []])
})

test("initial data is used when the instance before had nothing to save", () => {
  visit({ initialData: item }).unmount()
  const { state, loads } = visit({ initialData: item })
  expect([state.current, loads]).toEqual([item, []])
})

test("a new instance starts the autosave that an older one is putting off", async () => {
  const before = visit({ initialData: item })
  before.state.update({ name: "x" })
  const { loads } = visit()
  expect([before.saves.length, loads.length]).toEqual([1, 0])
  await before.saves[0].answer()
  expect(loads).toHaveLength(1)
})

test("the saves of two instances on one page take turns, and carry only their own edits", async () => {
  const [one, two] = [visit({ initialData: item }), visit({ initialData: item })]
  one.state.update({ name: "x" })
  two.state.update({ films: [1] })
  await settle(one.state.save(), two.state.save())
  expect(two.saves).toEqual([])
  await one.saves[0].answer()
  expect(two.saves[0].args[1].patch).toEqual({ films: [1] })
})

test("unrelated resources on one page share neither edits nor turns, though their ids are equal", async () => {
  const list = visit({ initialData: item })
  list.state.update({ name: "x" })
  void list.state.save()
  const other = visit({}, anotherComponent)
  await other.loads[0].answer({ name: "Ann" })
  expect({ ...other.state }).toMatchObject({ current: { name: "Ann" }, unsaved: false })
})

test("a save that never ends holds up another instance for a minute", async () => {
  const { runtime, advance } = await testClock()
  leaveDuringSave()
  const { state, loads } = visit({ runtime })
  await advance(2000)
  await loads[0].answer(item)
  await advance(59_999)
  expect([state.current, loads.length]).toEqual([undefined, 1])
  await advance(1)
  await loads[1].answer(item)
  expect(state.current).toEqual(item)
})

const returnWhileSavesFail = async () => {
  const { runtime, advance } = await testClock()
  const before = visit({ initialData: item, runtime })
  before.state.update({ name: "old", films: [1] })
  before.unmount()
  const after = visit({ runtime })
  await before.saves[0].fail(new TypeError("Failed to fetch"))
  await after.loads[0].answer(item)
  expect(after.state.current).toEqual(item)
  return { before, after, advance }
}

test("a retry that works after the user has come back shows up there", async () => {
  const { before, after, advance } = await returnWhileSavesFail()
  await advance(500)
  await before.saves[1].answer()
  await after.loads[1].answer({ name: "old", films: [1] })
  expect(after.state.current).toEqual({ name: "old", films: [1] })
})

test("a late retry does not undo what the user has saved since", async () => {
  const { before, after, advance } = await returnWhileSavesFail()
  after.state.update({ name: "new" })
  void after.state.save()
  await after.saves[0].answer()
  await advance(500)
  await before.loads[0].answer({ name: "new", films: [] })
  expect(before.saves[1].args[1]).toEqual({ patch: { films: [1] }, value: { name: "new", films: [1] } })
})
