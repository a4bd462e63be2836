/** What SvelteKit keeps in `history.state` and offers no other way to reach. The browser suite holds each part. */
import { perDocument } from "../state/per-document.js"

const metadataKey = "sveltekit:metadata"

interface Entry {
  /** SvelteKit 3. */
  readonly [metadataKey]?: {
    readonly historyIndex?: number
    readonly pageUrl?: string
    readonly persistState?: boolean
    readonly resetIndex?: number
  }
  /** SvelteKit 2. */
  readonly "sveltekit:pageurl"?: string
}

const entry = (): Entry => (history.state ?? {}) as Entry

/** In an entry that the app made by shallow routing, the URL of the page that it shows. */
export const shallowPageHref = (): string | undefined => entry()[metadataKey]?.pageUrl ?? entry()["sveltekit:pageurl"]

/** Whether `page.state` was meant to outlive a reload. */
export const persistsState = (): boolean => !!entry()[metadataKey]?.persistState

/**
 * Changes the entry's URL and nothing else. SvelteKit's own shallow `goto` would abort a refresh, reset snapshots and
 * start view transitions, and would have Back load the data of the URL before.
 */
export const replaceUrl = (href: string): void => history.replaceState(history.state, "", href)

/** The entries that a scrolling push left while they were at the top. */
const leftAtTop = (): Set<unknown> => perDocument("entries left at the top", () => new Set())

const returnToTop = (): void => {
  if (leftAtTop().has(entry()[metadataKey]?.historyIndex)) scrollTo(0, 0)
}

/**
 * SvelteKit 3 restores the scroll position only between entries whose `resetIndex` differs, and the one option that
 * sets that takes the focus away. So before a push that scrolls, the entry that it leaves gets an index of its own.
 * That costs a history call, which an entry at the top does without.
 */
export const preparePush = (scrolls: boolean): void => {
  const metadata = entry()[metadataKey]
  if (!metadata) return
  leftAtTop().delete(metadata.historyIndex)
  if (!scrolls) return
  if (scrollX === 0 && scrollY === 0) {
    leftAtTop().add(metadata.historyIndex)
    addEventListener("popstate", returnToTop)
  } else {
    history.replaceState({ ...entry(), [metadataKey]: { ...metadata, resetIndex: -Math.random() } }, "")
  }
}
