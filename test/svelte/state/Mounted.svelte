<!-- Every binding that assigns as it mounts, on fields that have no value. -->
<script>
  import { Select } from "bits-ui"
  import { useUrlState } from "effect-url-state/svelte"
  import { onMount } from "svelte"
  import { Table } from "./table.js"

  const { navigation, onbind, oninit, onmount, oneffect } = $props()
  // svelte-ignore state_referenced_locally
  const [params, url] = useUrlState(Table, { navigation, history: "push" })
  // svelte-ignore state_referenced_locally
  onbind(params, url)
  // svelte-ignore state_referenced_locally
  oninit?.(params)
  onMount(() => void onmount?.(params))
  $effect(() => void oneffect?.(params))
</script>

<output>{params.size}</output>
<select aria-label="any" bind:value={params.city}><option value="">Any</option><option>Oslo</option></select>
<select bind:value={params.city}><option>Bergen</option></select>
<select bind:value={params.size}><option value={20}>20</option></select>
<select bind:value={url.fields.city.current}><option>Rome</option></select>
<select bind:value={url.fields.city.draft}><option>Rome</option></select>
<select multiple bind:value={params.tags}><option>a</option></select>
<input aria-label="open" type="checkbox" bind:checked={params.open} />
<input type="checkbox" value="a" bind:group={params.tags} />
<input type="radio" value="Oslo" bind:group={params.city} />
<input aria-label="size" type="range" bind:value={params.size} />
<input type="range" max="10" bind:value={params.size} />
<input type="number" bind:value={params.size} />
<input type="color" bind:value={params.colour} />
<textarea bind:value={params.city}></textarea>
<div contenteditable bind:textContent={params.note}></div>
<Select.Root type="single" bind:value={params.city}><Select.Trigger>City</Select.Trigger></Select.Root>
<Select.Root type="multiple" bind:value={params.ids}><Select.Trigger>Ids</Select.Trigger></Select.Root>

{#each params.sort as row (row)}
  <p data-row={row.id}>
    <input aria-label="{row.id} id" bind:value={row.id} />
    <input aria-label="{row.id} desc" type="checkbox" bind:checked={row.desc} />
    <input type="range" bind:value={row.weight} />
    <select bind:value={row.nulls}><option>last</option></select>
  </p>
{/each}
