<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import { Explorer } from "../search.js"

  const [params] = useExplorer()

  /** As one would write the value in code. */
  const show = (value: unknown): string => {
    if (value instanceof Date) return `Date(${value.toISOString().replace(/T.*/, "")})`
    if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`
    if (typeof value !== "object" || !value) return JSON.stringify(value) ?? "undefined"
    const fields = Object.entries(value).map(([name, item]) => `${name}: ${show(item)}`)
    return `{ ${fields.join(", ")} }`
  }
</script>

<dl>
  {#each Object.entries(params) as [name, value] (name)}
    <!-- A default is left out of links, so it encodes to nothing. -->
    <div class:set={Explorer.encode({ [name]: value })}>
      <dt>{name}</dt>
      <dd>{show(value)}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: grid;
    grid-template-columns: 8ch minmax(0, 1fr);
    color: var(--muted);
    font: 0.76rem/1.55 var(--mono);
    overflow-wrap: anywhere;
  }
  .set {
    color: var(--ink);
  }
  .set dt {
    color: var(--accent);
  }
</style>
