import adapter from "@sveltejs/adapter-node"
import { sveltekit } from "@sveltejs/kit/vite"

export default {
  plugins: [sveltekit({ adapter: adapter({ precompress: false }) })],
  resolve: { alias: { "svelte-toolbelt": "effect-url-state/toolbelt" } },
  // The test reads from the source maps which package each module came from.
  build: { sourcemap: true },
}
