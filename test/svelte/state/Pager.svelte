<script>
  import { useUrlState } from "effect-url-state/svelte"
  import { Films } from "../../runtime/films.js"

  const [params, url] = useUrlState(Films, { history: { page: "push" } })
</script>

<button onclick={() => params.page++}>Page {params.page}</button>
<a href={url.href({ page: params.page + 1 })}>Next</a>
<input aria-label="page" type="number" bind:value={params.page} />
<input aria-label="draft" bind:value={url.fields.page.draft} />
<input aria-label="as" {...url.fields.page.as("text")} />
{#each ["Drama", "Horror"] as genre (genre)}
  <input aria-label={genre} type="checkbox" value={genre} bind:group={params.genres} />
{/each}
<output>{url.fields.page.issue?.message ?? ""}</output>
