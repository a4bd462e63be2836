// Runs the codec's properties on fresh seeds, in changing time zones: node scripts/fuzz.js [minutes]
import { spawnSync } from "node:child_process"
import { randomInt } from "node:crypto"
import { fileURLToPath } from "node:url"

const minutes = Number(process.argv[2] ?? 5)
if (!(minutes > 0)) {
  console.error(`"${process.argv[2]}" is not a number of minutes. Usage: node scripts/fuzz.js [minutes]`)
  process.exit(2)
}

const cwd = fileURLToPath(new URL("..", import.meta.url))
const args = ["run", "--project", "unit", "test/codec/properties.test.ts"]
const zones = ["UTC", "Asia/Tehran", "America/Sao_Paulo", "Pacific/Apia", "Australia/Lord_Howe", "America/New_York"]
const end = Date.now() + minutes * 60_000

do {
  const settings = { FUZZ_SEED: `${randomInt(2 ** 31)}`, FUZZ_RUNS: "2000", TZ: zones[randomInt(zones.length)] }
  const label = Object.entries(settings)
    .map((setting) => setting.join("="))
    .join(" ")
  const { status, stdout, stderr } = spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", ...args], {
    cwd,
    env: { ...process.env, ...settings },
    encoding: "utf8",
  })
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nTo repeat: ${label} npx vitest ${args.join(" ")}`)
    process.exit(1)
  }
  console.log(`passed: ${label}`)
} while (Date.now() < end)
