import { defineConfig } from "@playwright/test"
import { chromiumArgs, findChromium } from "../../../scripts/browsers.js"

const port = 4350

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../../../test-results/compat",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { executablePath: findChromium(), args: chromiumArgs } },
  webServer: {
    command: "vite build && node build",
    cwd: "app",
    url: `http://127.0.0.1:${port}/lab`,
    env: { HOST: "127.0.0.1", PORT: `${port}` },
    timeout: 300_000,
  },
})
