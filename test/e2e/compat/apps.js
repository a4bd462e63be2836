/** The app under SvelteKit 3, and its part for sveltekit-search-params under 2, where the published package runs. */
import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { cp, rm, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { promisify } from "node:util"

const here = import.meta.dirname
const folders = { kit3: join(here, "app"), kit2: join(here, "../kit2/.generated/compat") }

const sharedWithKit2 = [
  "package.json",
  "src/app.html",
  "src/routes/+layout.svelte",
  "src/routes/lab",
  "src/routes/search-params",
]

const kit2Files = {
  "svelte.config.js": `import adapter from "@sveltejs/adapter-node"
    export default { kit: { adapter: adapter({ precompress: false }) } }`,
  "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite"
    import { alias } from "../../../compat/alias.js"
    export default {
      plugins: [sveltekit()],
      resolve: { alias },
      ssr: { noExternal: ["sveltekit-search-params"] },
      logLevel: "warn",
    }`,
  "src/search-params.js": `export * as ours from "effect-url-state/compat/sveltekit-search-params"
    export * as theirs from "sveltekit-search-params"`,
  "src/libraries.js": `export * from "./search-params.js"
    export const schemas = {}`,
}

/** Copies the app to where SvelteKit 2 comes before the root's SvelteKit 3. */
const stageKit2 = async () => {
  await rm(folders.kit2, { recursive: true, force: true })
  for (const part of sharedWithKit2) await cp(join(folders.kit3, part), join(folders.kit2, part), { recursive: true })
  for (const [file, text] of Object.entries(kit2Files)) await writeFile(join(folders.kit2, file), text)
}

export const build = async (app) => {
  if (app === "kit2") await stageKit2()
  const vite = join(here, "../../../node_modules/vite/bin/vite.js")
  await promisify(execFile)(process.execPath, [vite, "build"], { cwd: folders[app] })
}

const server = `
  import { createServer } from "node:http"
  import { handler } from "./build/handler.js"
  const server = createServer(handler).listen(0, "127.0.0.1", () => process.send(server.address().port))
  process.on("disconnect", () => process.exit())`

/** Serves a build on a free port. */
export const serve = async (app) => {
  const stdio = ["ignore", "ignore", "inherit", "ipc"]
  const child = spawn(process.execPath, ["--input-type=module", "-e", server], { cwd: folders[app], stdio })
  const [port] = await once(child, "message", { signal: AbortSignal.timeout(60_000) })
  return { origin: `http://127.0.0.1:${port}`, stop: () => child.kill() }
}
