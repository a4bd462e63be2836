/** The driver's writes, and the one that is in flight. */
import type { DriverOptions, Written } from "../../../runtime/drivers/driver.js"
import { linkOf, placeOf } from "../../../runtime/drivers/link.js"
import { addressLink, linkUnderModal } from "../address.js"
import type { Departures } from "./departures.js"
import { type FormResult, latestFormResult, restoreFormResult } from "./form-result.js"
import { type GotoWrite, makeGotoWrite } from "./goto-write.js"
import { preparePush, replaceUrl } from "../history-entry.js"
import { isNotFound, type LoadData } from "./load-data.js"
import type { Navigations, RouterNavigation } from "./navigations.js"
import { isKit3, nextTask, readNavigating, supersede } from "../router.js"
import { announce } from "../url-write.js"

export interface Writer {
  write(url: string, options: DriverOptions): Promise<Written>
  /** Hears of each navigation, and tells whether it is one of ours. */
  claim(navigation: RouterNavigation): boolean
  isBusy(): boolean
  /** Whether a write has yet to change the address. */
  isLoading(): boolean
  /** SvelteKit 2 still shows an aborted write in `navigating`, and skips `beforeNavigate`, until one completes. */
  isStuck(): boolean
  /** Stops a write that is loading. */
  stop(): void
  /** Adjusts a write that is loading to what other code has done since. */
  keepUp(): void
  noteForm(): void
  /** The page has new data. */
  noteData(): void
}

// On SvelteKit 2 each invalidation aborts a write, so one that polls could hold it off for ever.
const maxInterruptions = 2

export const makeWriter = (navigations: Navigations, departures: Departures, data: LoadData): Writer => {
  let current: GotoWrite | undefined
  let stopped: GotoWrite | undefined
  let isStopping = false
  let lastOwn: RouterNavigation | undefined
  let interruptions = 0
  let hasFailedPush = false
  /** The result that the page shows. */
  let form: FormResult | undefined

  const writeShallow = (href: string): void => {
    replaceUrl(href)
    data.noteShallowWrite()
  }

  const writeWithLoads = async (href: string, { history, scroll, signal }: DriverOptions): Promise<Written> => {
    const write = makeGotoWrite(href, navigations, latestFormResult(form))
    const release = (): void => {
      write.forget()
      if (current === write) current = undefined
    }
    const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve))
    const cancel = (): void => {
      release()
      // Unless the queue has sent it again, or the navigation that ended has stopped it.
      void nextTask().then(() => (current ? undefined : stop(write)))
    }
    signal.addEventListener("abort", cancel)
    current = write
    try {
      const ending = await write.run({ replace: history === "replace", refresh: data.isMistaken() })
      if (signal.aborted) return
      if (ending === "interrupted") {
        if (!departures.isActive()) interruptions++
        // The queue takes the write back when that navigation ends.
        departures.restart()
        await aborted
        return
      }
      interruptions = 0
      if (ending === "vetoed") return "cancelled"
      departures.redirected()
      data.noteLoaded(write.missedRefresh)
      const isHere = placeOf(linkOf(href)) === placeOf(addressLink())
      if (isHere && scroll) scrollTo(0, 0)
      if (isHere) await restoreFormResult(write.form)
      return ending === "dropped" ? undefined : "cancelled"
    } finally {
      release()
    }
  }

  const navigateInPlace = async (): Promise<void> => {
    const here = new URL(location.href)
    const forget = announce({ from: here, to: here })
    isStopping = true
    try {
      await supersede()
    } catch (error) {
      navigations.latest()
      lastOwn?.end("aborted")
      throw error
    } finally {
      isStopping = false
      forget()
    }
  }

  const stop = async (write = current): Promise<void> => {
    if (!write?.isLoading() || write === stopped || !write.includes(navigations.latest())) return
    stopped = write
    // Past the browser's rate limit this fails, but the write is stopped all the same.
    await navigateInPlace().catch(() => {})
    if (navigations.latest() === lastOwn) await restoreFormResult(write.form)
  }

  /** SvelteKit 3 has counted an entry that the browser refused, and throws on each navigation but a shallow replace. */
  const repair = async (): Promise<void> => {
    await navigateInPlace()
    hasFailedPush = false
  }

  return {
    async write(url, options) {
      const href = new URL(url, location.href).href
      departures.noteWrite()
      const isReplace = options.history === "replace"
      // After a shallow push and then a real replace, Back would show stale data.
      if (isNotFound() || (options.shallow && isReplace)) {
        writeShallow(href)
        if (options.scroll) scrollTo(0, 0)
        return
      }
      if (isKit3() && hasFailedPush) await repair()
      if (options.signal.aborted) return
      if (isReplace && interruptions >= maxInterruptions) replaceUrl(href)
      if (!isReplace) preparePush(options.scroll)
      try {
        return await writeWithLoads(href, options)
      } catch (error) {
        hasFailedPush ||= !isReplace
        throw error
      }
    },
    claim(navigation) {
      const isStop = isStopping && navigation.type === "goto" && navigation.to?.href === location.href
      const isOwn = isStop || !!current?.claim(navigation)
      if (isOwn) lastOwn = navigation
      else form = undefined
      current?.keepUp()
      return isOwn
    },
    isBusy: () => !!current,
    isLoading: () => !!current?.isLoading(),
    isStuck: () => lastOwn?.status === "aborted" && navigations.latest() === lastOwn && !!readNavigating().complete,
    stop: () => void stop(),
    keepUp() {
      const write = current
      if (!write?.isLoading()) return
      write.keepUp()
      // A task later, so as not to abort a navigation that the same code is about to start.
      if (linkUnderModal() !== undefined) void nextTask().then(() => stop(write))
      else if (write.isOutdated()) departures.restart()
    },
    noteData() {
      if (current?.isLoading() && current.isOnOldPage()) current.missedRefresh = true
    },
    noteForm() {
      form = latestFormResult(form)
      if (current) current.form = latestFormResult(current.form)
    },
  }
}
