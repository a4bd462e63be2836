<!-- Thousands of dots as one path for each colour. Zooming changes only the viewBox. -->
<script lang="ts">
  import { Genre } from "../film.js"
  import { colorOf } from "../format.js"
  import type { Dot, Frame } from "./geometry.js"

  let { all, lit, frame }: { all: ReadonlyMap<number, Dot>; lit: ReadonlyArray<Dot>; frame: Frame } = $props()

  const size = 10_000

  /** A line of almost no length, with round ends, is a dot. */
  const path = (dots: ReadonlyArray<Dot>): string =>
    dots.map(({ x, y }) => `M${Math.round(x * size)} ${Math.round(y * size)}h.1`).join("")

  // The rarest genres go on top, where the common ones cannot hide them.
  const layers = $derived(
    [null, ...Genre.literals]
      .map((genre) => ({ genre, dots: lit.filter((dot) => dot.genre === genre) }))
      .sort((a, b) => b.dots.length - a.dots.length),
  )
  const span = $derived(size / frame.zoom)
  const diameter = $derived((lit.length < 100 ? 8 : lit.length < 1000 ? 5 : 4) + Math.log2(frame.zoom))
</script>

<svg
  viewBox="{frame.x * size - span / 2} {frame.y * size - span / 2} {span} {span}"
  preserveAspectRatio="none"
  aria-hidden="true"
>
  {#if lit.length < all.size}<path d={path([...all.values()])} stroke="var(--line)" stroke-width="3.5" />{/if}
  {#each layers as { genre, dots } (genre)}
    <path d={path(dots)} stroke={colorOf(genre)} stroke-width={diameter} opacity="0.85" />
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
  }
  path {
    stroke-linecap: round;
    vector-effect: non-scaling-stroke;
  }
</style>
