/**
 * The one queue through which every state on a layer writes. A write is an edit of the query, so the link that
 * states show is always the router's link with the unsettled writes applied in order.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { sameText } from "../codec/search/field.js"
import type { Driver } from "./driver.js"
import { NavigationError } from "./errors.js"
import { placeOf, sameQuery } from "./link.js"
import { makePace } from "./pace.js"
import { applyAll, combine, type Outcome, send, settleAll, type Write } from "./write.js"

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

interface Timer {
  readonly at: number
  sleep?: Fiber.Fiber<void>
}

interface Flight {
  readonly writes: Array<Queued>
  readonly abort: AbortController
  landed?: boolean
}

export const makeQueue = (driver: Driver, layerContext: Context.Context<never>): Queue => {
  const listeners = new Set<(link: string, navigated: boolean) => void>()
  const pace = makePace(driver.throttle ?? true)
  let context = layerContext
  let base = driver.read()
  let link = base
  let pending: Array<Queued> = []
  let flight: Flight | undefined
  let timer: Timer | undefined
  let warned = false
  let closed = false

  const run = <A, E>(effect: Effect.Effect<A, E>, options?: Effect.RunOptions): Fiber.Fiber<A, E> =>
    Effect.runForkWith(context)(effect, options)
  const log = (decision: string): unknown => run(Effect.logDebug(`effect-url-state: ${decision}`))
  const now = (): number => Number(Context.get(context, Clock.Clock).monotonicTimeNanosUnsafe()) / 1e6

  const unsettled = (): Array<Write> => (flight && !flight.landed ? [...flight.writes, ...pending] : pending)

  /** Brings the link, the timer and the listeners up to date with the writes. */
  const publish = (next = applyAll(unsettled(), base), navigated = false): void => {
    link = next
    schedule()
    for (const listener of [...listeners]) listener(link, navigated)
  }

  const schedule = (): void => {
    const due = pending.reduce((first, write) => Math.min(first, write.due), Infinity)
    const at = flight ? Infinity : Math.max(due, pace.next())
    if (at === timer?.at) return
    const old = timer
    const own: Timer | undefined = (timer = at < Infinity ? { at } : undefined)
    old?.sleep?.interruptUnsafe()
    if (!own) return
    const leave = (): unknown => timer === own && depart()
    const wake = (): unknown => timer === own && (driver.ready ? driver.ready().then(leave, leave) : leave())
    const delay = at - now()
    // With nothing to wait for, a microtask still gathers the other writes of this tick.
    if (delay <= 0) return queueMicrotask(wake)
    log(`waiting ${Math.ceil(delay)} ms to write ${link}`)
    own.sleep = run(Effect.sleep(delay))
    own.sleep.addObserver(wake)
  }

  const depart = (): void => {
    sync("replaced")
    timer = undefined
    const writes = pending
    const url = link
    pending = []
    if (sameQuery(url, base)) {
      publish()
      return settleAll(writes, Exit.succeed("unchanged"))
    }
    if (url.length > 8000 && !warned) {
      warned = true
      run(Effect.logWarning(`effect-url-state: the link has ${url.length} characters. Servers may refuse over 8,000.`))
    }
    log(`writing ${url}`)
    pace.spend(now())
    const own: Flight = (flight = { writes, abort: new AbortController() })
    const { signal } = own.abort
    const from = base
    run(send(driver, url, writes, signal), { signal }).addObserver((exit) => {
      if (flight === own) sync("replaced")
      if (flight === own) arrive(own, url, Exit.isSuccess(exit) ? exit.value : "cancelled", base !== from)
    })
  }

  const arrive = ({ writes, landed }: Flight, url: string, result: unknown, moved: boolean): void => {
    flight = undefined
    // Chromium drops a history call past its rate limit without an error, so only the link itself tells.
    const refused = !landed && !moved && result === undefined
    if (pace.retry(refused, now())) {
      log(`the browser refused ${url}`)
      pending.unshift(...writes)
      return publish()
    }
    publish()
    if (landed) return settleAll(writes, Exit.succeed("committed"))
    if (!refused && !(result instanceof NavigationError)) return settleAll(writes, Exit.succeed("cancelled"))
    const message = `Could not write ${url}: the browser kept refusing.`
    settleAll(writes, Exit.fail((result as NavigationError) ?? new NavigationError({ url, message, cause: undefined })))
  }

  /** The writes belonged to a history entry that the user is leaving. */
  const abandon = (): void => {
    const [left, dropped] = [flight, pending]
    flight = undefined
    pending = []
    if (left || dropped[0]) log(`a navigation to ${base} cancelled the pending writes`)
    left?.abort.abort()
    publish(base, true)
    settleAll(left?.writes ?? [], Exit.succeed(left?.landed ? "committed" : "cancelled"))
    settleAll(dropped, Exit.succeed("cancelled"))
  }

  const isLanding = (at: string): boolean =>
    !!flight && !flight.landed && placeOf(at) === placeOf(base) && sameQuery(applyAll(flight.writes, at), at)

  const sync = (change?: unknown): void => {
    const at = driver.read()
    if (at === base && change !== "navigated") return
    const own = change !== "navigated" && isLanding(at)
    const stayed = own || (change === "replaced" && placeOf(at) === placeOf(base))
    if (own) flight!.landed = true
    base = at
    if (stayed) publish()
    else abandon()
  }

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
      if (callerContext) context = Context.merge(layerContext, callerContext)
      const due = write.debounce ? now() + write.debounce : -Infinity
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
