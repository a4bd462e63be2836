<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Film } from "../film.js"
  import { count } from "../format.js"
  import { Listing, noListing } from "../search.js"
  import FilmRow from "./FilmRow.svelte"
  import Pager from "./Pager.svelte"

  interface Props {
    items: ReadonlyArray<Film>
    total: number
    page: number
    totalPages: number
  }

  let { items, total, page, totalPages }: Props = $props()

  const [params, url] = useExplorer()
  const exportQuery = $derived(Listing.encode({ ...params, page: 1 }))
</script>

<section aria-label="Results">
  <header class="row">
    <h2 aria-live="polite">{count(total)} {total === 1 ? "film" : "films"}</h2>
    {#if total > 0}<a class="note export" href="/films.csv?{exportQuery}" download>Export CSV</a>{/if}
    {#if totalPages > 1}
      <label class="note scripted">
        Page <input {...url.fields.page.as("number")} min="1" max={totalPages} /> of {totalPages}
      </label>
    {/if}
  </header>

  {#if items.length > 0}
    <ol>
      {#each items as film (film.id)}<FilmRow {film} />{/each}
    </ol>
    {#if totalPages > 1}<Pager {page} {totalPages} />{/if}
  {:else if total > 0}
    <p>There is no page {page}. <a href={url.href({ page: totalPages })}>Go to the last page</a></p>
  {:else}
    <p>Nothing is showing. <a href={url.href(noListing)}>See all films</a></p>
  {/if}
</section>

<style>
  header {
    padding: 0 0.5rem 0.5rem;
    border-bottom: 2px solid var(--ink);
  }
  .export {
    margin-inline-start: auto;
  }
  input {
    width: 4rem;
    margin-inline: 0.25rem;
    padding-inline: 0.45rem 0.2rem;
  }
  p {
    padding: 3rem 1rem;
    color: var(--muted);
    font: italic 1.1rem var(--serif);
    text-align: center;
  }
</style>
