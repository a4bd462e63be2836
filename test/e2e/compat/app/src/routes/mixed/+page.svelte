<!-- A native hook and the compat hooks on one page, on SvelteKit's router or on the History API. -->
<script>
  import { page } from "$app/state"
  import { Schema } from "effect"
  import { Search } from "effect-url-state"
  import { useSearchParams } from "effect-url-state/compat/runed"
  import * as plain from "effect-url-state/svelte"
  import * as kit from "effect-url-state/sveltekit"
  import { z } from "zod"
  import { useDefaultAdapter, useQueryParams } from "../../films.js"

  const onKit = !page.url.searchParams.has("plain")
  const search = Search.make({ q: Schema.String, sort: Schema.String })
  const [native] = (onKit ? kit : plain).useUrlState(search, { debounce: 3_600_000 })
  const [query] = (onKit ? useQueryParams : useDefaultAdapter)(page.url)
  const runed = useSearchParams(z.object({ tag: z.string().optional() }))

  const write = () => {
    native.sort = "year"
    query.q = "a"
    if (onKit) runed.tag = native.q
  }
</script>

<button onclick={write}>Write</button>
<output>{native.q}</output>
