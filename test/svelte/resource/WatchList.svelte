<script>
  import { editableResource } from "effect-url-state/svelte"

  let { id, lists, runtime } = $props()

  // svelte-ignore state_referenced_locally
  const list = editableResource(
    () => id,
    (id) => lists.get(id),
    { save: (id, { patch }) => lists.update(id, patch), autosave: 60_000, runtime },
  )
</script>

{#if list.current}
  <input aria-label="Name" bind:value={list.current.name} />
  <button onclick={list.save}>Save</button>
{/if}
<output>{list.error?.message}</output>
