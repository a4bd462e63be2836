<!-- A pin's number, or else a ring with the film's title. -->
<script lang="ts">
  import { type Dot, type Frame, isOnShow, project } from "./geometry.js"

  let { dot, frame, number }: { dot: Dot | undefined; frame: Frame; number?: number } = $props()
</script>

{#if dot && isOnShow(dot, frame)}
  {@const { x, y } = project(dot, frame)}
  <div class={number ? "pin" : "ring"} style:left="{x * 100}%" style:top="{y * 100}%" aria-hidden="true">
    {#if number}{number}{:else}<span class:leftward={x > 0.5}>{dot.title}</span>{/if}
  </div>
{/if}

<style>
  div {
    position: absolute;
    display: grid;
    place-items: center;
    width: 1.25rem;
    height: 1.25rem;
    border-radius: 50%;
    translate: -50% -50%;
    pointer-events: none;
  }
  .pin {
    background: var(--accent);
    box-shadow: 0 0 0 2px var(--card);
    color: var(--card);
    font: 700 0.7rem var(--sans);
  }
  .ring {
    outline: 2px solid var(--ink);
  }
  span {
    position: absolute;
    inset: auto auto auto 1.4rem;
    max-width: min(18rem, 36vw);
    padding: 0.15rem 0.5rem;
    overflow: hidden;
    border-radius: 0.3rem;
    background: var(--ink);
    color: var(--paper);
    font: 700 0.9rem var(--serif);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .leftward {
    inset: auto 1.4rem auto auto;
  }
</style>
