/** SvelteKit's navigations, with how each has ended. `navigating` alone stays set after some that are over. */
import { untrack } from "svelte"
import { nextTask, readNavigating } from "../router.js"

export interface RouterNavigation {
  readonly type: string
  /** The router's own object: a change to it changes where the navigation lands. */
  readonly to: URL | undefined
  /** One that a newer one has `"followed"` was redirected, or will say `"aborted"` once its loads end. */
  status: "underway" | "followed" | "completed" | "aborted"
  readonly willUnload: boolean
  /** Resolves when it is no longer under way. */
  readonly ended: Promise<void>
  /** Also for one that will never say how it ended. */
  end(this: void, status: "followed" | "completed" | "aborted"): void
}

export interface Navigations {
  /** The newest navigation. Calls `onStart` first, if that has not been seen before. */
  latest(this: void): RouterNavigation | undefined
  /** Resolves when none is under way. */
  ended(this: void): Promise<void>
  /** The same, in a task of its own. Any `goto` aborts the navigation in flight, and one shows only some microtasks late. */
  quiet(this: void): Promise<void>
}

/** `isOlder` says that the navigation was under way before this was called. */
export const makeNavigations = (onStart: (navigation: RouterNavigation, isOlder: boolean) => void): Navigations => {
  const older = untrack(() => readNavigating().complete)
  let seen: unknown
  let newest: RouterNavigation | undefined

  const poll = (): void => {
    const { complete, to, type, willUnload } = readNavigating()
    if (!complete || complete === seen) return
    seen = complete
    const { promise, resolve } = Promise.withResolvers<void>()
    const navigation: RouterNavigation = {
      type: type ?? "goto",
      to: to?.url,
      status: "underway",
      willUnload: !!willUnload,
      ended: promise,
      end(status) {
        if (navigation.status === "underway" || navigation.status === "followed") navigation.status = status
        resolve()
      },
    }
    complete.then(
      () => navigation.end("completed"),
      () => navigation.end("aborted"),
    )
    if (willUnload) navigation.end("aborted")
    newest?.end("followed")
    newest = navigation
    onStart(navigation, complete === older)
  }

  const latest = (): RouterNavigation | undefined => {
    untrack(poll)
    return newest
  }
  const isUnderway = (): boolean => latest()?.status === "underway"
  const ended = async (): Promise<void> => {
    while (isUnderway()) await newest!.ended
  }
  const quiet = async (): Promise<void> => {
    do {
      await ended()
      await nextTask()
    } while (isUnderway())
  }

  return { latest, ended, quiet }
}
