import adapter from "@sveltejs/adapter-node"
import { sveltekit } from "@sveltejs/kit/vite"
import { defineConfig } from "vite"
import { alias } from "../alias.js"

export default defineConfig({
  plugins: [sveltekit({ adapter: adapter({ precompress: false }) })],
  resolve: { alias },
  build: { chunkSizeWarningLimit: Infinity },
  logLevel: "warn",
})
