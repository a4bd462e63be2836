<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Catalog } from "../film.js"
  import Icon from "../Icon.svelte"
  import Contents from "./Contents.svelte"
  import Start from "./Start.svelte"
  import { useWatchList } from "./state.js"

  let { catalog }: { catalog: Catalog } = $props()

  const [params, url] = useExplorer()
  const { list } = useWatchList()
</script>

<!-- Closing the tab could cut a save short. -->
<svelte:window onbeforeunload={(event) => list.unsaved && event.preventDefault()} />

<section class="card scripted" aria-label="Watch list">
  <header class="row">
    <h2>Watch list</h2>
    {#if params.list !== undefined}
      <a class="button quiet icon" href={url.href({ list: undefined })} aria-label="Close the watch list">
        <Icon name="close" />
      </a>
    {/if}
  </header>

  {#if params.list === undefined}
    <Start {catalog} />
  {:else if list.current}
    <Contents {catalog} {...list.current} />
  {:else if list.loading}
    <p class="note">Loading…</p>
  {/if}

  {#if list.error}
    <p class="error" role="alert">{list.error.message}</p>
    {#if list.dirty}
      <button onclick={list.save}>Save again</button>
    {:else if !list.current && list.error.code !== "NOT_FOUND"}
      <button onclick={list.refresh}>Try again</button>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
    padding: 0.8rem 1rem 1rem;
  }
  a {
    margin: -0.5rem;
  }
</style>
