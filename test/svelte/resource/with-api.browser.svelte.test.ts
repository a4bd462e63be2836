import { ManagedRuntime, Schema } from "effect"
import { Api } from "effect-url-state/api"
import { pagedResource, resource } from "effect-url-state/svelte"
import { expect, inject, onTestFinished, test, vi } from "vitest"
import { render } from "vitest-browser-svelte"
import { cell, mount } from "./harness.svelte.js"
import WatchList from "./WatchList.svelte"

const Film = Schema.Struct({ filmId: Schema.Int })
const lists = Api.collection("lists", { item: Schema.Struct({ id: Schema.String, name: Schema.String }) })
const soon = (read) => expect.poll(read, { timeout: 10_000 })

const visitor = (options) => {
  const baseUrl = inject("filmsServer")
  const runtime = ManagedRuntime.make(Api.layer({ baseUrl, wireCase: "snake", backoff: 0, ...options }))
  onTestFinished(() => runtime.dispose())
  return runtime
}

test("a change closes the slow request, a dropped one is an error, and the next film shows", async () => {
  const [id, runtime] = [cell(1), visitor()]
  const { state } = mount(() => resource(id.get, (id) => Api.get(["films", id], { response: Film }), { runtime }))
  const waiting = () => runtime.runPromise(Api.get("waiting"))
  await soon(waiting).toBe(1)
  await id.set(2)
  await soon(waiting).toBe(0)
  await soon(() => state.error?.code).toBe("NETWORK_ERROR")
  await id.set(3)
  await soon(() => state.current).toEqual({ filmId: 3 })
})

test("a search pages to its end, though the server gives no page size", async () => {
  const runtime = visitor()
  const fetcher = (_, { page }) => Api.search("films", { query: { page } })
  const { state } = mount(() => pagedResource(() => "", fetcher, { runtime }))
  await state.loadMore()
  await state.loadMore()
  expect({ ...state }).toMatchObject({ items: [1, 2, 3], total: 3, hasMore: false })
})

test("what the owner typed is saved on unmount, with the key from localStorage", async () => {
  const { id } = await visitor().runPromise(lists.create({ name: "Noir" }))
  expect(localStorage.getItem(`edit_key_${id}`)).toBe(`key-${id}`)
  const runtime = visitor()
  const screen = await render(WatchList, { id, lists, runtime })
  await screen.getByLabelText("Name").fill("Westerns")
  await screen.unmount()
  await soon(() => runtime.runPromise(lists.get(id))).toEqual({ id, name: "Westerns" })
  await runtime.runPromise(lists.delete(id))
  expect(Object.keys(localStorage).filter((name) => name.endsWith(id))).toEqual([])
})

test("a visitor without the key is refused, and what was typed stays", async () => {
  const { id } = await visitor({ editKeys: sessionStorage }).runPromise(lists.create({ name: "Noir" }))
  const runtime = visitor()
  expect(runtime.runSync(lists.hasEditKey(id))).toBe(false)
  const screen = await render(WatchList, { id, lists, runtime })
  await screen.getByLabelText("Name").fill("Mine")
  await screen.getByText("Save").click()
  await expect.element(screen.getByRole("status")).toHaveTextContent("This list is read-only.")
  await expect.element(screen.getByLabelText("Name")).toHaveValue("Mine")
  const logged = vi.spyOn(console, "error").mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  await screen.unmount()
  await soon(() => logged.mock.calls[0]?.[1].code).toBe("FORBIDDEN")
})

test.for([
  ["blocked", () => vi.spyOn(window, "localStorage", "get")],
  ["full", () => vi.spyOn(Storage.prototype, "setItem")],
])("where storage is %s, the key is kept in memory", async ([, spy]) => {
  const broken = spy().mockImplementation(() => {
    throw new DOMException("No.")
  })
  onTestFinished(() => broken.mockRestore())
  const runtime = visitor()
  const { id } = await runtime.runPromise(lists.create({ name: "Noir" }))
  expect(await runtime.runPromise(lists.update(id, { name: "x" }))).toEqual({ id, name: "x" })
})

test("a relative baseUrl is on the page's own host", async () => {
  expect(await visitor({ baseUrl: "/" }).runPromise(Api.get("package.json"))).toMatchObject({
    name: "effect-url-state",
  })
})

test("the stored owner of a key on the page's own host is the collection's path alone", async () => {
  onTestFinished(() => ["edit_key_own", "edit_owner_own"].forEach((name) => localStorage.removeItem(name)))
  const fetch = async () => Response.json({ id: "own", name: "", edit_key: "k" })
  await visitor({ baseUrl: "/api/v1", fetch }).runPromise(lists.create({}))
  expect([localStorage.edit_key_own, localStorage.edit_owner_own]).toEqual(["k", "/lists"])
  expect(visitor({ baseUrl: `${location.origin}/api` }).runSync(lists.hasEditKey("own"))).toBe(true)
})
