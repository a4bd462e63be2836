/**
 * The one queue through which every state on a layer writes. A write is an edit of the query, so the link that
 * states show is always the router's link with the unsettled writes applied in order.
 */
import type * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import { sameText } from "../codec/search/field.js"
import { makeAlarm } from "./alarm.js"
import type { Driver } from "./driver.js"
import { type Answer, answerOf, failure, type Flight, send } from "./flight.js"
import { placeOf, sameQuery } from "./link.js"
import { makeLog } from "./log.js"
import { makePace } from "./pace.js"
import { makeSurroundings } from "./surroundings.js"
import { applyAll, combine, type Outcome, settleAll, type Write } from "./write.js"

export interface Queue {
  readonly driver: Driver
  /** The link as it will be once every write has landed. Has no side effect. */
  link(): string
  /** Catches up with a change of the link that the driver did not report. */
  sync(): void
  /** Time and logs come from `context`, where it has them. */
  add(write: Write, context?: Context.Context<never>): void
  /** Sends what is pending without waiting, and reports how that ends. */
  flush(settle: Write["settle"]): void
  /** Whether a write that is not settled sets any of these keys. */
  touches(keys: ReadonlyArray<string>): boolean
  /** Drops the writes of this owner that have not been sent. */
  cancel(owner: object): Outcome
  /** The listener is called whenever `link` may have changed, and told if the user navigated. */
  subscribe(listener: (link: string, navigated: boolean) => void): () => void
  close(): void
}

interface Queued extends Write {
  due: number
}

export const makeQueue = (driver: Driver, layerContext: Context.Context<never>): Queue => {
  const listeners = new Set<(link: string, navigated: boolean) => void>()
  const surroundings = makeSurroundings(layerContext)
  const log = makeLog(surroundings)
  const pace = makePace(driver.throttle ?? true)
  /** The router's link. */
  let base = driver.read()
  let link = base
  let pending: Array<Queued> = []
  let flight: Flight<Queued> | undefined
  let closed = false

  const unsettled = (): Array<Write> => (flight && !flight.landed ? [...flight.writes, ...pending] : pending)

  /** Brings the link, the alarm and the listeners up to date with the writes. */
  const publish = (next = applyAll(unsettled(), base), navigated = false): void => {
    link = next
    schedule()
    for (const listener of [...listeners]) listener(link, navigated)
  }

  const schedule = (): void => {
    const due = pending.reduce((first, write) => Math.min(first, write.due), Infinity)
    alarm.set(flight ? Infinity : Math.max(due, pace.next()))
  }

  const depart = (): void => {
    sync("replaced")
    alarm.clear()
    const [writes, url, from] = [pending, link, base]
    pending = []
    if (sameQuery(url, from)) {
      publish()
      return settleAll(writes, Exit.succeed("unchanged"))
    }
    log.writing(url)
    pace.spend(surroundings.now())
    const own = (flight = { url, writes, abort: new AbortController() })
    surroundings.fork(send(driver, own), { signal: own.abort.signal }).addObserver((exit) => {
      // Catching up can find that the user has left, which ends the flight.
      if (flight === own) sync("replaced")
      if (flight === own) arrive(own, answerOf(url, exit), base !== from)
    })
  }

  const arrive = ({ url, writes, landed }: Flight<Queued>, answer: Answer, moved: boolean): void => {
    flight = undefined
    // Chromium drops a history call past its rate limit without an error, so only the link itself tells.
    const refused = answer === "unsure" && !landed && !moved
    if (pace.retry(refused, surroundings.now())) {
      log.decision(`the browser refused ${url}`)
      pending.unshift(...writes)
      return publish()
    }
    publish()
    if (landed) settleAll(writes, Exit.succeed("committed"))
    else if (refused) settleAll(writes, Exit.fail(failure(url, "the browser kept refusing.")))
    else settleAll(writes, typeof answer === "string" ? Exit.succeed("cancelled") : Exit.fail(answer))
  }

  /** The writes belonged to a history entry that the user is leaving. */
  const abandon = (): void => {
    const [left, dropped] = [flight, pending]
    flight = undefined
    pending = []
    if (left || dropped[0]) log.decision(`a navigation to ${base} cancelled the pending writes`)
    left?.abort.abort()
    publish(base, true)
    settleAll(left?.writes ?? [], Exit.succeed(left?.landed ? "committed" : "cancelled"))
    settleAll(dropped, Exit.succeed("cancelled"))
  }

  const isLanding = (at: string): boolean =>
    !!flight && !flight.landed && placeOf(at) === placeOf(base) && sameQuery(applyAll(flight.writes, at), at)

  const sync = (change?: "navigated" | "replaced"): void => {
    const at = driver.read()
    if (at === base && change !== "navigated") return
    const own = change !== "navigated" && isLanding(at)
    const stayed = own || (change === "replaced" && placeOf(at) === placeOf(base))
    if (own) flight!.landed = true
    base = at
    if (stayed) publish()
    else abandon()
  }

  const alarm = makeAlarm(surroundings, driver, depart, (delay) =>
    log.decision(`waiting ${Math.ceil(delay)} ms to write ${link}`),
  )
  const unsubscribe = driver.subscribe(sync)

  return {
    driver,
    link() {
      const at = driver.read()
      return at === base || isLanding(at) ? link : at
    },
    sync: () => sync("replaced"),
    add(write, callerContext) {
      if (closed) return write.settle(Exit.succeed("cancelled"))
      if (callerContext) surroundings.adopt(callerContext)
      const due = write.debounce ? surroundings.now() + write.debounce : -Infinity
      // Writing the same keys again starts their debounce again.
      for (const earlier of pending) if (earlier.debounce && sameText(earlier.keys, write.keys)) earlier.due = due
      pending.push({ ...write, due })
      publish(applyAll([write], link))
    },
    flush(settle) {
      const writes = pending[0] ? pending : flight?.writes
      if (!writes) return settle(Exit.succeed("unchanged"))
      const options = combine([])
      writes.push({ owner: {}, edit: (query) => query, keys: [], debounce: 0, due: -Infinity, options, settle })
      schedule()
    },
    touches: (keys) => unsettled().some((write) => write.keys.some((key) => keys.includes(key))),
    cancel(owner) {
      const dropped = pending.filter((write) => write.owner === owner)
      if (!dropped[0]) return "unchanged"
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
      closed = true
      unsubscribe()
      abandon()
    },
  }
}
