// Bundles a few lines of an app as Vite would for production, and weighs the result.
import { mkdir, writeFile } from "node:fs/promises"
import { resolve } from "node:path"
import { gzipSync } from "node:zlib"
import { svelte } from "@sveltejs/vite-plugin-svelte"
import { build } from "vite"

// Under a test runner's value, Svelte's plugin adds development code whatever the mode.
process.env.NODE_ENV = "production"

/**
 * Svelte, SvelteKit and React are the app's own, so they are left out.
 * @type {(code: string, leftOut?: RegExp[]) => Promise<{ bytes: number, modules: string[] }>}
 */
export const bundle = async (code, leftOut = []) => {
  const input = resolve(`bench/.generated/entry-${process.pid}.js`)
  await mkdir("bench/.generated", { recursive: true })
  await writeFile(input, code)
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    mode: "production",
    plugins: [svelte({ configFile: false, compilerOptions: { dev: false } })],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        external: [/^(svelte($|\/)|\$app\/|react($|\/))/, ...leftOut],
        output: { codeSplitting: false },
      },
    },
  })
  const [chunk] = output
  const modules = Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength > 0)
  return { bytes: gzipSync(chunk.code, { level: 9 }).length, modules }
}
