// `--project kit2` or `--project kit3` builds and tests that app alone.
import { defineConfig } from "@playwright/test"
import { chromiumArgs, findChromium } from "../../../scripts/browsers.js"

const projectsOf = (app, options) => [
  { name: `build ${app}`, testMatch: "build.setup.js", use: { app }, timeout: 300_000 },
  { name: app, dependencies: [`build ${app}`], use: { app }, ...options },
]

export default defineConfig({
  outputDir: "../../../test-results/compat",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { launchOptions: { executablePath: findChromium(), args: chromiumArgs } },
  projects: [
    // The published sveltekit-search-params does not run on SvelteKit 3.
    ...projectsOf("kit3", { testMatch: "*.spec.js", grepInvert: /search-params\.spec\.js.*\(theirs\)/ }),
    ...projectsOf("kit2", { testMatch: "search-params.spec.js" }),
  ],
})
