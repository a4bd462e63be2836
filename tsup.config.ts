import { defineConfig } from "tsup"

export default defineConfig(({ watch }) => ({
  entry: ["src/**/*.ts", "!src/**/*.d.ts"],
  // One file out for each file in: the app's own Svelte compiles the runes in *.svelte.js.
  bundle: false,
  format: "esm",
  target: "es2022",
  sourcemap: true,
  // A rebuild while watching must leave the declarations, which tsc wrote.
  clean: !watch,
  silent: true,
}))
