import { editableResource, pagedResource, resource } from "effect-url-state/svelte"
import { expect, test, vi } from "vitest"

const id = () => 1

test("nothing is fetched on the server, even when asked, and the first render shows loading", async () => {
  const fetcher = vi.fn()
  const all = [
    resource(id, fetcher),
    resource.pre(id, fetcher),
    pagedResource(id, fetcher),
    editableResource(id, fetcher, { save: fetcher, remove: fetcher }),
  ]
  for (const state of all) {
    for (const action of ["refetch", "loadMore", "refresh", "save", "remove"]) await state[action]?.()
  }
  expect(all.map(({ loading }) => loading)).toEqual([true, true, true, true])
  expect(fetcher).not.toHaveBeenCalled()
})

test("initial data renders on the server", () => {
  expect(resource(id, id, { initialValue: 5 }).current).toBe(5)
  expect({ ...resource(id, id, { initialData: 5, refetchOnFocus: true }) }).toMatchObject({
    current: 5,
    loading: false,
  })
  expect(pagedResource(id, id, { initialData: { items: [5] } }).items).toEqual([5])
  expect(editableResource(id, id, { save: id, initialData: { a: 5 } }).current).toEqual({ a: 5 })
})

test.for([
  ["source: 1 is not a function such as () => id", () => resource(1, id)],
  ["fetcher: undefined is not a function", () => resource(id)],
  ["debounce: -1 is not zero or more milliseconds", () => resource(id, id, { debounce: -1 })],
  ['throttle: "5" is not', () => resource(id, id, { throttle: "5" })],
  ["runtime: the object given is not a ManagedRuntime", () => resource(id, id, { runtime: {} })],
  ["cacheTime: NaN is not", () => pagedResource(id, id, { cacheTime: NaN })],
  ["initialData: the list given is not an object", () => pagedResource(id, id, { initialData: [] })],
  ['source: "by" has no fields', () => pagedResource(() => ({ by: id }), id, { initialData: { items: [] } })],
  ['key: "id" is not a function', () => pagedResource(id, id, { key: "id" })],
  ["key: it gave undefined for an item", () => pagedResource(id, id, { key: () => {}, initialData: { items: [1] } })],
  ["keepPrevious: 1 is not", () => pagedResource(id, id, { keepPrevious: 1 })],
  ["refetchOnFocus: 1 is not", () => resource(id, id, { refetchOnFocus: 1 })],
  ["rollback: 0 is not", () => editableResource(id, id, { save: id, rollback: 0 })],
  ["onSaveError: true is not", () => editableResource(id, id, { save: id, onSaveError: true })],
  ["save: undefined is not a function", () => editableResource(id, id, {})],
  ["autosave: true is not", () => editableResource(id, id, { save: id, autosave: true })],
])("bad input is refused: %s", ([message, build]) => {
  expect(build).toThrow(message)
})
