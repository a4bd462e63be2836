// Which apps run in which browsers, and which of those this run has asked for.

const all = [
  { name: "plain Svelte", app: "plain", address: "path" },
  { name: "plain Svelte with layerHash", app: "plain", address: "hash" },
  { name: "SvelteKit 3", app: "kit3", address: "path", kit: true, ssr: true },
  { name: "SvelteKit 2", app: "kit2", address: "path", kit: true, ssr: true },
  { name: "the oldest SvelteKit and Svelte", app: "oldest", address: "path", kit: true, ssr: true },
  { name: "SvelteKit 3, async, base path, CSP", app: "strict", address: "base", kit: true, ssr: true, async: true },
  { name: "SvelteKit 3, hash router", app: "kitHash", address: "kitHash", kit: true },
  { name: "SvelteKit 3 without the Navigation API", app: "kit3", address: "path", kit: true, old: true },
  { name: "plain Svelte", app: "plain", address: "path", browser: "Firefox" },
  { name: "SvelteKit 3", app: "kit3", address: "path", kit: true, browser: "Firefox" },
  { name: "plain Svelte", app: "plain", address: "path", browser: "WebKit" },
  { name: "SvelteKit 3", app: "kit3", address: "path", kit: true, browser: "WebKit" },
]

const suiteOf = ({ app, browser, old }) =>
  browser === "Chromium" && ["plain", "kit3"].includes(app) && !old ? "current" : "others"

/** An unset variable asks for everything. */
const allows = (variable, value) => process.env[variable]?.split(",").includes(value) ?? true

export const chosen = all
  .map((target) => ({ browser: "Chromium", ...target }))
  .filter(
    (target) => allows("SUITE", suiteOf(target)) && allows("APPS", target.app) && allows("BROWSERS", target.browser),
  )
