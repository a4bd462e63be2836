<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import type { Catalog } from "../film.js"
  import { money, score } from "../format.js"
  import Icon from "../Icon.svelte"
  import { maxZoom } from "../search.js"
  import Axes from "./Axes.svelte"
  import Dots from "./Dots.svelte"
  import { type Dot, dotsOf, type Frame, type Point, settle } from "./geometry.js"
  import Marker from "./Marker.svelte"
  import PinList from "./PinList.svelte"
  import { togglePin } from "./pins.js"
  import Surface from "./Surface.svelte"

  let { catalog, matches }: { catalog: Catalog; matches: ReadonlyArray<number> } = $props()

  const [params, url] = useExplorer()

  const dots = $derived(dotsOf(catalog))
  const lit = $derived(matches.flatMap((id) => dots.get(id) ?? []))
  const frame = $derived(settle(params.view))
  const selected = $derived(params.film === undefined ? undefined : dots.get(params.film))

  /** The film under the pointer or the keyboard. It is not worth sharing, so it is not in the link. */
  let cursor = $state.raw<Dot>()

  const show = (next: Frame): void => {
    params.view = { ...params.view, ...settle(next) }
  }

  /** The middle of the plot is nearly empty, so the first step in aims at the films. */
  const zoomBy = (factor: number): void => {
    const centre: Point = cursor ?? (frame.zoom === 1 ? (selected ?? lit[0]) : undefined) ?? frame
    show({ x: centre.x, y: centre.y, zoom: frame.zoom * factor })
  }
</script>

<section class="card" aria-label="Plot">
  <header class="row">
    <h2>Rating against gross</h2>
    <div class="row scripted">
      <output class="note" aria-label="Zoom">{frame.zoom}×</output>
      <button class="icon" aria-label="Zoom out" aria-disabled={frame.zoom === 1} onclick={() => zoomBy(1 / 2)}>
        <Icon name="minus" />
      </button>
      <button class="icon" aria-label="Zoom in" aria-disabled={frame.zoom === maxZoom} onclick={() => zoomBy(2)}>
        <Icon name="plus" />
      </button>
      <button class="icon" aria-label="Show all" aria-disabled={frame.zoom === 1} onclick={() => zoomBy(0)}>
        <Icon name="fit" />
      </button>
    </div>
  </header>

  <Axes {frame}>
    <Surface
      dots={lit}
      {frame}
      bind:cursor
      onmove={show}
      onzoom={zoomBy}
      onopen={({ id }) => (params.film = id)}
      onpin={({ id }) => togglePin(params.view.pins, id)}
    >
      <Dots all={dots} {lit} {frame} />
      <Marker dot={cursor ?? selected} {frame} />
      {#each params.view.pins as id, index (id)}
        <Marker dot={dots.get(id)} {frame} number={index + 1} />
      {/each}
    </Surface>
  </Axes>

  <p class="unseen" aria-live="polite">
    {#if cursor}{cursor.title}, rated {score(cursor.rating)}, grossed {money(cursor.gross)}{/if}
  </p>
  <PinList {catalog} />
  {#if url.fields.view.issue}<p class="error" role="alert">{url.fields.view.issue.message}</p>{/if}
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
    padding: 0.8rem 1rem;
  }
  h2 {
    font-size: clamp(1rem, 4.6vw, 1.25rem);
  }
  header div {
    gap: 0.25rem;
  }
  output {
    margin-right: 0.25rem;
    white-space: nowrap;
  }
</style>
