<script lang="ts">
  import Icon from "../Icon.svelte"
  import { maxFilms } from "./schema.js"
  import { useWatchList } from "./state.js"

  let { film }: { film: { id: number; title: string } } = $props()

  const watch = useWatchList()

  const ids = $derived(watch.list.current?.filmIds ?? [])
  const listed = $derived(ids.includes(film.id))
  const full = $derived(!listed && ids.length >= maxFilms)
</script>

{#if watch.editable}
  <button
    class="quiet icon"
    title={full ? `A watch list holds at most ${maxFilms} films` : "Keep on the watch list"}
    aria-label="Watch {film.title}"
    aria-pressed={listed}
    disabled={full}
    onclick={() => watch.toggle(film.id)}
  >
    <Icon name="bookmark" />
  </button>
{/if}
