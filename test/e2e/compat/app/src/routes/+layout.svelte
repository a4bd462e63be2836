<script>
  import { onMount } from "svelte"

  const { children } = $props()
  onMount(() => {
    document.body.dataset.ready = ""
  })
</script>

{@render children()}
<div style:height="5000px"></div>
