<!-- Folded on a phone, where the films would otherwise start a screen down, and always open on a wider page. -->
<script lang="ts">
  import type { Snippet } from "svelte"

  let { summary, children }: { summary: string; children: Snippet } = $props()
</script>

<details>
  <summary>{summary}</summary>
  <div>{@render children()}</div>
</details>

<style>
  summary {
    padding-block: 0.4rem;
    font-weight: 600;
    cursor: pointer;
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.1rem;
    padding-top: 0.35rem;
  }
  @media (width >= 50rem) {
    @supports selector(::details-content) {
      summary {
        display: none;
      }
      details::details-content {
        content-visibility: visible;
      }
    }
  }
</style>
