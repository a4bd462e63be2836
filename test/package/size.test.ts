import { expect, test } from "vitest"
import { bundle } from "../../bench/bundle.js"
import { apps, weigh } from "../../bench/sizes.js"

test.each(Object.entries(apps))("%s is within its budget, and brings only what it uses", async (_, app) => {
  const { bytes, brings, modules } = await weigh(app.uses)
  expect(bytes).toBeLessThanOrEqual(app.budget)
  expect(brings).toEqual(app.brings ?? [])
  expect(modules.some((id) => id.includes("/toolbelt/"))).toBe("effect-url-state/toolbelt" in app.uses)
})

test("the toolbelt does not import Effect", async () => {
  const { modules } = await bundle('import * as toolbelt from "effect-url-state/toolbelt"; globalThis.used = toolbelt')
  expect(modules.filter((id) => id.includes("node_modules/effect/"))).toEqual([])
  expect(modules).toContainEqual(expect.stringContaining("/clsx/"))
})
