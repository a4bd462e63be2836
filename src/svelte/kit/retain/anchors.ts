/** SvelteKit preloads an anchor's `href` and then reuses that data, so the anchor itself needs the retained fields. */
import { mapQuery, splitLink } from "../../../codec/internal.js"
import { anchorOf } from "../../../runtime/drivers/history-events.js"
import { perDocument } from "../../state/per-document.js"

export interface Prepared {
  readonly anchor: HTMLAnchorElement
  /** The attribute as the app wrote it, and as it is now. */
  readonly given: string
  readonly full: string
  /** The query that the app gave, and the URL that the anchor now leads to. */
  readonly query: string
  readonly url: string
}

const isForRouter = (anchor: HTMLAnchorElement, attribute: string): boolean =>
  anchor.origin === location.origin &&
  // These keep the present query by themselves.
  !/^(?:#|$)/.test(attribute) &&
  !anchor.relList.contains("external")

/** Completes the query of the anchor that the user is about to follow. The returned function finds it by its URL. */
export const prepareAnchors = (
  complete: (query: string) => string,
  signal: AbortSignal,
): ((url: string) => Prepared | undefined) => {
  const shared = perDocument("prepared anchor", (): { last?: Prepared | undefined } => ({}))

  const restore = (): void => {
    const { last } = shared
    // Unless the app has set it since.
    if (last && last.anchor.getAttribute("href") === last.full) last.anchor.setAttribute("href", last.given)
  }

  const prepare = (event: Event): void => {
    restore()
    const anchor = anchorOf(event)
    const given = anchor?.getAttribute("href")
    if (!anchor || !given || !isForRouter(anchor, given)) return
    const full = mapQuery(given, complete)
    if (full === given) return
    anchor.setAttribute("href", full)
    shared.last = { anchor, given, full, query: splitLink(given)[1], url: anchor.href }
  }

  for (const type of ["mousemove", "mousedown", "touchstart", "click"]) {
    addEventListener(type, prepare, { signal, capture: true, passive: true })
  }
  signal.addEventListener("abort", restore)
  return (url) => (shared.last?.url === url ? shared.last : undefined)
}
