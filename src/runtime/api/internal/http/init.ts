/** The options that go to `fetch` as they are. */
import * as Predicate from "effect/Predicate"
import type { Init } from "../../options.js"
import { refuse } from "../check.js"

const ownedByTheCall = ["method", "headers", "body", "signal"]

export const checkInit = (init: Init | undefined): void => {
  if (init === undefined) return
  if (!Predicate.isObject(init)) return refuse("init", init, "an object of fetch's options")
  const taken = ownedByTheCall.find((name) => Reflect.get(init, name) !== undefined)
  if (taken) throw new TypeError(`init.${taken}: the call sets this itself. Pass it outside init.`)
}

/** Browsers refuse a `keepalive` request that would bring the bodies of those in flight past this many bytes. */
const keepaliveLimit = 65_536

export interface Reservation {
  readonly init: Init
  readonly release: () => void
}

/** Gives a function that keeps `keepalive` for a body that fits beside those in flight, and drops it otherwise. */
export const makeKeepaliveQuota = (): ((init: Init, body: string | undefined) => Reservation) => {
  let used = 0
  return (init, body) => {
    const size = init.keepalive ? new TextEncoder().encode(body).length : 0
    if (used + size > keepaliveLimit) return { init: { ...init, keepalive: false }, release: () => {} }
    used += size
    const release = (): void => {
      used -= size
    }
    return { init, release }
  }
}
