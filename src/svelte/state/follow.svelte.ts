import { untrack } from "svelte"
import { placeOf } from "../../runtime/link.js"
import { inBrowser, type Lease } from "./navigation.svelte.js"

/**
 * Calls `show` with the link of the component's page, now and whenever it changes. A change on the same page shows
 * at once. A move to another page shows from an effect, which never runs in a component that the move removes.
 */
export const follow = (
  { queue, hold }: Lease,
  show: (link: string, navigated?: boolean) => void,
): { readonly place: string } => {
  const page = { place: "" }
  let moves = $state.raw(0)

  const enter = (): void => {
    const own = queue.driver.page?.()
    untrack(() => {
      const link = queue.link()
      const moved = page.place !== (page.place = placeOf(own ?? link))
      show(placeOf(link) === page.place ? link : own!, moved)
    })
  }
  const listen = (navigated: boolean): void =>
    untrack(() => {
      const link = queue.link()
      if (placeOf(link) === page.place) show(link, navigated)
      else moves++
    })

  if (inBrowser) {
    $effect.pre(hold)
    $effect.pre(() => queue.subscribe(listen))
    $effect.pre(() => (void moves, enter()))
  } else {
    // No effect runs on the server, and the queue goes when the request does.
    queue.subscribe(listen)
    enter()
  }
  return page
}
