import { join } from "node:path"
import adapter from "@sveltejs/adapter-node"
import { sveltekit } from "@sveltejs/kit/vite"
import { defineConfig } from "vite"
import library from "../package.json" with { type: "json" }

const root = join(import.meta.dirname, "..")

// An app that has installed the library needs neither `alias` nor `fs.allow`. Here it is the parent folder.
const alias = Object.entries(library.exports).map(([entry, target]) => ({
  find: new RegExp(`^${library.name}${entry.slice(1)}$`),
  replacement: join(root, target.svelte ?? target.default ?? target),
}))

export default defineConfig({
  plugins: [sveltekit({ adapter: adapter() })],
  // For older browsers `light-dark()` would be rewritten, and a dark panel could no longer sit on a light page.
  build: { cssTarget: ["chrome123", "firefox120", "safari17.5"] },
  resolve: { alias },
  server: { fs: { allow: [join(root, "dist"), join(root, "node_modules")] } },
})
