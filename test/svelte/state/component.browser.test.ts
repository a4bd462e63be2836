import { navigationContext } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { flushSync, mount, unmount } from "svelte"
import { afterEach, expect, test, vi } from "vitest"
import { render } from "vitest-browser-svelte"
import { userEvent } from "vitest/browser"
import Pager from "./Pager.svelte"
import Provider from "./Provider.svelte"
import Selects from "./Selects.svelte"

afterEach(() => vi.restoreAllMocks())

const open = async (link) => {
  const navigation = TestNavigation.make(link)
  const screen = await render(Provider, { navigation: navigation.layer })
  return { navigation, screen, reaches: (url) => expect.poll(() => navigation.url).toBe(url) }
}

test("a component test injects TestNavigation, drives it and inspects its history", async () => {
  const { navigation, screen } = await open("/films?page=2")
  await screen.getByText("Page 2").click()
  await expect.poll(() => navigation.entries).toEqual(["/films?page=2", "/films?page=3"])
  navigation.back()
  await expect.element(screen.getByText("Page 2")).toBeVisible()
  await expect.element(screen.getByText("Next")).toHaveAttribute("href", "/films?page=3")
})

test("provideNavigation gives a runtime on the components' layer", async () => {
  let runtime
  const screen = await render(Provider, { navigation: TestNavigation.layer(), onruntime: (given) => (runtime = given) })
  runtime.runSync(TestNavigation.visit("?page=9"))
  await expect.element(screen.getByText("Page 9")).toBeVisible()
})

test("bind:group reaches the link", async () => {
  const { screen, reaches } = await open("/?genres=Horror")
  await screen.getByLabelText("Drama").click()
  await reaches("/?genres=Drama&genres=Horror")
})

test("a cleared number input goes back to the default", async () => {
  const { screen, reaches } = await open("/?page=4")
  await screen.getByLabelText("page").clear()
  await reaches("/")
})

test("a draft keeps what was typed and shows its issue, until a change from elsewhere", async () => {
  const { navigation, screen, reaches } = await open("/?page=4")
  const input = screen.getByLabelText("draft")
  for (const [typed, link, message] of [
    ["-", "/?page=4", /^page: "-" is not a number/],
    ["0", "/?page=4", /greater than 0/],
    ["07", "/?page=7", /^$/],
    ["12.", "/?page=12", /^$/],
    ["", "/", /^$/],
    ["x", "/", /is not a number/],
  ]) {
    await userEvent.fill(input, typed)
    await reaches(link)
    await expect.element(input).toHaveValue(typed)
    expect(screen.getByRole("status").element().textContent).toMatch(message)
  }
  navigation.visit("?other")
  await expect.element(input).toHaveValue("1")
  expect(screen.getByRole("status").element().textContent).toBe("")
})

test("mounting and unmounting 1,000 times leaves no listener, timer or fiber", async () => {
  const added = vi.spyOn(window.navigation, "addEventListener")
  const timers = vi.spyOn(window, "setTimeout")
  const target = document.createElement("div")
  for (let round = 0; round < 1000; round++) {
    const component = mount(Pager, { target })
    flushSync()
    await unmount(component)
    await null
  }
  expect(timers).not.toHaveBeenCalled()
  expect(added.mock.calls.length).toBeGreaterThanOrEqual(1000)
  // A listener goes when its layer is closed, which also ends every fiber of the layer.
  await expect.poll(() => added.mock.calls.filter(([, , { signal }]) => !signal.aborted)).toEqual([])
})

test("a select finds its option by value or by text, also one that comes later, and Any leaves no key", async () => {
  const navigation = TestNavigation.make("/?city=Rome&size=20")
  const screen = await render(Selects, { props: { cities: [] }, context: navigationContext(navigation.layer) })
  const shown = () => [...screen.container.querySelectorAll("select")].map((it) => it.selectedOptions[0]?.text)
  await screen.rerender({ cities: ["Oslo", "Rome"] })
  await expect.poll(shown).toEqual(["Rome", "20"])
  await screen.getByLabelText("size").selectOptions("10")
  await screen.getByLabelText("city").selectOptions("Any")
  await expect.poll(() => navigation.url).toBe("/?size=10")
  navigation.visit("?city=Oslo")
  await expect.poll(shown).toEqual(["Oslo", "Any"])
})
