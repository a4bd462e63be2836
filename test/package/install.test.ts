import { execFileSync, spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { delimiter, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { chromium } from "@playwright/test"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { chromiumArgs, findChromium } from "../../scripts/browsers.js"

const outside = mkdtempSync(join(tmpdir(), "effect-url-state-"))
// An app knows nothing of the npm and Vitest that run this test, but for how npm reaches its registry.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|npm_config_(local_prefix|allow_scripts))/.test(name),
  ),
)
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" })

const pack = (folder) => {
  const report = run(folder, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", outside)
  return join(outside, JSON.parse(report)[0].filename)
}

let tarball
beforeAll(() => {
  tarball = pack(".")
})
afterAll(() => rmSync(outside, { recursive: true, force: true }))

test.each([
  ["publint", "--strict"],
  ["attw", "--profile", "esm-only"],
])("%s finds no fault in the tarball", (tool, ...options) => {
  const { status, stdout } = spawnSync(resolve("node_modules/.bin", tool), [tarball, ...options], { encoding: "utf8" })
  expect(status, stdout).toBe(0)
})

const install = (app, source, ...peers) => {
  const folder = mkdtempSync(join(outside, app))
  cpSync(`test/package/consumer/${app}`, folder, { recursive: true })
  cpSync("test/package/consumer/films.js", join(folder, "films.js"))
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  const versions = ["effect", ...peers].map((name) => `${name}@${manifest.devDependencies[name]}`)
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", ...[source].flat(), ...versions)
  return folder
}

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

describe("without Svelte", () => {
  let cwd
  beforeAll(() => {
    cwd = install("node", tarball)
  })

  test("the tarball works", () => expect(run(cwd, process.execPath, "main.js")).toBe("ok\n"))

  test.each([
    ["of this package", ["effect-url-state"]],
    ["of this package and of Effect", ["effect-url-state", "effect"]],
  ])("a library with its own copy %s composes with the app's", (_, copies) => {
    const library = join(cwd, "node_modules/library")
    rmSync(library, { recursive: true, force: true })
    for (const name of copies) {
      cpSync(join(cwd, "node_modules", name), join(library, "node_modules", name), { recursive: true })
    }
    cpSync(join(cwd, "library.js"), join(library, "index.js"))
    writeFileSync(join(library, "package.json"), '{ "type": "module", "exports": "./index.js" }')
    expect(run(cwd, process.execPath, "copies.js")).toBe(`ok with two of ${copies.join(" and ")}\n`)
  })
})

test("a library can emit declarations for the definitions that it exports", () => {
  const cwd = install("library", tarball, "svelte")
  const tsc = resolve("node_modules/typescript/bin/tsc")
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" })
})

// It is another version of Node that this tries: the machine's own, where that is too old to build with.
test.runIf(existsSync(".git") && process.env.SUITE !== "current")("the last commit installs from a git URL", () => {
  const { PATH } = env
  onTestFinished(() => void (env.PATH = PATH))
  env.PATH = PATH.split(delimiter)
    .filter((folder) => !folder.includes(join("effect-url-state", "node-24")))
    .join(delimiter)
  expect(run(install("node", `git+${pathToFileURL(".").href}`), process.execPath, "main.js")).toBe("ok\n")
})

test("the tarball works in a new SvelteKit app with a library and a second copy, built and in development", async () => {
  const kit = ["svelte", "vite", "@sveltejs/kit", "@sveltejs/adapter-node", "@sveltejs/vite-plugin-svelte"]
  const cwd = install("kit", [tarball, `second-copy@file:${tarball}`, pack("test/package/consumer/table")], ...kit)
  const vite = "node_modules/vite/bin/vite.js"
  run(cwd, process.execPath, vite, "build")
  const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs })
  onTestFinished(() => browser.close())

  for (const mode of ["preview", "dev"]) {
    const port = await freePort()
    const server = spawn(process.execPath, [vite, mode, "--host", "127.0.0.1", "--port", port], {
      cwd,
      env,
      stdio: "ignore",
    })
    onTestFinished(() => void server.kill())
    const link = `http://127.0.0.1:${port}/?q=alien&page=2`
    const patiently = { timeout: 90_000 }
    await expect.poll(async () => (await fetch(link)).text(), patiently).toContain('href="/?q=alien&amp;page=3"')

    const page = await browser.newPage()
    const complaints = []
    page.on("pageerror", (error) => complaints.push(error.message))
    page.on("console", (message) => message.type() === "warning" && complaints.push(message.text()))
    await page.goto(link, patiently)
    await page.waitForFunction(() => globalThis.hydrated, undefined, patiently)
    await page.fill("input", "heat")
    await expect.poll(() => page.textContent("h1"), patiently).toBe("HEAT")
    expect([new URL(page.url()).search, complaints]).toEqual(["?q=heat", []])

    const table = `http://127.0.0.1:${port}/table?table.row=x`
    await page.goto(table, patiently)
    await page.waitForFunction(() => globalThis.hydrated, undefined, patiently)
    const shown = async (id) => JSON.parse(await page.textContent(`#${id}`))
    expect(await shown("server")).toEqual({ copies: 2, rows: ["a", "b"], row: 0, issues: ["table.row"], refused: true })
    expect(await shown("browser")).toEqual({ row: 0, issue: "table.row", isBox: true })
    await page.click("button")
    await expect.poll(async () => (await shown("server")).rows, patiently).toEqual(["c", "d"])
    expect([new URL(page.url()).search, complaints]).toEqual(["?table.row=3&tab=2", []])
  }
})
