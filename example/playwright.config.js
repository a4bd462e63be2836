import { defineConfig } from "@playwright/test"
import { chromiumArgs, findChromium } from "../scripts/browsers.js"

// The tests run against the production build, and start its server themselves: see test/fixtures.ts.
export default defineConfig({
  testDir: "test",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  // Every wait is for a condition, so these only bound a failure, and can be generous to a busy machine.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 1000 },
    launchOptions: { executablePath: findChromium(), args: chromiumArgs },
  },
})
