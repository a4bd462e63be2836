/** Tells the navigations that are our writes from the rest. */
import { linkOf, placeOf } from "../../runtime/drivers/link.js"
import { perDocument } from "../state/per-document.js"

export interface Target {
  readonly from: URL
  readonly to: URL
}

interface Writes {
  /** Those whose `goto` is under way. */
  readonly targets: Set<Target>
  /** The `complete` of each navigation that was found to be one. Every hook gets the same. */
  readonly known: WeakSet<object>
}

const writes = (): Writes => perDocument("writes", () => ({ targets: new Set(), known: new WeakSet() }))

/** Whether `url` is the target, or that with keys that a hook or a redirect has added. */
export const leadsTo = (url: URL, { from, to }: Target): boolean => {
  const textOf = (link: URL, key: string): string => JSON.stringify(link.searchParams.getAll(key))
  const keys = [...from.searchParams.keys(), ...to.searchParams.keys()]
  const isSamePage = placeOf(linkOf(url.href)) === placeOf(linkOf(to.href))
  return isSamePage && keys.every((key) => textOf(url, key) === textOf(to, key))
}

/** A navigation to this target counts as a write until the returned function is called. */
export const announce = (target: Target): (() => void) => {
  const { targets } = writes()
  targets.add(target)
  return () => targets.delete(target)
}

/**
 * Whether a navigation is a write of URL state, in `beforeNavigate`, `onNavigate` or `afterNavigate`.
 *
 * @example
 * beforeNavigate((navigation) => {
 *   if (unsaved && !isUrlWrite(navigation)) navigation.cancel()
 * })
 */
export const isUrlWrite = (navigation: {
  readonly type: string
  readonly to: { readonly url: { readonly href: string } } | null
  readonly complete: Promise<void>
}): boolean => {
  const { type, to, complete } = navigation
  if (type !== "goto" || !to) return false
  const { targets, known } = writes()
  if ([...targets].some((target) => leadsTo(new URL(to.url.href), target))) known.add(complete)
  return known.has(complete)
}
