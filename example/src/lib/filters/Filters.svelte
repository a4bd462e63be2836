<!-- With JavaScript each control writes its own field. Without, this is a plain GET form with the same keys. -->
<script lang="ts">
  import { box } from "effect-url-state/toolbelt"
  import { useExplorer } from "../explorer.js"
  import Icon from "../Icon.svelte"
  import { Listing, noListing } from "../search.js"
  import Choices from "./Choices.svelte"
  import DraftInput from "./DraftInput.svelte"
  import Drawer from "./Drawer.svelte"
  import Meter from "./Meter.svelte"
  import ThenBy from "./ThenBy.svelte"

  const [params, url] = useExplorer()

  const unfiltered = $derived(url.href(noListing))
  // A GET form replaces the whole query, so the keys that it has no control for ride along as hidden inputs.
  const otherKeys = $derived([...new URL(unfiltered, "http://localhost").searchParams])

  const onsubmit = (event: SubmitEvent): void => {
    event.preventDefault()
    url.flush()
  }
</script>

<form role="search" aria-label="Filters" {onsubmit}>
  <div class="row">
    <input {...url.fields.q.as("search")} aria-label="Title" placeholder="Search titles" />
    <button class="primary icon" aria-label="Search"><Icon name="search" /></button>
  </div>

  <Drawer summary="Filter and sort">
    <Choices />
    <ThenBy />

    <fieldset>
      <legend class="caption">Released</legend>
      <div class="pair">
        <DraftInput type="date" aria-label="Released from" field={url.fields.from} />
        <DraftInput type="date" aria-label="Released until" field={url.fields.to} />
      </div>
      {#if params.from && params.to && params.from > params.to}
        <p class="error">The range ends before it starts.</p>
      {/if}
    </fieldset>

    <fieldset>
      <legend class="caption">Minimum rating</legend>
      <div class="pair rating">
        <Meter value={box.from(url.fields.rating)} max={10} class="scripted" aria-label="Minimum rating" />
        <DraftInput
          type="number"
          min="0"
          max="10"
          step="any"
          placeholder="Any"
          aria-label="Minimum rating"
          field={url.fields.rating}
        />
      </div>
    </fieldset>

    <noscript><button class="primary">Apply filters</button></noscript>
  </Drawer>

  {#each otherKeys as [name, value], index (index)}
    <input type="hidden" {name} {value} />
  {/each}

  {#if Listing.encode(params)}<a href={unfiltered}>Clear filters</a>{/if}
</form>

<style>
  form {
    display: grid;
    gap: 0.75rem;
  }
  form :global(legend) {
    margin-bottom: 0.45rem;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.4rem;
  }
  .rating {
    grid-template-columns: 1fr 4.5rem;
  }
  a {
    justify-self: start;
  }
</style>
