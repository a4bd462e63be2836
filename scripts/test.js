// Runs a suite's steps side by side, and prints each step's output whole when it ends.
// node scripts/test.js current    every kind of check, with the browser suites on Chromium and the current SvelteKit
// node scripts/test.js others     the other browsers and versions
import { spawn } from "node:child_process"
import { once } from "node:events"
import { availableParallelism } from "node:os"

// The longest come first, so that the cores end together.
const suites = {
  current: {
    "browser suite": "vitest run --project e2e",
    package: "npm run test:package",
    compat: "playwright test -c test/e2e/compat --project kit3",
    explorer: "npm run test:explorer",
    source: "npm run test:source",
    lint: "npm run lint",
  },
  others: {
    "Firefox and WebKit": ["vitest run --project e2e", { BROWSERS: "Firefox,WebKit" }],
    "other versions": ["vitest run --project e2e", { BROWSERS: "Chromium" }],
    "git URL": "vitest run --project package install -t git",
    compat: "playwright test -c test/e2e/compat --project kit2",
  },
}

const [suite] = process.argv.slice(2)
if (!Object.hasOwn(suites, suite)) {
  console.error(`"${suite}" is not one of ${Object.keys(suites).join(", ")}.`)
  process.exit(2)
}

/** @type {(name: string, step: string | [string, object]) => Promise<{ passed: boolean, summary: string }>} */
const run = async (name, step) => {
  const [command, settings] = [step].flat()
  const start = Date.now()
  console.log(`Started: ${name}`)
  const child = spawn(command, { shell: true, env: { ...process.env, SUITE: suite, ...settings } })
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk))
  const [status] = await once(child, "close")
  const summary = `${status === 0 ? "ok" : "FAILED"}: ${name}, ${Math.round((Date.now() - start) / 1000)} s`
  console.log(`\n$ ${command}\n${Buffer.concat(output)}\n${summary}`)
  return { passed: status === 0, summary }
}

const waiting = Object.entries(suites[suite])
const results = []
const work = async () => {
  while (waiting.length > 0) results.push(await run(...waiting.shift()))
}
// One more than the cores, since a browser suite mostly waits.
await Promise.all(Array.from({ length: availableParallelism() + 1 }, work))

console.log(`\n${results.map(({ summary }) => summary).join("\n")}`)
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1
