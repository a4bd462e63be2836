<!-- Controls that assign as they mount: those with no value, and those that cannot show theirs. -->
<script>
  import { page } from "$app/state"
  import { createSearchParamsSchema, useSearchParams } from "effect-url-state/compat/runed"
  import { createUseQueryParams } from "effect-url-state/compat/svelte-query-params"
  import { sveltekit } from "effect-url-state/compat/svelte-query-params/adapters/sveltekit"
  import { queryParameters, ssp } from "effect-url-state/compat/sveltekit-search-params"
  import { z } from "zod"

  const types = {
    ...{ city: "string", sort: "string", at: "string", color: "string", kind: "string", note: "string" },
    ...{ level: "number", size: "number", step: "number", on: "boolean" },
  }
  const byType = (declare) => Object.fromEntries(Object.entries(types).map(([key, type]) => [key, declare(type)]))
  const schema = z.object(byType((type) => z[type]().optional()))
  const fromQuery = (validators) => createUseQueryParams(validators, { adapter: sveltekit() })(page.url)[0]

  const hooks = {
    runed: () => useSearchParams(schema),
    "runed-built-in": () => useSearchParams(createSearchParamsSchema(byType((type) => ({ type })))),
    "query-params": () => fromQuery(schema),
    "query-params-whole": () => fromQuery((query) => query),
    "search-params": () => queryParameters(byType((type) => (type === "number" ? ssp.number() : true))),
    "search-params-undeclared": () => queryParameters(),
  }
  const params = hooks[page.params.entry]()
  let shown = $state(true)
</script>

{#if shown}
  <select name="city" bind:value={params.city}><option value="">Any</option><option>Oslo</option></select>
  <select name="sort" bind:value={params.sort}><option>year</option><option>title</option></select>
  <input type="datetime-local" bind:value={params.at} />
  <input type="color" bind:value={params.color} />
  <input type="range" bind:value={params.level} />
  <input type="range" max="10" bind:value={params.size} />
  <input type="checkbox" bind:checked={params.on} />
  <input type="radio" value="film" bind:group={params.kind} />
  <textarea bind:value={params.note}></textarea>
{/if}
<button onclick={() => (shown = !shown)}>Toggle</button>
<button onclick={() => (params.step = 2)}>Next</button>
