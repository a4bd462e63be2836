<script lang="ts">
  import { Api } from "effect-url-state/api"
  import { pagedResource } from "effect-url-state/svelte"
  import { runtime } from "../api.js"
  import { useExplorer } from "../explorer.js"
  import { Film } from "../film.js"
  import { FilmQuery } from "../search.js"

  let { director, except }: { director: string; except: number } = $props()

  const [, url] = useExplorer()

  const films = pagedResource(
    () => ({ director, except }),
    // The endpoint reads its query with the same Search that writes it here.
    (query, { page }) => Api.search("films", { query: FilmQuery.encode({ ...query, page, limit: 4 }), item: Film }),
    { runtime, cacheTime: 60_000 },
  )
</script>

<section aria-labelledby="more-by">
  <h3 id="more-by" class="caption">More by {director}</h3>
  <ul aria-busy={films.loading}>
    {#each films.items as film (film.id)}
      <li class="row">
        <a class="title" href={url.href({ film: film.id })}>{film.title}</a>
        <span class="note">{film.released.getUTCFullYear()}</span>
      </li>
    {/each}
  </ul>
  {#if films.error}<p class="error" role="alert">{films.error.message}</p>{/if}
  {#if films.hasMore || films.error}
    <p class="row">
      <button onclick={films.loadMore}>{films.error ? "Try again" : "Show more"}</button>
      <span class="note">{films.items.length} of {films.total}</span>
    </p>
  {:else if films.items.length === 0}
    <p class="note">{films.loading ? "Loading…" : "No other films in this collection."}</p>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 0.35rem;
    margin-top: 0.7rem;
    padding-top: 0.7rem;
    border-top: 1px dashed var(--edge);
  }
  li {
    min-height: calc(var(--control) - 0.6rem);
  }
  li span {
    flex: none;
  }
</style>
