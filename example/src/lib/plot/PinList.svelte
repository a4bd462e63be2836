<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Catalog } from "../film.js"
  import Icon from "../Icon.svelte"

  let { catalog }: { catalog: Catalog } = $props()

  const [params, url] = useExplorer()
</script>

<ol aria-label="Pinned films">
  {#each params.view.pins as id, index (id)}
    {@const film = catalog.get(id)}
    {@const title = film?.title ?? "Unknown film"}
    <li>
      <b>{index + 1}</b>
      <a class="title" href={url.href({ film: id })}>{title}</a>
      {#if !film?.rating || !film.gross}<span class="note">not plotted</span>{/if}
      <button class="quiet icon scripted" aria-label="Unpin {title}" onclick={() => params.view.pins.splice(index, 1)}>
        <Icon name="close" />
      </button>
    </li>
  {:else}
    <li class="note scripted">Choose a dot to open its film. Pin films to follow them through your filters.</li>
  {/each}
</ol>

<style>
  ol,
  li {
    display: flex;
    align-items: center;
    gap: 0 0.4rem;
  }
  ol {
    flex-wrap: wrap;
    min-height: var(--control);
  }
  b {
    flex: none;
    width: 1.25rem;
    border-radius: 50%;
    background: var(--accent);
    color: var(--card);
    font: 700 0.7rem/1.25rem var(--sans);
    text-align: center;
  }
  button {
    margin-left: -0.4rem;
  }
</style>
