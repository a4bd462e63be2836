<script>
  import { useUrlState } from "effect-url-state/sveltekit"
  import { Films } from "../../films.js"

  const { data } = $props()
  const [params, url] = useUrlState(Films, { debounce: { q: 250 }, history: { page: "push" } })
  $effect(() => void (globalThis.hydrated = true))
</script>

<input bind:value={params.q} />
<a href={url.href({ page: params.page + 1 })}>Next</a>
<h1>{data.found}</h1>
