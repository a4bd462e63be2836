import { execFileSync } from "node:child_process"
import { expect, test } from "vitest"
import { withEsbuild, withVite } from "../../bench/bundle.js"
import { apps, esbuildBudget, floor, readmeApp, weigh } from "../../bench/sizes.js"

test.each(Object.entries(apps))("%s is within its budget, and brings only what it uses", async (_, app) => {
  const { bytes, brings, modules } = await weigh(app.uses)
  expect(bytes).toBeLessThanOrEqual(app.budget)
  expect(brings).toEqual(app.brings ?? [])
  expect(modules.some((id) => id.includes("/toolbelt/"))).toBe("effect-url-state/toolbelt" in app.uses)
  const isCompat = Object.keys(app.uses).some((entry) => entry.includes("/compat/"))
  expect(modules.some((id) => id.includes("/codec/compat/"))).toBe(isCompat)
  expect(modules.filter((id) => /codec\/(inspect|old-links)\//.test(id))).toEqual([])
})

test("under esbuild, the README's app is within its budget through the Param and Search entries", async () => {
  const { bytes, modules } = await withEsbuild(readmeApp.moduleEntries)
  expect(bytes).toBeLessThanOrEqual(esbuildBudget)
  expect(modules).toContain("dist/codec/search/make.js")
  const unused = /lz-string|fflate|fast-check|codec\/(compat|inspect|old-links|standard)\//
  expect(modules.filter((id) => unused.test(id))).toEqual([])
})

test.each([
  ["Vite", withVite],
  ["esbuild", withEsbuild],
])("under %s, Effect's default logger comes only with an app that logs", async (_, bundle) => {
  const loggerKey = "effect/Logger/LogToStderr"
  const logging = `${floor} import * as Effect from "effect/Effect"; Effect.runSync(Effect.log("hello"))`
  expect((await bundle(logging)).code).toContain(loggerKey)
  expect((await bundle(readmeApp.moduleEntries)).code).not.toContain(loggerKey)
})

test("a bundle of the Param and Search entries reads and writes links", async () => {
  const { code } = await withEsbuild(`
    import * as Schema from "effect/Schema"
    import * as Param from "effect-url-state/Param"
    import * as Search from "effect-url-state/Search"
    const Films = Search.make({ page: Schema.Int.pipe(Param.withDefault(1)), id: Param.Base36 })
    console.log(JSON.stringify([Films.decode("?page=12abc&id=z"), Films.encode({ page: 2, id: 36 })]))`)
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" })
  expect(JSON.parse(printed)).toEqual([{ page: 1, id: 35 }, "page=2&id=10"])
})

test("the toolbelt does not import Effect", async () => {
  const { modules } = await withVite(
    'import * as toolbelt from "effect-url-state/toolbelt"; globalThis.used = toolbelt',
  )
  expect(modules.filter((id) => id.includes("node_modules/effect/"))).toEqual([])
  expect(modules).toContainEqual(expect.stringContaining("/clsx/"))
})
