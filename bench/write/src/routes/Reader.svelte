<script>
  const { use, names, register, onread } = $props()
  // svelte-ignore state_referenced_locally
  const params = use()

  $effect(() => register(params))
  // svelte-ignore state_referenced_locally
  for (const name of names) $effect.pre(() => onread(name, params[name]))
</script>

<output>{params.f0}</output>
