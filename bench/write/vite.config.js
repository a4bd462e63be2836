import { resolve } from "node:path"
import adapter from "@sveltejs/adapter-node"
import { sveltekit } from "@sveltejs/kit/vite"

const alias = {
  "effect-url-state/sveltekit": resolve("../../dist/svelte/kit/index.js"),
  "effect-url-state": resolve("../../dist/index.js"),
}

export default {
  plugins: [sveltekit({ adapter: adapter({ precompress: false }) })],
  resolve: { alias },
  logLevel: "error",
}
