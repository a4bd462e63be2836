import { untrack } from "svelte"
import { placeOf } from "../../runtime/drivers/link.js"
import type { Queue } from "../../runtime/queue/types.js"
import { inBrowser, type BuiltLayer } from "./navigation.svelte.js"
import { track } from "./track.js"

/** Tells a write whether the link is that of its component's page: at once, or for a page built ahead, later. */
export type PageCheck = (queue: Queue, write: (here: boolean) => void) => void

/**
 * Calls `show` with the link of the component's page, now and whenever it changes. A change on the same page shows
 * at once. A move to another page shows from an effect, which never runs in a component that the move removes.
 */
export const follow = ({ queue, hold }: BuiltLayer, show: (link: string, navigated?: boolean) => void): PageCheck => {
  const { driver } = queue
  let place: string | undefined
  let moves = $state.raw(0)
  // SvelteKit can build a page before the user goes there. What that writes waits until it is mounted or discarded.
  let early: Array<(mounted: boolean) => void> | undefined =
    driver.page && untrack(() => driver.page!()) !== driver.read() ? [] : undefined

  const enter = (): void => {
    const own = driver.page?.()
    untrack(() => {
      const link = queue.link()
      const from = place
      place = placeOf(own ?? link)
      show(placeOf(link) === place ? link : own!, place !== from)
    })
  }
  const listen = (link: string, navigated: boolean): void =>
    untrack(() => {
      if (placeOf(link) === place) show(link, navigated)
      else moves++
    })
  const release = (mounted: boolean): void => {
    const writes = early
    early = undefined
    untrack(() => writes?.forEach((write) => write(mounted)))
  }

  if (inBrowser) {
    $effect.pre(hold)
    $effect.pre(() => {
      const unsubscribe = queue.subscribe(listen)
      return () => {
        unsubscribe()
        release(false)
      }
    })
    $effect.pre(() => {
      track(moves)
      enter()
    })
    $effect(() => release(true))
  } else {
    // No effect runs on the server, and the queue goes when the request does.
    queue.subscribe(listen)
    enter()
  }

  return (current, write) => {
    const decide = (mounted: boolean): void => write(mounted && placeOf(current.link()) === place)
    if (early) early.push(decide)
    else decide(true)
  }
}
