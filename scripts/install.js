// Installs the dependencies of each folder that is named, unless they are newer than its lockfile.
import { spawnSync } from "node:child_process"
import { statSync } from "node:fs"

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

for (const folder of process.argv.slice(2)) {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) >= changedAt(`${folder}/package-lock.json`)) continue
  // The outer npm passes its settings down, and they would override the folder's own .npmrc.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "npm_config_local_prefix"))
  const options = { cwd: folder, env, stdio: "inherit", shell: true }
  const { status } = spawnSync("npm ci --include=dev --loglevel=error", options)
  if (status !== 0) process.exit(status ?? 1)
}
