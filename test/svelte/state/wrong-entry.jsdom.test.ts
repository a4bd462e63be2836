import { cleanup, render } from "@testing-library/svelte"
import { navigationContext } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { afterEach, expect, test, vi } from "vitest"
import Pager from "./Pager.svelte"

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

const warningsWith = (state, options) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  history.replaceState(state, "")
  render(Pager, options)
  return warn.mock.calls.flat()
}

const kit3 = { "sveltekit:metadata": { historyIndex: 1 } }

test.each([
  [3, kit3],
  [2, { "sveltekit:history": 1 }],
])("useUrlState from /svelte names the right entry in a SvelteKit %i app", (_, state) => {
  expect(warningsWith(state)).toEqual([expect.stringContaining('import useUrlState from "effect-url-state/sveltekit"')])
})

test("it says nothing under another router", () => {
  expect(warningsWith({ key: "a" })).toEqual([])
})

test("it says nothing where a layer was chosen", () => {
  expect(warningsWith(kit3, { context: navigationContext(TestNavigation.make("/").layer) })).toEqual([])
})
