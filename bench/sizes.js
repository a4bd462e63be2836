// What apps import, and the budget for each in bytes, minified and gzipped. test/package/size.test.ts holds them.
import { withVite } from "./bundle.js"

const decoding = `
  const own = Schema.Struct({
    q: Schema.String,
    page: Schema.Int.check(Schema.isGreaterThan(0)),
    sort: Schema.Literals(["rating", "year"]),
    genres: Schema.Array(Schema.String),
    at: Schema.Date,
  })
  globalThis.own = Schema.decodeUnknownSync(own);`

const schemaByName = 'import { Schema } from "effect";'
const schemaModule = 'import * as Schema from "effect/Schema";'

/** An app that only decodes with a Schema. */
export const floor = schemaModule + decoding

/** Code that keeps each named export, or member of one, from each entry. */
export const using = (uses) =>
  Object.entries(uses)
    .map(([entry, names]) => {
      const imports = new Set(names.map((name) => name.split(".")[0]))
      return `import { ${[...imports]} } from "${entry}"; (globalThis.used ??= []).push(${names});`
    })
    .join("\n")

const core = ["Search.make", "Param.withDefault", "Param.UtcDate", "Param.Base36"]
const entry = (path, ...names) => ({ [`effect-url-state${path}`]: names })

const rootEntry = 'import { Param, Search } from "effect-url-state";'
const moduleEntries =
  'import * as Param from "effect-url-state/Param"; import * as Search from "effect-url-state/Search";'
const kitApp = `${decoding} globalThis.used = [${core}]; ${using(entry("/sveltekit", "useUrlState"))}`

/** The README's app, in each way to import it. esbuild keeps the whole of a namespace that an index re-exports. */
export const readmeApp = {
  byName: schemaByName + rootEntry + kitApp,
  rootEntry: schemaModule + rootEntry + kitApp,
  moduleEntries: schemaModule + moduleEntries + kitApp,
}

/** For `readmeApp.moduleEntries`, Effect included. */
export const esbuildBudget = 70_400

/** These budgets are on top of the floor, under Vite. */
export const apps = {
  "`Search.make` and three Params": { uses: entry("", ...core), budget: 17_800 },
  "the same, with SvelteKit's `useUrlState`": {
    uses: { ...entry("", ...core), ...entry("/sveltekit", "useUrlState") },
    budget: 37_800,
  },
  "the same, with plain Svelte's": {
    uses: { ...entry("", ...core), ...entry("/svelte", "useUrlState") },
    budget: 33_600,
  },
  "all of the root entry": {
    uses: entry("", "Search", "Param", "Navigation", "UrlState"),
    budget: 55_800,
    brings: ["fflate", "lz-string", "Stream"],
  },
  "the three resources": { uses: entry("/svelte", "resource", "pagedResource", "editableResource"), budget: 8_700 },
  "`/api`": { uses: entry("/api", "Api"), budget: 41_200, brings: ["Stream", "HttpClient"] },
  "`/toolbelt`'s `box` and `mergeProps`": { uses: entry("/toolbelt", "box", "mergeProps"), budget: 4_900 },
  "`/compat/runed`": {
    uses: entry("/compat/runed", "useSearchParams", "createSearchParamsSchema", "validateSearchParams"),
    budget: 49_900,
    brings: ["lz-string"],
  },
  "`/compat/svelte-query-params`": {
    uses: {
      ...entry("/compat/svelte-query-params", "createUseQueryParams"),
      ...entry("/compat/svelte-query-params/adapters/sveltekit", "sveltekit"),
    },
    budget: 46_900,
  },
  "`/compat/sveltekit-search-params`": {
    uses: entry("/compat/sveltekit-search-params", "queryParameters", "ssp"),
    budget: 38_900,
    brings: ["lz-string"],
  },
  "`TestNavigation`": { uses: entry("/testing", "TestNavigation.layer"), budget: 8_200 },
}

const heavy = ["fflate", "lz-string", "Stream", "HttpClient", "fast-check"]
const base = await withVite(floor)

/** The bytes that these imports add to the floor, and the heavy modules that come with them. */
export const weigh = async (uses) => {
  const { bytes, modules } = await withVite(`${floor}\n${using(uses)}`)
  const brings = heavy.filter((name) => modules.some((id) => id.includes(`/${name}/`) || id.endsWith(`/${name}.js`)))
  return { bytes: bytes - base.bytes, brings, modules }
}
