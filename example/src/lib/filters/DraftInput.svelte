<!-- A draft keeps exactly what was typed, such as half a date, while only valid values reach the link. -->
<script lang="ts">
  import type { UrlField } from "effect-url-state/svelte"
  import type { HTMLInputAttributes } from "svelte/elements"

  let { field, ...rest }: HTMLInputAttributes & { field: UrlField<unknown> } = $props()

  const id = $props.id()
</script>

<input {...rest} bind:value={field.draft} aria-invalid={!!field.issue} aria-describedby={field.issue && id} />
{#if field.issue}<p {id} class="error">{field.issue.message}</p>{/if}

<style>
  input {
    padding-inline: 0.45rem 0.3rem;
  }
  p {
    order: 1;
    grid-column: 1 / -1;
  }
</style>
