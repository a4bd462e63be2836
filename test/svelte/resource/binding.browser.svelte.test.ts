import { Schema } from "effect"
import { editableResource } from "effect-url-state/svelte"
import { expect, test, vi } from "vitest"
import { userEvent } from "vitest/browser"
import { render } from "vitest-browser-svelte"
import Form from "./Form.svelte"
import { cell, manual, mount, settle } from "./harness.svelte.js"

const fresh = () => ({ address: { city: "Oslo", zip: 1 }, tags: [], rows: [{ text: "a" }, { text: "b" }] })

test("bound inputs edit a missing field, a nested one, a group and a row, which keeps the focus", async () => {
  const [initialData, save] = [fresh(), vi.fn(async () => {})]
  const screen = await render(Form, { initialData, save })
  await expect.element(screen.getByText("Save")).toBeDisabled()
  await screen.getByLabelText("Note").fill("hi")
  await screen.getByLabelText("City").fill("Rome")
  await screen.getByLabelText("Noir").click()
  await screen.getByLabelText("Row 1").click()
  await userEvent.keyboard("{End}cd")
  await expect.element(screen.getByRole("status").last()).toHaveTextContent("bcd")
  await screen.getByText("Save").click()
  const patch = {
    note: "hi",
    address: { city: "Rome", zip: 1 },
    tags: ["noir"],
    rows: [{ text: "a" }, { text: "bcd" }],
  }
  expect(structuredClone(save.mock.calls)).toEqual([["form", { patch, value: patch }]])
  expect(initialData).toEqual(fresh())
  await screen.getByLabelText("City").fill("Lima")
  await screen.getByText("Discard").click()
  await expect.element(screen.getByLabelText("City")).toHaveValue("Rome")
})

test("a checkbox and a select on fields with no value edit them when used, and not by mounting", async () => {
  const save = vi.fn(async () => {})
  const screen = await render(Form, { initialData: fresh(), save })
  await expect.element(screen.getByText("Save")).toBeDisabled()
  await screen.getByLabelText("Public").click()
  await screen.getByLabelText("Country").selectOptions("IT")
  await screen.getByText("Save").click()
  expect(save.mock.calls[0][1].patch).toEqual({ isPublic: true, address: { city: "Oslo", zip: 1, country: "IT" } })
})

const setup = (initialData = fresh()) => {
  const [id, load, save] = [cell("a"), manual(), manual()]
  const mounted = mount(() => editableResource(id.get, load.fetcher, { save: save.fetcher, initialData }))
  return { id, saves: save.calls, loads: load.calls, ...mounted }
}

test.for([
  (item) => item.tags.push("x", "y"),
  (item) => item.rows.splice(0, 1),
  (item) => item.rows.reverse().push({ text: "c" }),
  (item) => item.rows.sort((a, b) => b.text.localeCompare(a.text)),
  (item) => item.rows.splice(item.rows.indexOf(item.rows[1]), 1),
  (item) => (item.rows.length = 0),
  (item) => delete item.address.zip,
  ({ rows }) => ([rows[0], rows[1]] = [rows[1], rows[0]]),
  (item) => {
    item.tags = ["x"]
    item.tags.push("y")
    item.address.zip += 1
    item.address.zip += 1
  },
])("a change has the result that it has on a plain object, and is saved: %#", (change) => {
  const { state, saves } = setup()
  const expected = fresh()
  change(expected)
  change(state.current)
  void state.save()
  expect([$state.snapshot(state.current), saves[0].args[1].value]).toEqual([expected, expected])
})

test("writing back what is there is no edit, but another file of the same name is", () => {
  const file = () => new File([], "a.png", { lastModified: 0 })
  const { state } = setup({ ...fresh(), at: new Date(0), file: file() })
  Object.assign(state.current, fresh(), { at: new Date(0) })
  state.current.address.city = "Oslo"
  state.current.tags.sort()
  expect(state.dirty).toBe(false)
  state.current.file = file()
  expect(state.dirty).toBe(true)
})

test("an assignment lands on the item that was read, never on the next", async () => {
  const { id, state, saves, loads } = setup()
  const { address } = state.current
  id.setQuietly("b")
  address.city = "Rome"
  await settle()
  await loads[0].answer(fresh())
  address.city = "Lima"
  expect([saves[0].args[0], state.current, state.dirty]).toEqual(["a", fresh(), false])
})

test("nested classes keep their class and methods, and frozen or circular data can be shown", async () => {
  class Person extends Schema.Class("Person")({ name: Schema.String }) {
    get initial() {
      return this.name[0]
    }
  }
  const itemOf = () => {
    const circle = {}
    circle.self = circle
    return Object.freeze({ owner: Object.freeze(new Person({ name: "Ann" })), circle })
  }
  const { state, saves } = setup(itemOf())
  state.current.owner.name = "Bo"
  void state.save()
  expect([state.current.owner.initial, saves[0].args[1].patch.owner instanceof Person]).toEqual(["B", true])
  await saves[0].answer(itemOf())
  expect(state.current.owner.name).toBe("Ann")
})

test.for([(item) => item, (item) => ({ ...item })])("a $state copy keeps its changes to itself: %#", (copy) => {
  const { state } = setup()
  const draft = $state(copy(state.current))
  draft.note = "hi"
  draft.address.city = "Rome"
  draft.tags.push("x")
  draft.rows.reverse()
  expect([draft.tags, draft.rows[0].text]).toEqual([["x"], "b"])
  expect([structuredClone($state.snapshot(state.current)), state.dirty]).toEqual([fresh(), false])
})

test("sorting a list in order to show it is no edit", () => {
  const { state } = setup({ tags: ["b", "a"] })
  const shown = []
  mount(() => {
    const sorted = $derived(state.current.tags.sort().join())
    $effect(() => {
      shown.push(sorted)
    })
  })
  expect([shown, state.dirty]).toEqual([["a,b"], false])
})
