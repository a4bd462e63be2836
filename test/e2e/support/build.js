import { execFile } from "node:child_process"
import { cp, rm, writeFile } from "node:fs/promises"
import { createRequire } from "node:module"
import { resolve } from "node:path"
import { promisify } from "node:util"

const fixture = resolve("test/e2e/fixture")

const viteConfig = (imports, plugin, binding, address) => `${imports}
export default {
  plugins: [${plugin}],
  resolve: { alias: { "fixture:binding": ${JSON.stringify(binding)} } },
  define: { "import.meta.env.ADDRESS": ${JSON.stringify(JSON.stringify(address ?? ""))} },
}`

/** Makes a production build of the app, and gives its folder. */
export const build = async (name, { kit, address, async, config, home = "test/e2e" }) => {
  // Runs for different browsers go on side by side.
  const folder = resolve(home, ".generated", `${name}-${process.env.BROWSERS ?? "all"}`.replaceAll(",", "-"))
  const source = kit ? `${folder}/src` : folder
  const copy = (from, to) => cp(from, to, { recursive: true })
  await rm(folder, { recursive: true, force: true })
  await copy(`${fixture}/${kit ? "kit" : "plain"}`, source)
  await copy(`${fixture}/shared`, `${source}/shared`)
  if (async) await copy(`${fixture}/async`, source)
  // The hash router has no server.
  if (kit && !config?.router) await copy(`${fixture}/server`, source)
  for (const part of ["dist", "package.json"]) await copy(part, `${folder}/node_modules/effect-url-state/${part}`)

  const adapter = `import adapter from "@sveltejs/adapter-node"`
  const options = `adapter: adapter({ precompress: false }), prerender: { crawl: false }, paths: { relative: false }, ...${JSON.stringify(config ?? {})}`
  const compiler = `compilerOptions: { experimental: { async: ${!!async} } }`
  const [imports, plugin] = kit
    ? [
        `import { sveltekit } from "@sveltejs/kit/vite"\n${adapter}`,
        `sveltekit(${kit > 2 ? `{ ${options}, ${compiler} }` : ""})`,
      ]
    : [`import { svelte } from "@sveltejs/vite-plugin-svelte"`, "svelte({ configFile: false })"]
  const files = {
    "package.json": JSON.stringify({ type: "module", devDependencies: { "effect-url-state": "*" } }),
    "tsconfig.json": "{}",
    "vite.config.js": viteConfig(imports, plugin, `${source}/binding.js`, address),
    ...(kit === 2 && { "svelte.config.js": `${adapter}\nexport default { kit: { ${options} } }` }),
  }
  for (const [file, text] of Object.entries(files)) await writeFile(`${folder}/${file}`, text)

  const { VITEST: _vitest, ...env } = { ...process.env, NODE_ENV: "production" }
  const vite = resolve(createRequire(resolve(home, "package.json")).resolve("vite/package.json"), "../bin/vite.js")
  await promisify(execFile)(process.execPath, [vite, "build"], { cwd: folder, env })
  return folder
}
