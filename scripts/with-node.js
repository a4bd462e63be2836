// Runs a shell command on a Node that is new enough: node scripts/with-node.js "tsup && tsc"
// That is the machine's own, or else conda-forge's, kept in the user's cache. This file must work on Node 20.
import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { homedir } from "node:os"
import { delimiter, join } from "node:path"

const [major, minor] = process.versions.node.split(".").map(Number)
const isNewEnough = major >= 24 || (major === 22 && minor >= 18)

/** The folder of conda-forge's `node`, which is installed first if need be. @type {() => string} */
const condaNode = () => {
  const prefix = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "effect-url-state", "node-24")
  const bin = process.platform === "win32" ? prefix : join(prefix, "bin")
  if (["node", "node.exe"].some((name) => existsSync(join(bin, name)))) return bin

  const args = [
    "create",
    "--yes",
    "--quiet",
    "--prefix",
    prefix,
    "--override-channels",
    "-c",
    "conda-forge",
    "nodejs=24",
  ]
  const { status, error } = spawnSync("micromamba", args, { stdio: ["ignore", process.stderr, process.stderr] })
  if (status === 0) return bin
  const cure = error
    ? "Install Node 24, or micromamba, with which this installs it"
    : "micromamba failed, so install Node 24"
  console.error(`This needs Node 24, or 22.18 and later, and found ${process.version}. ${cure}.`)
  process.exit(1)
}

const env = { ...process.env }
if (!isNewEnough) env.PATH = condaNode() + delimiter + env.PATH
const { status } = spawnSync(process.argv.slice(2).join(" "), { env, stdio: "inherit", shell: true })
process.exit(status ?? 1)
