<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import Icon from "../Icon.svelte"
  import { togglePin } from "./pins.js"

  let { film }: { film: { id: number; title: string } } = $props()

  const [params] = useExplorer()
</script>

<button
  class="quiet icon scripted"
  title="Pin to the plot"
  aria-label="Pin {film.title}"
  aria-pressed={params.view.pins.includes(film.id)}
  onclick={() => togglePin(params.view.pins, film.id)}
>
  <Icon name="pin" />
</button>
