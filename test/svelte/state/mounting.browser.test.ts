import { TestNavigation } from "effect-url-state/testing"
import { afterEach, expect, test, vi } from "vitest"
import { render } from "vitest-browser-svelte"
import Mounted from "./Mounted.svelte"
import { Table } from "./table.js"

afterEach(() => vi.restoreAllMocks())

const rows = `/?sort=${encodeURIComponent('[{"id":"a"},{"id":"b"}]')}&page=3`

const open = async (link, hooks = {}) => {
  const navigation = TestNavigation.make(link)
  let params, url
  const onbind = (...binding) => ([params, url] = binding)
  const screen = await render(Mounted, { navigation: navigation.layer, onbind, ...hooks })
  const entries = async () => {
    await url.flush()
    return navigation.entries.map(decodeURIComponent)
  }
  return { screen, params, url, entries }
}

test("mounting never writes, whatever the binding", async () => {
  const { screen, params, url, entries } = await open(rows)
  expect(await entries()).toEqual([decodeURIComponent(rows)])
  expect({ ...params }).toEqual({ ...Table.decode(rows), ids: [] })
  expect(url.issues).toEqual([])
  expect(screen.container.querySelector("output").textContent).toBe("")
})

test("the same controls write once they are used", async () => {
  const { screen, entries } = await open("/?page=3")
  await screen.getByLabelText("any").selectOptions("Oslo")
  await screen.getByLabelText("open").click()
  await screen.getByLabelText("open").click()
  await screen.getByLabelText("size").fill("50")
  expect((await entries()).at(-1)).toBe("/?city=Oslo&open=false&size=50")
})

test.each([
  ["oninit", (params) => (params.city ??= "Bergen"), "/?city=Bergen"],
  ["oninit", (params) => (params.size ??= 25), "/?size=25"],
  ["oninit", (params) => (params.page = params.size ??= 25), "/?size=25&page=25"],
  ["oninit", (params) => (params.open = false), "/?open=false"],
  ["oninit", (params) => (params.open ??= true), "/?open=true"],
  ["onmount", (params) => (params.open = false), "/?open=false"],
  ["onmount", (params) => (params.size = 50), "/?size=50"],
  ["onmount", (params) => (params.limit ??= 7), "/?page=3&limit=7"],
  ["oneffect", (params) => (params.city ??= "Bergen"), "/?city=Bergen"],
])("the app's own write lands: %s %s", async (hook, write, link) => {
  const { entries } = await open("/?page=3", { [hook]: write })
  expect((await entries()).at(-1)).toBe(link)
})

test("a keyed row outlives changes to it and to its list, and binding inside it gives no warning", async () => {
  const warn = vi.spyOn(console, "warn")
  const { screen, params, entries } = await open(rows)
  const elements = () => [...screen.container.querySelectorAll("[data-row]")]
  const [a, b] = elements()
  await screen.getByLabelText("a desc").click()
  await screen.getByLabelText("b id").fill("c")
  params.sort.reverse()
  params.sort = [...params.sort, { id: "d" }]
  await expect.poll(() => elements().map(({ dataset }) => dataset.row)).toEqual(["c", "a", "d"])
  expect(elements().map((element) => [b, a].indexOf(element))).toEqual([0, 1, -1])
  expect((await entries()).at(-1)).toBe('/?sort=[{"id":"c"},{"id":"a","desc":true},{"id":"d"}]')
  expect(warn).not.toHaveBeenCalled()
})
