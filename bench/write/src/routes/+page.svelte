<script>
  import { Schema } from "effect"
  import { Param, Search } from "effect-url-state"
  import { useUrlState } from "effect-url-state/sveltekit"
  import { createSearchParamsSchema, useSearchParams } from "runed/kit"
  import { flushSync } from "svelte"
  import Reader from "./Reader.svelte"

  const libraries = {
    ours(names) {
      const search = Search.make(
        Object.fromEntries(names.map((name) => [name, Schema.Finite.pipe(Param.withDefault(0))])),
      )
      return () => useUrlState(search)[0]
    },
    runed(names) {
      const schema = createSearchParamsSchema(
        Object.fromEntries(names.map((name) => [name, { type: "number", default: 0 }])),
      )
      return () => useSearchParams(schema, { pushHistory: false, noScroll: true })
    },
    // The limit: Svelte's own work, with no link.
    $state(names) {
      const params = $state(Object.fromEntries(names.map((name) => [name, 0])))
      return () => params
    },
  }

  let setup = $state.raw()
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

  /** Mounts components that each read every field, and gives the function that times some writes. */
  const mount = async (library, fields, components) => {
    const names = Array.from({ length: fields }, (_, index) => `f${index}`)
    let params, waiting, done, others
    let wanted = 0
    const onread = (name, value) => {
      if (name !== "f0") others++
      else if (value === wanted && --waiting === 0) done(performance.now())
    }
    setup = { use: libraries[library](names), names, components, onread, register: (given) => void (params = given) }
    await pause(200)

    return async (count, gap) => {
      const writes = []
      while (writes.length < count) {
        others = 0
        waiting = components
        const end = new Promise((resolve) => (done = resolve))
        const start = performance.now()
        params.f0 = ++wanted
        flushSync()
        const micros = ((await end) - start) * 1000
        await pause(gap)
        writes.push({ micros, others })
      }
      return writes
    }
  }

  $effect(() => void (globalThis.mount = mount))
</script>

{#if setup}
  {#each { length: setup.components }, index (index)}
    <Reader {...setup} />
  {/each}
{/if}
