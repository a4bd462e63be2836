<script lang="ts">
  import { Effect } from "effect"
  import { lists, runtime } from "../api.js"
  import { useExplorer } from "../explorer.js"
  import type { Catalog } from "../film.js"

  let { catalog }: { catalog: Catalog } = $props()

  const [params] = useExplorer()

  let starting = $state(false)
  let failure = $state<string>()

  const start = async (): Promise<void> => {
    starting = true
    const filmIds = params.view.pins.filter((id) => catalog.has(id))
    // `create` keeps the reply's edit key in this browser. Only the id goes into the link.
    await lists.create({ name: "Films to see", filmIds }).pipe(
      Effect.match({
        onSuccess: ({ id }) => (params.list = id),
        onFailure: ({ message }) => (failure = message),
      }),
      runtime.runPromise,
    )
    starting = false
  }
</script>

<p class="note">It starts with your pins and saves itself. Anyone with the link can read it; only you can change it.</p>
<button onclick={start} disabled={starting}>Start a watch list</button>
{#if failure}<p class="error" role="alert">{failure}</p>{/if}
