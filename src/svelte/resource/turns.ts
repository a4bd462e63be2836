/**
 * Puts the requests for one item in order, also between the editors of different components.
 *
 * An equal id does not prove that two editors hold the same item. So they only wait for each other, and never share
 * data. The items' fields tell most unrelated ones apart, and before those are known the fetchers' text is a hint.
 */
import type { Runtime } from "./task.js"
import { makeTimer } from "./timer.js"

export interface Participant {
  readonly key: string
  /** The text of the fetcher, which is all that two instances of one component have in common. */
  readonly fetcherText: string
  readonly item: () => object | undefined
  readonly isShown: () => boolean
  /** Whether it has edits or a removal that the server has not confirmed. */
  readonly hasChanges: () => boolean
  /** Ends its wait for an autosave. */
  readonly hurry: () => void
  /** Another editor has written, so what this one loaded may be out of date. */
  readonly onOtherWrite: () => void
  /** Its last request has ended. */
  readonly onIdle: () => void
}

export interface Turns {
  /** Runs `job` after this editor's earlier jobs and the writes of others: at once if there are none. */
  readonly take: <A>(job: () => Promise<A>) => Promise<A>
  readonly isIdle: () => boolean
  /** Starts the saves that others are putting off, and tells whether any of them is writing. */
  readonly hurryOthers: () => boolean
  /** For waiting within a turn: the end of the writes that others are making, or `undefined` if there are none. */
  readonly endOfOthersWrites: () => Promise<void> | undefined
  readonly announceWrite: () => void
  readonly close: () => void
}

interface Entry extends Participant {
  lastTurn: Promise<unknown> | undefined
}

// Editors are made only in a browser, so on the server this stays empty.
const entries = /* @__PURE__ */ new Set<Entry>()

/** A save that never ends must not lock the item for every later page. */
const longestWait = 60_000

/** Every collection's `get` has the same text, so on that hint alone a load waits only as long as most saves take. */
const longestWaitOnHint = 2000

const waitForAll = (turns: ReadonlyArray<Promise<unknown>>, limit: number, runtime: Runtime): Promise<void> =>
  new Promise((resolve) => {
    const timer = makeTimer(runtime)
    timer.start(limit, () => resolve())
    void Promise.allSettled(turns).then(() => {
      timer.stop()
      resolve()
    })
  })

const hasFieldBeyond = (a: object, b: object): boolean => Object.keys(a).some((field) => !(field in b))

// One item may be seen with and without some of its fields: optional ones, or those that a summary leaves out.
const areDifferentKinds = (a: object | undefined, b: object | undefined): boolean =>
  a !== undefined && b !== undefined && hasFieldBeyond(a, b) && hasFieldBeyond(b, a)

// Two different resources that are on screen together hold different things, and one's save may wait for the other.
const mayHoldSameItem = (a: Entry, b: Entry): boolean =>
  a !== b &&
  a.key === b.key &&
  !areDifferentKinds(a.item(), b.item()) &&
  (a.fetcherText === b.fetcherText || !a.isShown() || !b.isShown())

export const makeTurns = (participant: Participant, runtime: Runtime): Turns => {
  const own: Entry = { ...participant, lastTurn: undefined }
  entries.add(own)

  const others = (): Array<Entry> => [...entries].filter((entry) => mayHoldSameItem(own, entry))
  const othersWrites = (): Array<Promise<unknown>> =>
    others()
      .filter((other) => own.item() !== undefined || other.fetcherText === own.fetcherText)
      .flatMap(({ lastTurn, hasChanges }) => (lastTurn && hasChanges() ? [lastTurn] : []))
  const endOfOthersWrites = (): Promise<void> | undefined => {
    const writes = othersWrites()
    if (writes.length === 0) return undefined
    return waitForAll(writes, own.item() ? longestWait : longestWaitOnHint, runtime)
  }

  return {
    take: (job) => {
      const written = endOfOthersWrites()
      const earlier = written ? Promise.all([own.lastTurn, written]) : own.lastTurn
      const turn = (earlier ? earlier.then(job) : job()).finally(() => {
        if (own.lastTurn !== turn) return
        own.lastTurn = undefined
        own.onIdle()
      })
      own.lastTurn = turn
      return turn
    },
    isIdle: () => own.lastTurn === undefined,
    hurryOthers: () => {
      for (const other of others()) other.hurry()
      return othersWrites().length > 0
    },
    endOfOthersWrites,
    announceWrite: () => {
      for (const other of others()) {
        if (!own.isShown() || !other.isShown()) other.onOtherWrite()
      }
    },
    close: () => {
      entries.delete(own)
    },
  }
}
