/** SvelteKit 2 and 3 behind one face. */
import { goto, replaceState } from "$app/navigation"
import { navigating, page } from "$app/state"

const isKit3 = (): boolean => "shallow" in page

type Underway = Partial<Pick<typeof navigating, "complete" | "from" | "to">>

/** The navigation that is under way, if any. SvelteKit 2.12.0 alone keeps it under `current`. */
export const underway = (): Underway =>
  "complete" in navigating ? navigating : ((navigating as { current: Underway | null }).current ?? {})

/** The link of the page being shown. */
export const pageHref = (): string => (page.shallow?.url ?? page.url).href

/** Goes to `href`, and keeps the focus, the scroll position and `page.state`. */
export const navigate = async (href: string, replace: boolean, shallow: boolean): Promise<void> => {
  const { state } = page
  if (isKit3()) {
    // The history entry is the only place that tells whether its state was meant to outlive a reload.
    const entry = Object.values((history.state ?? {}) as Record<string, { persistState?: boolean } | null>)
    return goto(href, { replace, shallow, state, reset: false, persistState: entry.some((part) => part?.persistState) })
  }
  if (shallow) return replaceState(href, state)
  return goto(href, { replaceState: replace, keepFocus: true, noScroll: true, state } as object)
}
