import { execFileSync, spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { chromium } from "@playwright/test"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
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

let tarball
beforeAll(() => {
  const [{ filename }] = JSON.parse(
    run(".", "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", outside),
  )
  tarball = join(outside, filename)
})
afterAll(() => rmSync(outside, { recursive: true, force: true }))

const install = (app, source, ...peers) => {
  const folder = mkdtempSync(join(outside, app))
  cpSync(`test/package/consumer/${app}`, folder, { recursive: true })
  cpSync("test/package/consumer/films.js", join(folder, "films.js"))
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  const versions = ["effect", ...peers].map((name) => `${name}@${manifest.devDependencies[name]}`)
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", source, ...versions)
  return folder
}

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

test("the tarball works without Svelte", () => {
  expect(run(install("node", tarball), process.execPath, "main.js")).toBe("ok\n")
})

test("a library can emit declarations for the definitions that it exports", () => {
  const cwd = install("library", tarball, "svelte")
  const tsc = resolve("node_modules/typescript/bin/tsc")
  expect(spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" })
})

test.runIf(existsSync(".git"))("the last commit installs from a git URL", () => {
  expect(run(install("node", `git+${pathToFileURL(".").href}`), process.execPath, "main.js")).toBe("ok\n")
})

test("the tarball works in a new SvelteKit app, built and in development", async () => {
  const kit = ["svelte", "vite", "@sveltejs/kit", "@sveltejs/adapter-node", "@sveltejs/vite-plugin-svelte"]
  const cwd = install("kit", tarball, ...kit)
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
  }
})
