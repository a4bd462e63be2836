<script>
  import { provideNavigation } from "effect-url-state/svelte"
  import Pager from "./Pager.svelte"

  const { navigation, onruntime } = $props()
  // svelte-ignore state_referenced_locally
  const runtime = provideNavigation(navigation)
  $effect(() => onruntime?.(runtime))
</script>

<Pager />
