<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Catalog } from "../film.js"
  import Icon from "../Icon.svelte"
  import { Explorer } from "../search.js"
  import { maxName, type WatchList } from "./schema.js"
  import { useWatchList } from "./state.js"

  let { catalog, id, name, filmIds }: WatchList & { catalog: Catalog } = $props()

  const [, url] = useExplorer()
  const watch = useWatchList()
  const { list } = watch

  const status = $derived(!watch.editable ? "Read-only" : !list.dirty ? "Saved" : list.error ? "Not saved" : "Saving…")

  const remove = async (): Promise<void> => {
    if (!confirm("Delete this watch list for everyone?")) return
    // Back should not lead to a list that is gone.
    if (await list.remove()) url.update({ list: undefined }, { history: "replace" })
  }
</script>

{#if watch.editable}
  <input aria-label="List name" maxlength={maxName} bind:value={() => name, (name) => list.update({ name })} />
{:else}
  <h3 class="title">{name || "Untitled"}</h3>
{/if}

<ol>
  {#each filmIds as film (film)}
    {@const title = catalog.get(film)?.title}
    <li class="row">
      <a class="title" href={url.href({ film })}>{title}</a>
      {#if watch.editable}
        <button class="quiet icon" aria-label="Remove {title}" onclick={() => watch.toggle(film)}>
          <Icon name="minus" />
        </button>
      {/if}
    </li>
  {:else}
    <li class="note">{watch.editable ? "Add a film with the bookmark beside it." : "No films yet."}</li>
  {/each}
</ol>

<p class="row note">
  <span role="status">{status}</span>
  <a href={Explorer.href("/", { list: id })}>Link to share</a>
  {#if watch.editable}<button class="quiet" onclick={remove}>Delete</button>{/if}
</p>

<style>
  h3 {
    font-style: italic;
    overflow-wrap: anywhere;
  }
  li {
    min-height: var(--control);
  }
  p {
    padding-top: 0.4rem;
    border-top: 1px dashed var(--edge);
  }
  button {
    margin-right: -0.5rem;
  }
</style>
