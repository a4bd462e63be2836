/** SvelteKit 2 and 3 behind one face. */
import { goto, invalidate } from "$app/navigation"
import { navigating, page } from "$app/state"
import { persistsState } from "./history-entry.js"

export const isKit3 = (): boolean => "shallow" in page

export type Navigating = Partial<Pick<typeof navigating, "complete" | "to" | "type" | "willUnload">>

/** What `navigating` shows. SvelteKit 2.12.0 alone keeps it under `current`. */
export const readNavigating = (): Navigating =>
  "complete" in navigating ? navigating : ((navigating as { current: Navigating | null }).current ?? {})

export interface GotoOptions {
  readonly replace: boolean
  readonly state: object
  /** Run every load, not only those whose keys SvelteKit believes to have changed. */
  readonly refresh: boolean
}

/** Goes to `href`, and keeps the focus and the scroll position. */
export const gotoInPlace = (href: string, { replace, state, refresh }: GotoOptions): Promise<void> => {
  if (isKit3()) return goto(href, { replace, state, reset: false, persistState: persistsState(), refreshAll: refresh })
  return goto(href, { replaceState: replace, state, keepFocus: true, noScroll: true, invalidateAll: refresh } as object)
}

/** For code outside the queue. */
export const navigate = (href: string, replace: boolean): Promise<void> =>
  gotoInPlace(href, { replace, state: page.state, refresh: false })

/** Stops the navigation in flight. SvelteKit has no call for that, so this starts one that loads nothing. */
export const supersede = (): Promise<void> => {
  const { state, url } = page
  if (isKit3()) return goto(location.href, { replace: true, shallow: true, state, persistState: persistsState() })
  if (location.pathname === url.pathname && location.search === url.search) {
    return gotoInPlace(location.href, { replace: true, state, refresh: false })
  }
  return invalidate(() => false)
}

/** Resolves after the microtasks that are queued, and those that they queue. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))
