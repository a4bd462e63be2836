<script>
  import { onMount } from "svelte"

  const { children } = $props()
  onMount(() => void (document.body.dataset.ready = ""))
</script>

{@render children()}
<div style:height="5000px"></div>
