/**
 * The one queue through which every state on a layer writes. A write is an edit of the query, so the link that
 * states show is always the router's link with the unsettled writes applied in order.
 */
import type * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import { sameText } from "../../codec/internal.js"
import type { Driver, Report } from "../drivers/driver.js"
import { placeOf, sameQuery } from "../drivers/link.js"
import { type Answer, answerOf, type Batch, failure, send } from "./batch.js"
import { makeLog } from "./log.js"
import { makeRateLimit } from "./rate-limit.js"
import { makeServices } from "./services.js"
import { makeTimer } from "./timer.js"
import type { Listener, Queue, State } from "./types.js"
import { applyAll, holds, hurry, type QueuedWrite, reload, settleAll, settleBy, type Write } from "./write.js"

export const makeQueue = (driver: Driver, layerContext: Context.Context<never>): Queue => {
  const listeners = new Set<Listener>()
  const services = makeServices(layerContext)
  const log = makeLog(services)
  const rateLimit = makeRateLimit(driver.throttle ?? true)
  let state: State = { name: "waiting" }
  /** The writes that have not been sent. */
  let pending: Array<QueuedWrite> = []
  /** The router's link. */
  let base = driver.read()
  let link = base
  /** The keys that only shallow writes have set since the last load. */
  let shallowKeys = new Set<string>()

  const unlanded = (): ReadonlyArray<QueuedWrite> =>
    state.batch && !state.batch.landed ? [...state.batch.writes, ...pending] : pending

  const withWrites = (at: string): string => {
    const place = placeOf(at)
    const writes = unlanded().filter((write) => write.place === place)
    return applyAll(writes, at)
  }

  const schedule = (): void => {
    const due = pending.reduce((first, write) => Math.min(first, write.due), Infinity)
    timer.set(state.name === "waiting" ? Math.max(due, rateLimit.next()) : Infinity)
  }

  /** Brings the link, the timer and the listeners up to date with the writes. */
  const publish = (next = withWrites(base), navigated = false): void => {
    link = next
    schedule()
    for (const listener of [...listeners]) listener(link, navigated)
  }

  const sendPending = (): void => {
    sync("replaced")
    if (state.name !== "waiting") return
    const batch: Batch = { from: base, url: link, writes: pending, abort: new AbortController(), landed: false }
    pending = []
    const loads = batch.writes.some(({ options }) => !options.shallow)
    if (sameQuery(link, base) && !(loads && driver.isStale?.())) {
      publish()
      for (const { settle, wasSent } of batch.writes) settle(Exit.succeed(wasSent ? "committed" : "unchanged"))
      return
    }
    for (const write of batch.writes) write.wasSent = true
    shallowKeys = new Set(loads ? [] : [...shallowKeys, ...batch.writes.flatMap(({ keys }) => keys)])
    log.writing(link)
    rateLimit.spend(services.now())
    state = { name: "sending", batch }
    schedule()
    services.fork(send(driver, batch), { signal: batch.abort.signal }).addObserver((exit) => {
      // Catching up can find that the user has left, which settles the batch.
      if (state.batch === batch) sync("replaced")
      if (state.batch === batch) receive(batch, answerOf(batch.url, exit))
    })
  }

  const receive = ({ from, url, writes, landed }: Batch, answer: Answer): void => {
    state = state.name === "suspended" ? { ...state, batch: undefined } : { name: "waiting" }
    // Chromium drops a history call past its rate limit without an error, so only the link itself tells.
    const refused = answer === "unsure" && !landed && base === from && !holds(base, writes)
    if (rateLimit.retry(refused, services.now())) {
      log.decision(`the browser refused ${url}`)
      pending = [...writes, ...pending]
      return publish()
    }
    publish()
    if (landed) settleAll(writes, Exit.succeed("committed"))
    else if (refused) settleAll(writes, Exit.fail(failure(url, "the browser kept refusing.")))
    else if (typeof answer === "string") settleBy(base, writes)
    else settleAll(writes, Exit.fail(answer))
  }

  const suspend = (until: "it ends" | "the page is used"): void => {
    state = { name: "suspended", batch: state.batch, earlier: new Set(unlanded()), until }
    schedule()
  }

  /** Ends a navigation. The writes that it lets go on are pending again, sent or not. Gives the others. */
  const resume = (goesOn: (write: QueuedWrite) => boolean, navigated: boolean): Array<QueuedWrite> => {
    const { batch } = state
    const writes = unlanded()
    const dropped = writes.filter((write) => !goesOn(write))
    pending = writes.filter(goesOn)
    state = { name: "waiting" }
    if (dropped.length > 0) log.decision(`a navigation to ${base} cancelled the pending writes`)
    batch?.abort.abort()
    publish(withWrites(base), navigated)
    if (batch?.landed) settleAll(batch.writes, Exit.succeed("committed"))
    return dropped
  }

  const isHere = (write: QueuedWrite): boolean => write.place === placeOf(base)

  const stay = (): void => {
    if (state.name === "suspended") settleBy(base, resume(isHere, false))
  }

  const arrive = (): void => {
    const earlier = state.name === "suspended" ? state.earlier : new Set(unlanded())
    const dropped = resume((write) => isHere(write) && !earlier.has(write), true)
    // A GET form's link holds what was typed into the form.
    settleBy(base, dropped)
  }

  const cancelAll = (): void => {
    const dropped = resume(() => false, true)
    settleAll(dropped, Exit.succeed("cancelled"))
  }

  const isLanding = (at: string): boolean => !!state.batch && !state.batch.landed && holds(at, state.batch.writes)

  /** Someone else's navigation can take pending writes along, as a form does whose `action` shows them. */
  const noteCarried = (at: string, earlier: ReadonlySet<QueuedWrite>): void => {
    const writes = pending.filter((write) => earlier.has(write))
    if (!holds(at, writes) || holds(base, writes)) return
    for (const write of writes) write.wasSent = true
  }

  /** Takes in the router's link, if that has changed. */
  const sync = (change?: "replaced"): void => {
    const at = driver.read()
    if (at === base) return
    const isOwn = isLanding(at)
    const stayed = isOwn || (change === "replaced" && placeOf(at) === placeOf(base))
    if (isOwn) state.batch!.landed = true
    if (state.name === "suspended") noteCarried(at, state.earlier)
    base = at
    if (stayed || state.name === "suspended") publish()
    else cancelAll()
  }

  const report: Report = (change) => {
    if (state.name === "closed") return
    if (change === "navigated") {
      base = driver.read()
      return cancelAll()
    }
    if (change === "started") suspend("it ends")
    if (change === "unloading") suspend("the page is used")
    sync(change && "replaced")
    if (change === "stayed") stay()
    if (change === "arrived") arrive()
    if (change === "stale") enqueue(reload)
  }

  const enqueue = (write: Write): void => {
    const due = write.debounce > 0 ? services.now() + write.debounce : -Infinity
    // Writing the same keys again starts their debounce again.
    for (const earlier of pending) {
      if (earlier.debounce > 0 && sameText(earlier.keys, write.keys)) earlier.due = due
    }
    pending.push({ ...write, due, place: placeOf(base), wasSent: false })
    publish(applyAll([write], link))
  }

  const noteUse = (): void => {
    if (state.name === "suspended" && state.until === "the page is used") stay()
  }

  const timer = makeTimer(services, driver, sendPending, (delay) =>
    log.decision(`waiting ${Math.ceil(delay)} ms to write ${link}`),
  )
  const unsubscribe = driver.subscribe(report)

  return {
    driver,
    link() {
      const at = driver.read()
      if (at === base || isLanding(at)) return link
      return state.name === "suspended" ? withWrites(at) : at
    },
    sync: () => report("replaced"),
    add(write, callerContext) {
      if (state.name === "closed") return write.settle(Exit.succeed("cancelled"))
      if (callerContext) services.prefer(callerContext)
      noteUse()
      enqueue(write)
    },
    flush(settle) {
      noteUse()
      const last = pending.at(-1) ?? state.batch?.writes.at(-1)
      if (!last) return settle(Exit.succeed("unchanged"))
      hurry(last, settle)
      schedule()
    },
    touches: (keys) =>
      unlanded().some((write) => write.keys.some((key) => keys.includes(key))) ||
      (keys.some((key) => shallowKeys.has(key)) && !!driver.isStale?.()),
    cancel(owner) {
      const dropped = pending.filter((write) => write.owner === owner)
      if (dropped.length === 0) return "unchanged"
      pending = pending.filter((write) => write.owner !== owner)
      publish()
      settleAll(dropped, Exit.succeed("cancelled"))
      return "cancelled"
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    close() {
      unsubscribe()
      // A write that one of these cancellations sets off is cancelled too.
      do cancelAll()
      while (pending.length > 0)
      state = { name: "closed" }
    },
  }
}
