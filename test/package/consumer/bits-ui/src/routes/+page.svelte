<script>
  import { Dialog, Select, Slider, Tabs } from "bits-ui"
  import * as Schema from "effect/Schema"
  import { Param, Search } from "effect-url-state"
  import { useUrlState } from "effect-url-state/sveltekit"
  import { isWritableBox } from "second-copy/toolbelt"
  import { onMount } from "svelte"

  const genres = ["Comedy", "Drama", "Horror"]
  const Films = Search.make({
    genre: Schema.Literals(genres).pipe(Param.withDefault("Comedy")),
    tab: Schema.Literals(["list", "chart"]).pipe(Param.withDefault("list")),
    rating: Schema.Int.pipe(Param.withDefault(5)),
    help: Schema.Boolean.pipe(Param.withDefault(false)),
  })
  const [params, url] = useUrlState(Films, { history: "push" })

  onMount(() => {
    globalThis.hydrated = true
  })
</script>

<Select.Root type="single" bind:value={params.genre}>
  <Select.Trigger data-testid="genre">{params.genre}</Select.Trigger>
  <Select.Portal>
    <Select.Content>
      {#each genres as genre (genre)}
        <Select.Item value={genre}>{genre}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Portal>
</Select.Root>

<Tabs.Root bind:value={params.tab}>
  <Tabs.List>
    <Tabs.Trigger value="list">List</Tabs.Trigger>
    <Tabs.Trigger value="chart">Chart</Tabs.Trigger>
  </Tabs.List>
  <Tabs.Content value="list">A list</Tabs.Content>
  <Tabs.Content value="chart">A chart</Tabs.Content>
</Tabs.Root>

<Slider.Root
  type="single"
  max={10}
  step={1}
  bind:value={params.rating}
  data-testid="track"
  style="display: block; position: relative; width: 200px; height: 20px"
>
  <Slider.Thumb index={0} style={{ width: "10px", height: "20px" }} />
</Slider.Root>

<Dialog.Root bind:open={params.help}>
  <Dialog.Trigger>Help</Dialog.Trigger>
  <Dialog.Content>
    <Dialog.Title>About</Dialog.Title>
    <Dialog.Close>Close</Dialog.Close>
  </Dialog.Content>
</Dialog.Root>

<output>{isWritableBox(url.fields.rating)}</output>
