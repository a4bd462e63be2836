// Bundle sizes: ours on top of Effect, and in all beside other libraries.
import { bundle } from "./bundle.js"
import { table } from "./measure.js"
import { apps, floor, using, weigh } from "./sizes.js"

const kB = (bytes) => (bytes / 1000).toFixed(1)

const kit = apps["the same, with SvelteKit's `useUrlState`"].uses

const added = []
for (const [name, { uses, budget }] of Object.entries(apps)) {
  added.push({ import: name, kB: kB((await weigh(uses)).bytes), budget: kB(budget) })
}
table("On top of Effect's Schema and a runtime, minified and gzipped", added)

const totals = {
  "Effect's Schema and a runtime": floor,
  "ours with SvelteKit's `useUrlState`, Effect included": floor + ";" + using(kit),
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
for (const [name, code] of Object.entries(totals)) rows.push({ bundle: name, kB: kB((await bundle(code)).bytes) })
const own = await bundle(using(kit), [/^effect($|\/)/])
rows.push({ bundle: "our own code in that, without any of Effect", kB: kB(own.bytes) })
table("In all", rows)

// Each row leaves out the rows above it too. Such a bundle cannot run: it shows the most that a part could save.
const parts = {
  nothing: [],
  "the queue's logs, and so Effect's logger": [/runtime\/log\.js/],
  "JSON, unions and declared types": [/spelling\/(json|union|declaration)\.js/],
  "nested writes, and checks across fields": [/\/(nested|cross-checks)\.js/],
  "every other spelling": [/\/spelling\//],
  "the rest of the codec": [/dist\/codec\//],
}
const leftOut = []
const remains = []
for (const [name, modules] of Object.entries(parts)) {
  leftOut.push(...modules)
  remains.push({ "left out": name, kB: kB((await weigh(kit, leftOut)).bytes) })
}
table("What remains of the SvelteKit bundle, on top of Effect", remains)
