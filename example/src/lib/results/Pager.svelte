<!-- Real links: they work without JavaScript, open in a new tab, and each adds an entry that Back returns from. -->
<script lang="ts">
  import { useExplorer } from "../explorer.js"

  let { page, totalPages }: { page: number; totalPages: number } = $props()

  const [, url] = useExplorer()

  const exists = (page: number): boolean => page >= 1 && page <= totalPages
  const shown = $derived([...new Set([1, page - 1, page, page + 1, totalPages])].filter(exists))
</script>

{#snippet step(to: number, name: string, arrow: string)}
  <a
    class="button icon"
    role="link"
    {...to > totalPages ? { "aria-disabled": true } : url.link({ page: to })}
    aria-label={name}
  >
    {arrow}
  </a>
{/snippet}

<nav aria-label="Pages">
  {@render step(page - 1, "Previous page", "←")}
  {#each shown as number, index (number)}
    {#if number - (shown[index - 1] ?? 0) > 1}<span aria-hidden="true">…</span>{/if}
    <a
      class={["button", number === page ? "primary" : "quiet"]}
      href={url.href({ page: number })}
      aria-label="Page {number}"
      aria-current={number === page && "page"}
    >
      {number}
    </a>
  {/each}
  {@render step(page + 1, "Next page", "→")}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15rem;
    padding-top: 0.75rem;
    color: var(--muted);
  }
  a:first-child {
    margin-right: auto;
  }
  a:last-child {
    margin-left: auto;
  }
</style>
