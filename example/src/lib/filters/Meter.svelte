<!-- A slider written for boxes. It knows nothing of links: give it `box(7)` and it works just the same. -->
<script lang="ts">
  import { attachRef, box, mergeProps, type WritableBox } from "effect-url-state/toolbelt"
  import type { HTMLAttributes } from "svelte/elements"

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** `undefined` stands for no minimum. */
    value: WritableBox<number | undefined>
    max: number
  }

  let { value, max, ...rest }: Props = $props()

  const track = box<HTMLDivElement | null>(null)
  const level = $derived(value.current ?? 0)

  const set = (next: number): void => {
    value.current = next > 0 ? Math.min(next, max) : undefined
  }

  const onpointermove = ({ pointerId, clientX }: PointerEvent): void => {
    if (!track.current?.hasPointerCapture(pointerId)) return
    const { left, width } = track.current.getBoundingClientRect()
    set(Math.ceil(((clientX - left) / width) * max))
  }

  const onpointerdown = (event: PointerEvent): void => {
    if (event.button !== 0) return
    track.current?.setPointerCapture(event.pointerId)
    onpointermove(event)
  }

  const onkeydown = (event: KeyboardEvent): void => {
    const [down, up] = [Math.ceil(level) - 1, Math.floor(level) + 1]
    const next = { ArrowLeft: down, ArrowDown: down, ArrowRight: up, ArrowUp: up, Home: 0, End: max }[event.key]
    if (next === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    set(next)
  }

  const merged = $derived(
    mergeProps(rest, { class: "meter", onpointerdown, onpointermove, onkeydown }, attachRef(track)),
  )
</script>

<div
  role="slider"
  tabindex="0"
  aria-valuemin={0}
  aria-valuemax={max}
  aria-valuenow={level}
  aria-valuetext={level ? `${level} or more` : "Any"}
  {...merged}
>
  {#each { length: max }, index (index)}
    <span style:--filled="{Math.max(0, Math.min(1, level - index)) * 100}%"></span>
  {/each}
</div>

<style>
  .meter {
    display: flex;
    gap: 3px;
    padding: 0.45rem 0.3rem 0.45rem 0;
    border-radius: 0.2rem;
    cursor: pointer;
    touch-action: pan-y;
  }
  span {
    flex: 1;
    border-radius: 2px;
    background: linear-gradient(90deg, var(--accent) var(--filled), var(--line) 0);
    forced-color-adjust: none;
  }
</style>
