<script>
  import { editableResource } from "effect-url-state/svelte"

  let { initialData, save } = $props()

  // svelte-ignore state_referenced_locally
  const list = editableResource(
    () => "form",
    async () => initialData,
    { save, initialData },
  )
</script>

<input aria-label="Note" bind:value={list.current.note} />
<input aria-label="City" bind:value={list.current.address.city} />
<input aria-label="Noir" type="checkbox" value="noir" bind:group={list.current.tags} />
<input aria-label="Public" type="checkbox" bind:checked={list.current.isPublic} />
<select aria-label="Country" bind:value={list.current.address.country}>
  <option>NO</option>
  <option>IT</option>
</select>
{#each list.current.rows as row, index (row)}
  <input aria-label="Row {index}" bind:value={row.text} />
  <output>{row.text}</output>
{/each}
<button onclick={list.save} disabled={!list.dirty}>Save</button>
<button onclick={list.discard}>Discard</button>
