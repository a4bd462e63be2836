<script lang="ts">
  import FilmDetails from "#lib/details/FilmDetails.svelte"
  import { provideExplorer } from "#lib/explorer.js"
  import Filters from "#lib/filters/Filters.svelte"
  import Inspector from "#lib/inspector/Inspector.svelte"
  import Plot from "#lib/plot/Plot.svelte"
  import Results from "#lib/results/Results.svelte"
  import { provideWatchList } from "#lib/watch-list/state.js"
  import WatchList from "#lib/watch-list/WatchList.svelte"
  import type { PageProps } from "./$types"

  let { data }: PageProps = $props()

  const [params] = provideExplorer()
  provideWatchList(() => params.list)

  const selected = $derived(params.film === undefined ? undefined : data.catalog.get(params.film))
</script>

<svelte:head>
  <title>{selected ? `${selected.title} · ` : ""}Film explorer</title>
</svelte:head>

<!-- A link in here changes part of the page, so it keeps the focus and the scroll position. -->
<main data-sveltekit-reset="false">
  <Filters />
  <div class="films">
    <Plot catalog={data.catalog} matches={data.matches} />
    <Results {...data.results} />
  </div>
  <div class="watch"><WatchList catalog={data.catalog} /></div>
  <div class="side">
    {#if params.film !== undefined}
      <FilmDetails id={params.film} title={selected?.title ?? "Unknown film"} />
    {/if}
    <Inspector />
  </div>
</main>

<style>
  main,
  main > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 1.25rem;
  }
  main {
    max-width: var(--page);
    margin-inline: auto;
    padding-inline: var(--gutter);
    column-gap: 1.75rem;
  }
  @media (width >= 50rem) {
    main {
      grid-template-columns: 16.5rem minmax(0, 1fr);
      grid-template-rows: auto 1fr;
    }
    .films {
      grid-area: 1 / 2 / span 2;
    }
    .side {
      grid-column: 2;
    }
  }
  @media (width >= 75rem) {
    main {
      grid-template-columns: 16.5rem minmax(0, 1fr) 22rem;
    }
    .side {
      grid-area: 1 / 3 / span 2;
      grid-auto-rows: max-content;
      position: sticky;
      top: 0.75rem;
      align-self: start;
      max-height: calc(100dvh - 1.5rem);
      overflow-y: auto;
      scrollbar-width: thin;
    }
  }
</style>
