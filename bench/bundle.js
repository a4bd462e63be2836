// Bundles a few lines of an app for production, and weighs the result.
import { mkdir, readFile, writeFile } from "node:fs/promises"
import { resolve } from "node:path"
import { gzipSync } from "node:zlib"
import { svelte } from "@sveltejs/vite-plugin-svelte"
import * as esbuild from "esbuild"
import { compileModule } from "svelte/compiler"
import * as vite from "vite"

/** @typedef {{ code: string, bytes: number, modules: string[] }} Bundle */

// Under a test runner's value, Svelte's plugin adds development code whatever the mode.
process.env.NODE_ENV = "production"

// Svelte, SvelteKit and React are the app's own, so they are left out.
const frameworks = /^(svelte($|\/)|\$app\/|react($|\/))/

const writeEntry = async (source) => {
  const path = resolve(`bench/.generated/entry-${process.pid}.js`)
  await mkdir("bench/.generated", { recursive: true })
  await writeFile(path, source)
  return path
}

const weighed = (code, modules) => ({ code, bytes: gzipSync(code, { level: 9 }).length, modules })

/** @type {(source: string) => Promise<Bundle>} */
export const withVite = async (source) => {
  const { output } = await vite.build({
    configFile: false,
    logLevel: "error",
    mode: "production",
    plugins: [svelte({ configFile: false, compilerOptions: { dev: false } })],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: await writeEntry(source), external: [frameworks], output: { codeSplitting: false } },
    },
  })
  const [{ code, modules }] = output
  const used = Object.keys(modules).filter((id) => modules[id].renderedLength > 0)
  return weighed(code, used)
}

const sveltePlugin = {
  name: "svelte",
  setup(build) {
    build.onResolve({ filter: frameworks }, () => ({ external: true }))
    build.onLoad({ filter: /\.svelte\.js$/ }, async ({ path }) => ({
      contents: compileModule(await readFile(path, "utf8"), { filename: path }).js.code,
    }))
  },
}

/** @type {(source: string) => Promise<Bundle>} */
export const withEsbuild = async (source) => {
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [await writeEntry(source)],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    plugins: [sveltePlugin],
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const used = Object.keys(inputs).filter((id) => inputs[id].bytesInOutput > 0)
  return weighed(outputFiles[0].text, used)
}
