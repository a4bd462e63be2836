<!-- The columns that break ties. Each is a link to its next state, so this needs no JavaScript. -->
<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import { label } from "../format.js"
  import { type Column, columns, Listing } from "../search.js"

  const [params, url] = useExplorer()

  const text = $derived(new URLSearchParams(Listing.encode({ thenBy: params.thenBy })).get("thenBy"))

  /** A column goes from unused to descending, to ascending, and to unused again. */
  const cycled = (id: Column): typeof params.thenBy => {
    const current = params.thenBy.find((column) => column.id === id)
    if (!current) return [...params.thenBy, { id, desc: true }]
    if (!current.desc) return params.thenBy.filter((column) => column.id !== id)
    return params.thenBy.map((column) => (column.id === id ? { id, desc: false } : column))
  }
</script>

<fieldset>
  <legend class="caption">Then by</legend>
  {#each columns as id (id)}
    {@const position = params.thenBy.findIndex((column) => column.id === id)}
    {@const column = params.thenBy[position]}
    <a
      {...url.link({ thenBy: cycled(id) })}
      class:used={column}
      aria-label={column && `${label(id)}, ${column.desc ? "descending" : "ascending"}, number ${position + 1}`}
    >
      {column ? `${position + 1}. ${label(id)} ${column.desc ? "↓" : "↑"}` : label(id)}
    </a>
  {/each}
  {#if text}<input type="hidden" name="thenBy" value={text} />{/if}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
  }
  a {
    display: flex;
    align-items: center;
    min-height: calc(var(--control) - 0.35rem);
    padding-inline: 0.55rem;
    border: 1px solid var(--line);
    border-radius: 2rem;
    background: var(--card);
    color: inherit;
    font-size: 0.8rem;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  .used {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
  }
</style>
