<!-- Turns the pointer and the keyboard into moves on the plot. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import { cheapest, type Dot, type Frame, isOnShow, neighbour, type Point, project } from "./geometry.js"

  interface Props {
    dots: ReadonlyArray<Dot>
    frame: Frame
    cursor: Dot | undefined
    onmove: (frame: Frame) => void
    onzoom: (factor: number) => void
    onopen: (dot: Dot) => void
    onpin: (dot: Dot) => void
    children: Snippet
  }

  let { dots, frame, cursor = $bindable(), onmove, onzoom, onopen, onpin, children }: Props = $props()

  let surface: HTMLElement
  let drag: { start: PointerEvent; frame: Frame; moved: boolean } | undefined

  const dotAt = ({ clientX, clientY }: MouseEvent): Dot | undefined => {
    const { left, top, width, height } = surface.getBoundingClientRect()
    return cheapest(dots, (dot) => {
      const { x, y } = project(dot, frame)
      const pixels = Math.hypot(left + x * width - clientX, top + y * height - clientY)
      return pixels < 24 && isOnShow(dot, frame) ? pixels : Infinity
    })
  }

  const onpointerdown = (event: PointerEvent): void => {
    if (event.button !== 0) return
    surface.setPointerCapture(event.pointerId)
    drag = { start: event, frame, moved: false }
  }

  const onpointermove = (event: PointerEvent): void => {
    if (!drag) return void (cursor = dotAt(event))
    const [dx, dy] = [event.clientX - drag.start.clientX, event.clientY - drag.start.clientY]
    drag.moved ||= Math.hypot(dx, dy) > 5
    const { zoom, x, y } = drag.frame
    if (drag.moved) onmove({ zoom, x: x - dx / surface.clientWidth / zoom, y: y - dy / surface.clientHeight / zoom })
  }

  const onpointerup = (event: PointerEvent): void => {
    const dot = drag && !drag.moved ? dotAt(event) : undefined
    drag = undefined
    if (dot) (event.shiftKey ? onpin : onopen)(dot)
  }

  const step = (direction: Point): void => {
    cursor = cursor
      ? (neighbour(dots, cursor, direction) ?? cursor)
      : (dots.find((dot) => isOnShow(dot, frame)) ?? dots[0])
    if (cursor && !isOnShow(cursor, frame)) onmove({ zoom: frame.zoom, x: cursor.x, y: cursor.y })
  }

  const keys: Record<string, () => void> = {
    arrowleft: () => step({ x: -1, y: 0 }),
    arrowright: () => step({ x: 1, y: 0 }),
    arrowup: () => step({ x: 0, y: -1 }),
    arrowdown: () => step({ x: 0, y: 1 }),
    "+": () => onzoom(2),
    "=": () => onzoom(2),
    "-": () => onzoom(1 / 2),
    "0": () => onzoom(0),
    enter: () => cursor && onopen(cursor),
    p: () => cursor && onpin(cursor),
  }

  const onkeydown = (event: KeyboardEvent): void => {
    const action = keys[event.key.toLowerCase()]
    // With a modifier these keys are the browser's own zoom, print and Back.
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    action()
  }

  const leave = (): void => {
    cursor = drag = undefined
  }
</script>

<!-- ARIA has no widget role for a plot. "application" is what makes a screen reader pass the arrow keys through. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={surface}
  class:zoomed={frame.zoom > 1}
  role="application"
  tabindex="0"
  aria-label="Films by rating and gross"
  aria-describedby="plot-keys"
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onpointercancel={leave}
  onpointerleave={leave}
  onblur={leave}
  {onkeydown}
>
  {@render children()}
</div>
<p id="plot-keys" class="note">Arrows pick a film · Enter opens · P pins · + and − zoom · 0 shows all</p>

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
    cursor: crosshair;
    user-select: none;
  }
  /* Until there is something to pan, a finger scrolls the page. */
  .zoomed {
    cursor: grab;
    touch-action: none;
  }
  p {
    display: none;
    position: absolute;
    inset: auto auto 0.4rem 0.4rem;
    padding: 0.15rem 0.5rem;
    border-radius: 0.3rem;
    background: var(--tint);
    color: var(--ink);
  }
  div:focus-visible + p {
    display: block;
  }
</style>
