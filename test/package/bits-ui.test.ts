// bits-ui as published, with `svelte-toolbelt` aliased to our entry, in a production build of a SvelteKit app.
import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { resolve } from "node:path"
import { promisify } from "node:util"
import { chromium, expect as expectPage } from "@playwright/test"
import ts from "typescript"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { chromiumArgs, findChromium } from "../../scripts/browsers.js"

const app = resolve("test/package/consumer/.generated/bits-ui")
const { VITEST: _vitest, ...env } = { ...process.env, NODE_ENV: "production" }
const see = expectPage.configure({ timeout: 30_000 })
const everything = "?genre=Horror&tab=chart&rating=8&help=true"
let server, browser, origin

beforeAll(async () => {
  rmSync(app, { recursive: true, force: true })
  cpSync("test/package/consumer/bits-ui", app, { recursive: true })
  cpSync("test/package/consumer/kit/src/app.html", `${app}/src/app.html`)
  // Beside our package, as an install puts it: an alias is resolved from the file that imports it.
  cpSync("node_modules/bits-ui", `${app}/node_modules/bits-ui`, { recursive: true })
  for (const name of ["effect-url-state", "second-copy"]) {
    cpSync("dist", `${app}/node_modules/${name}/dist`, { recursive: true })
    writeFileSync(`${app}/node_modules/${name}/package.json`, JSON.stringify({ ...manifest, name }))
  }
  const devDependencies = { "bits-ui": "*", "effect-url-state": "*", "second-copy": "*" }
  writeFileSync(`${app}/package.json`, JSON.stringify({ type: "module", devDependencies }))
  writeFileSync(`${app}/tsconfig.json`, '{ "extends": "$app/tsconfig" }')
  await promisify(execFile)(process.execPath, [resolve("node_modules/vite/bin/vite.js"), "build"], { cwd: app, env })

  server = spawn(process.execPath, ["build"], {
    cwd: app,
    env: { ...env, HOST: "127.0.0.1", PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  })
  const [greeting] = await once(server.stdout, "data")
  origin = /http:\S+/.exec(greeting)[0]
  browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs })
})

afterAll(async () => {
  server?.kill()
  await browser?.close()
  rmSync(app, { recursive: true, force: true })
})

const open = async (query, { javaScriptEnabled = true } = {}) => {
  const page = await browser.newPage({ javaScriptEnabled })
  const complaints = []
  page.on("pageerror", (error) => complaints.push(error.message))
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text())
  })
  onTestFinished(async () => {
    await page.close()
    expect(complaints).toEqual([])
  })
  await page.goto(`${origin}/${query}`)
  if (javaScriptEnabled) await page.waitForFunction(() => globalThis.hydrated)
  return page
}

const seeQuery = (page, query) => see(page).toHaveURL(`${origin}/${query}`)

test.each(["client", "server"])("the %s build has our toolbelt and nothing of the original", (side) => {
  const maps = globSync(`${app}/.svelte-kit/output/${side}/**/*.js.map`)
  const sources = maps.flatMap((file) => JSON.parse(readFileSync(file, "utf8")).sources)
  expect(sources).toContainEqual(expect.stringMatching(/effect-url-state\/.*\/toolbelt\/dom-context/))
  expect(sources.filter((source) => source.includes("svelte-toolbelt"))).toEqual([])
})

test.each([
  ["the server renders", false],
  ["hydration keeps", true],
])("%s the link's state in every component", async (_, javaScriptEnabled) => {
  const page = await open(everything, { javaScriptEnabled })
  await see(page.getByTestId("genre")).toHaveText("Horror")
  await see(page.getByRole("tab", { selected: true })).toHaveText("Chart")
  await see(page.getByRole("tabpanel")).toHaveText("A chart")
  await see(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "8")
  await see(page.getByRole("dialog")).toContainText("About")
  await seeQuery(page, everything)
})

test("a Select writes the link by pointer and by keyboard, and follows Back", async () => {
  const page = await open("")
  await page.getByTestId("genre").click()
  await page.getByRole("option", { name: "Drama" }).click()
  await seeQuery(page, "?genre=Drama")

  await page.getByTestId("genre").press("Enter")
  await see(page.getByRole("option", { name: "Drama" })).toHaveAttribute("data-highlighted")
  await page.keyboard.press("ArrowDown")
  await page.keyboard.press("Enter")
  await seeQuery(page, "?genre=Horror")

  await page.goBack()
  await page.getByTestId("genre").click()
  await see(page.getByRole("option", { selected: true })).toHaveText("Drama")
})

test("Tabs write the link, keep the focus and follow Back", async () => {
  const page = await open("")
  await page.getByRole("tab", { name: "List" }).press("ArrowRight")
  await seeQuery(page, "?tab=chart")
  await see(page.getByRole("tab", { name: "Chart" })).toBeFocused()
  await page.goBack()
  await see(page.getByRole("tabpanel")).toHaveText("A list")
})

test("a Slider writes the link by keyboard and by dragging, and follows Back", async () => {
  const page = await open("")
  const thumb = page.getByRole("slider")
  await thumb.press("ArrowRight")
  await seeQuery(page, "?rating=6")
  await page.goBack()
  await see(thumb).toHaveAttribute("aria-valuenow", "5")

  await thumb.dragTo(page.getByTestId("track"), { targetPosition: { x: 199, y: 10 } })
  await seeQuery(page, "?rating=10")
})

test("a Dialog opens from the link's history, takes the focus and gives it back", async () => {
  const page = await open("")
  await page.getByRole("button", { name: "Help" }).click()
  await seeQuery(page, "?help=true")
  await see(page.getByRole("button", { name: "Close" })).toBeFocused()

  await page.keyboard.press("Escape")
  await seeQuery(page, "")
  await see(page.getByRole("dialog")).toBeHidden()
  await see(page.getByRole("button", { name: "Help" })).toBeFocused()

  await page.goBack()
  await see(page.getByRole("dialog")).toBeVisible()
})

test.each([false, true])("a second copy of the package knows a field for a box (JavaScript: %s)", async (scripts) => {
  const page = await open("", { javaScriptEnabled: scripts })
  await see(page.locator("output")).toHaveText("true")
})

test("a box of one copy has the type that the other asks for", () => {
  const file = `${app}/two-copies.ts`
  writeFileSync(
    file,
    `import { box } from "effect-url-state/toolbelt"
    import type { WritableBox } from "second-copy/toolbelt"
    export const page: WritableBox<number> = box(1)
    // @ts-expect-error This one is read-only.
    export const offset: WritableBox<number> = box.with(() => 0)`,
  )
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, strict: true, types: [] })
  const ownFiles = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(app))
  const errors = ownFiles.flatMap((source) => program.getSemanticDiagnostics(source))
  expect(errors.map(({ messageText }) => messageText)).toEqual([])
})
