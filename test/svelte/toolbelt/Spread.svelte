<script>
  let { setup } = $props()
  // svelte-ignore state_referenced_locally
  const view = setup()
</script>

<section>
  {#if view.shown?.() ?? true}
    {#key view.key?.()}
      <button {...view.props?.()}>{view.text?.()}</button>
    {/key}
  {/if}
</section>
