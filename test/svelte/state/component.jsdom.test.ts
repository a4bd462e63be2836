import { render, screen, waitFor } from "@testing-library/svelte"
import { userEvent } from "@testing-library/user-event"
import { navigationContext } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { expect, test } from "vitest"
import Pager from "./Pager.svelte"

test("Testing Library injects TestNavigation into a component that has no prop for it", async () => {
  const navigation = TestNavigation.make("/films?page=2")
  render(Pager, { context: navigationContext(navigation.layer) })
  await userEvent.click(screen.getByText("Page 2"))
  await waitFor(() => expect(navigation.entries).toEqual(["/films?page=2", "/films?page=3"]))
  await userEvent.type(screen.getByLabelText("as"), "1")
  await waitFor(() => expect(navigation.url).toBe("/films?page=31"))
  navigation.visit("?page=7")
  expect(await screen.findByText("Page 7")).toBeDefined()
  expect(location.search).toBe("")
})
