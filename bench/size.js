// Bundle sizes: the README's app by bundler, what each entry adds to Effect's Schema, and other libraries.
import { withEsbuild, withVite } from "./bundle.js"
import { table } from "./measure.js"
import { apps, floor, readmeApp, using, weigh } from "./sizes.js"

const kB = (bytes) => (bytes / 1000).toFixed(1)

const imports = {
  "the floor: only decoding with `effect/Schema`": floor,
  "`effect/Schema`, `effect-url-state/Param` and `/Search`": readmeApp.moduleEntries,
  "`effect/Schema` and the root entry": readmeApp.rootEntry,
  '`from "effect"` and the root entry': readmeApp.byName,
}
const byBundler = []
for (const [name, source] of Object.entries(imports)) {
  const [vite, esbuild] = [await withVite(source), await withEsbuild(source)]
  byBundler.push({ imports: name, Vite: kB(vite.bytes), esbuild: kB(esbuild.bytes) })
}
table("The README's app in kB, Effect included, minified and gzipped", byBundler)

const added = []
for (const [name, { uses, budget }] of Object.entries(apps)) {
  added.push({ import: name, kB: kB((await weigh(uses)).bytes), budget: kB(budget) })
}
table("On top of the floor, under Vite", added)

const others = {
  "nuqs, without React": using({
    nuqs: ["useQueryStates", "createLoader", "createSerializer", "parseAsString", "parseAsInteger", "parseAsIsoDate"],
    "nuqs/adapters/react": ["NuqsAdapter"],
  }),
  "runed, with its own schema": using({
    "runed/kit": ["useSearchParams", "validateSearchParams", "createSearchParamsSchema"],
  }),
  "runed, with Zod": using({
    "runed/kit": ["useSearchParams", "validateSearchParams"],
    zod: ["z.object", "z.string", "z.number", "z.date"],
  }),
}
const rows = []
for (const [name, source] of Object.entries(others)) rows.push({ bundle: name, kB: kB((await withVite(source)).bytes) })
table("Other libraries in all, under Vite", rows)
