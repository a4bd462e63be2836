import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import adapter from "@sveltejs/adapter-node"
import { sveltekit } from "@sveltejs/kit/vite"
import { defineConfig } from "vite"

// The app gets the built package through its `exports`, as one that installed it would.
const root = new URL("../../../../", import.meta.url)
const { name, exports } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"))
const alias = Object.entries(exports)
  .filter(([, target]) => target.default)
  .map(([path, target]) => ({
    find: new RegExp(`^${name}${path.slice(1)}$`),
    replacement: fileURLToPath(new URL(target.default, root)),
  }))

export default defineConfig({
  plugins: [sveltekit({ adapter: adapter() })],
  resolve: { alias },
  build: { chunkSizeWarningLimit: Infinity },
  logLevel: "warn",
})
