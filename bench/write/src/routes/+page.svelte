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
  }

  let setup = $state.raw()
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

  /** Each component reads every field. A write is over when all of them have seen it. */
  const measure = async (library, fields, components) => {
    const names = Array.from({ length: fields }, (_, index) => `f${index}`)
    let params, waiting, wanted, done
    let others = 0
    const onread = (name, value) => {
      if (name !== "f0") others++
      else if (value === wanted && --waiting === 0) done(performance.now())
    }
    setup = { use: libraries[library](names), names, components, onread, register: (given) => void (params = given) }
    await pause(200)

    const times = []
    for (wanted = 1; wanted <= 120; wanted++) {
      if (wanted === 81) others = 0
      waiting = components
      const end = new Promise((resolve) => (done = resolve))
      const start = performance.now()
      params.f0 = wanted
      flushSync()
      times.push(((await end) - start) * 1000)
      // The first 80 warm up. After the others, the link is left to settle.
      await pause(wanted < 80 ? 10 : 130)
    }
    return { times: times.slice(80), others: others / 40 }
  }

  $effect(() => void (globalThis.measure = measure))
</script>

{#if setup}
  {#each { length: setup.components }, index (index)}
    <Reader {...setup} />
  {/each}
{/if}
