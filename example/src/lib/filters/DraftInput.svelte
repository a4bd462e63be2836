<!-- An input with its issue. It keeps what was typed, such as half a date, while only valid values reach the link. -->
<script lang="ts">
  import type { UrlField } from "effect-url-state/svelte"
  import type { HTMLInputAttributes } from "svelte/elements"

  let { field, type, ...rest }: HTMLInputAttributes & { field: UrlField<unknown>; type: "date" | "number" } = $props()

  const id = $props.id()
</script>

<input {...rest} {...field.as(type)} aria-describedby={field.issue && id} />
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
