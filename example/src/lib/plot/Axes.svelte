<script lang="ts">
  import type { Snippet } from "svelte"
  import { money } from "../format.js"
  import { type Frame, project, xOf, yOf } from "./geometry.js"

  let { frame, children }: { frame: Frame; children: Snippet } = $props()

  const onShow = ({ at }: { at: number }): boolean => at > 0.02 && at < 0.98

  const grosses = $derived(
    [3, 4, 5, 6, 7, 8, 9]
      .flatMap((power) => (frame.zoom < 4 ? [1] : [1, 2, 5]).map((factor) => factor * 10 ** power))
      .map((gross) => ({ text: money(gross), at: project({ x: xOf(gross), y: 0 }, frame).x }))
      .filter(onShow),
  )

  const step = $derived(frame.zoom < 2 ? 2 : frame.zoom < 4 ? 1 : frame.zoom < 8 ? 0.5 : 0.2)
  const ratings = $derived(
    Array.from({ length: 10 / step }, (_, index) => index * step)
      .map((rating) => ({ text: rating.toFixed(1), at: project({ x: 0, y: yOf(rating) }, frame).y }))
      .filter(onShow),
  )
</script>

<div class="axes">
  <div aria-hidden="true">
    {#each grosses as { text, at } (text)}<i class="x" style:left="{at * 100}%"><span>{text}</span></i>{/each}
    {#each ratings as { text, at } (text)}<i class="y" style:top="{at * 100}%"><span>{text}</span></i>{/each}
  </div>
  {@render children()}
</div>

<style>
  .axes {
    position: relative;
    height: clamp(14rem, 22vw, 21rem);
    margin: 0 0 1.2rem 1.6rem;
    border: solid var(--edge);
    border-width: 0 0 1px 1px;
  }
  i,
  span {
    position: absolute;
    color: var(--muted);
    font: 0.7rem var(--sans);
  }
  .x {
    height: 100%;
    border-left: 1px dotted var(--line);
  }
  .y {
    width: 100%;
    border-top: 1px dotted var(--line);
  }
  .x span {
    top: calc(100% + 0.35rem);
    translate: -50%;
  }
  .y span {
    right: calc(100% + 0.4rem);
    translate: 0 -50%;
  }
</style>
