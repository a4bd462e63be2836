/** One hook's tie to its queue. Unlike `bind`, it can write keys that are not fields, and has one debounce for all. */
import { untrack } from "svelte"
import type { WriteOptions } from "../../../runtime/internal/options.js"
import { makeStore } from "../../../runtime/internal/store.js"
import { type PageCheck, follow } from "../../state/follow.svelte.js"
import { writeUndecided } from "../../state/mounting.svelte.js"
import type { Source } from "../../state/navigation.svelte.js"
import { isRendering } from "../../state/rendering.svelte.js"
import { makeWriter, type Writer } from "../../state/writer.svelte.js"
import type { Values } from "../../../codec/internal.js"
import type { Search } from "../../../codec/Search.js"
import { warn } from "./warn.js"

type Outcome = Awaited<ReturnType<Writer["run"]>>

export interface Connection {
  /** The link of the hook's page with the pending writes, as rune state. */
  readonly link: string
  /** A write that is refused or fails gives a console warning and no outcome. */
  write(search: Search, patch: Values, options?: WriteOptions): Promise<Outcome | undefined>
  /** Drops the writes that have not been sent. */
  cancel(): void
  /** Catches up with a change of the link that nothing reported. */
  sync(): void
  /** An effect that ends with the hook's component, or at `unsubscribe`. Call it while the hook is made. */
  effect(run: () => void | (() => void)): void
  unsubscribe(): void
}

export interface ConnectionOptions {
  readonly source: Source
  readonly options: WriteOptions
  /** Called with the link, now and whenever it may have changed. */
  readonly show: (link: string) => void
  /** The keys written so far. Hooks that are given the same list share one debounce. */
  readonly keys?: Array<string> | undefined
}

type Queue = ReturnType<Source>["queue"]

/** The queue restarts a debounce for a write to the same keys, so each write here names all that the hook has set. */
const withOneDebounce = (queue: Queue, keys: Array<string>): Queue => ({
  ...queue,
  add(write, context) {
    keys.push(...write.keys.filter((key) => !keys.includes(key)))
    queue.add({ ...write, owner: keys, keys }, context)
  },
})

export const connect = ({ source, options, show, keys = [] }: ConnectionOptions): Connection => {
  let link = $state.raw("")
  let subscribed = $state.raw(true)

  const showLink = (next: string): void => {
    link = next
    show(next)
  }

  // Called outside any component, a hook has no owner for its effects but itself, and belongs to no page.
  const hasOwner = isRendering()
  const roots: Array<() => void> = []
  const own = (start: () => void): void => {
    if (hasOwner) start()
    else roots.push($effect.root(start))
  }

  let checkPage: PageCheck = (_queue, write) => write(true)
  own(() => {
    const onOwnPage = follow(source(), (next) => {
      if (subscribed) showLink(next)
    })
    if (hasOwner) checkPage = onOwnPage
  })
  const writer = makeWriter(source, checkPage, () => {})

  return {
    get link() {
      return link
    },
    write(search, patch, writeOptions) {
      writeUndecided()
      const outcome = writer.run((settle) => {
        const { queue } = source()
        makeStore(withOneDebounce(queue, keys), search, options).update(patch, writeOptions, settle)
        // A hook that no longer follows the link still shows what it has written.
        if (!subscribed) showLink(queue.link())
      })
      return outcome.catch((error: Error) => {
        warn(error)
        return undefined
      })
    },
    cancel() {
      untrack(() => source().queue.cancel(keys))
    },
    sync: () => untrack(() => source().queue.sync()),
    effect(run) {
      own(() => {
        $effect(() => (subscribed ? run() : undefined))
      })
    },
    unsubscribe() {
      subscribed = false
      for (const stop of roots) stop()
    },
  }
}
