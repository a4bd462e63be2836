import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { svelte } from "@sveltejs/vite-plugin-svelte"
import { playwright } from "@vitest/browser-playwright"
import { defineConfig } from "vitest/config"
import { chromiumArgs, findChromium } from "./scripts/browsers.js"

// Tests import the package by its name and get the source, so they need no build.
const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"))
const alias = Object.entries(exports)
  .filter(([, target]) => target.default)
  .map(([path, target]) => ({
    find: new RegExp(`^${name}${path.slice(1)}$`),
    replacement: fileURLToPath(new URL(target.default.replace("dist", "src").replace(/js$/, "ts"), import.meta.url)),
  }))

alias.push({
  find: /^\$app\/(forms|paths)$/,
  replacement: fileURLToPath(new URL("test/svelte/no-kit.js", import.meta.url)),
})

const project = (test, config) => ({ plugins: [svelte({ configFile: false })], resolve: { alias }, test, ...config })

export default defineConfig({
  test: {
    projects: [
      project({
        name: "unit",
        include: ["test/**/*.test.ts"],
        exclude: ["**/node_modules/**", "**/*.browser.*", "**/*.jsdom.*", "test/package/**", "test/e2e/**"],
        // Loading Effect anew for each file would take longer than all the tests.
        isolate: false,
        testTimeout: 30_000,
      }),
      project(
        { name: "jsdom", include: ["test/**/*.jsdom.test.ts"], environment: "jsdom", testTimeout: 30_000 },
        { resolve: { alias, conditions: ["browser"] } },
      ),
      project({
        name: "types",
        include: [],
        typecheck: { enabled: true, only: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
      }),
      project(
        {
          name: "browser",
          // Name a file *.browser.svelte.test.ts to use runes in it.
          include: ["test/**/*.browser.test.ts", "test/**/*.browser.svelte.test.ts"],
          exclude: ["**/node_modules/**", "**/.generated/**"],
          globalSetup: ["test/svelte/resource/films-server.js"],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: { executablePath: findChromium(), args: chromiumArgs } }),
            instances: [{ browser: "chromium" }],
          },
        },
        // With a cache from a run of fewer files, Vite would find a dependency midway and reload the page.
        { optimizeDeps: { force: true } },
      ),
      project({
        name: "e2e",
        include: ["test/e2e/*.test.ts"],
        globalSetup: ["test/e2e/support/serve.js"],
        fileParallelism: false,
        testTimeout: 90_000,
        hookTimeout: 90_000,
        expect: { poll: { timeout: 15_000 } },
      }),
      project({ name: "package", include: ["test/package/*.test.ts"], testTimeout: 300_000, hookTimeout: 600_000 }),
    ],
  },
})
