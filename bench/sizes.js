// What apps import, and the budget for each in bytes, minified and gzipped. test/package/size.test.ts holds them.
import { bundle } from "./bundle.js"

/** An app that decodes and encodes with a Schema, and has a runtime. */
export const floor = `
  import { Layer, ManagedRuntime, Schema } from "effect"
  const own = Schema.Struct({
    q: Schema.String,
    page: Schema.Int.check(Schema.isGreaterThan(0)),
    sort: Schema.Literals(["rating", "year"]),
    genres: Schema.Array(Schema.String),
    at: Schema.Date,
  })
  globalThis.own = [Schema.decodeUnknownSync(own), Schema.encodeSync(own), ManagedRuntime.make(Layer.empty)]`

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

export const apps = {
  "`Search.make` and three Params": { uses: entry("", ...core), budget: 11_800 },
  "the same, with SvelteKit's `useUrlState`": {
    uses: { ...entry("", ...core), ...entry("/sveltekit", "useUrlState") },
    budget: 20_000,
  },
  "the same, with plain Svelte's": {
    uses: { ...entry("", ...core), ...entry("/svelte", "useUrlState") },
    budget: 20_000,
  },
  "all of the root entry": {
    uses: entry("", "Search", "Param", "Navigation", "UrlState"),
    budget: 42_500,
    brings: ["fflate", "lz-string", "Stream"],
  },
  "the three resources": { uses: entry("/svelte", "resource", "pagedResource", "editableResource"), budget: 4_600 },
  "`/api`": { uses: entry("/api", "Api"), budget: 29_500, brings: ["Stream", "HttpClient"] },
  "`/toolbelt`'s `box` and `mergeProps`": { uses: entry("/toolbelt", "box", "mergeProps"), budget: 5_000 },
  "`/compat/runed`": {
    uses: entry("/compat/runed", "useSearchParams", "createSearchParamsSchema", "validateSearchParams"),
    budget: 31_000,
    brings: ["lz-string"],
  },
  "`/compat/svelte-query-params`": {
    uses: {
      ...entry("/compat/svelte-query-params", "createUseQueryParams"),
      ...entry("/compat/svelte-query-params/adapters/sveltekit", "sveltekit"),
    },
    budget: 28_500,
  },
  "`TestNavigation`": { uses: entry("/testing", "TestNavigation.layer"), budget: 6_800 },
}

const heavy = ["fflate", "lz-string", "Stream", "HttpClient", "fast-check"]
const base = await bundle(floor)

/** The bytes that these imports add to the floor, and the heavy modules that come with them. */
export const weigh = async (uses, leftOut = []) => {
  const { bytes, modules } = await bundle(`${floor}\n${using(uses)}`, leftOut)
  const brings = heavy.filter((name) => modules.some((id) => id.includes(`/${name}/`) || id.endsWith(`/${name}.js`)))
  return { bytes: bytes - base.bytes, brings, modules }
}
