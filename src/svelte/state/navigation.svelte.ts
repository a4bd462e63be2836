/** Finds a component's layer, and keeps it built for as long as a component or a write needs it. */
import type * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import { getContext, setContext, untrack } from "svelte"
import type { Navigation } from "../../runtime/Navigation.js"
import type { Queue } from "../../runtime/queue/types.js"
import { Key, key, queueOf } from "../../runtime/service.js"

export const inBrowser: boolean = typeof window !== "undefined"

export interface Lease {
  readonly runtime: ManagedRuntime.ManagedRuntime<Navigation, never>
  readonly queue: Queue
  /** Keeps the layer built until the returned function is called. */
  hold(this: void): () => void
}

// Only ever filled in the browser: on the server, each request builds its own.
const leases = new WeakMap<Layer.Layer<Navigation>, Lease>()

/** The built layer. Everyone who asks for the same one shares its queue. */
const leaseOf = (layer: Layer.Layer<Navigation>): Lease => {
  const known = leases.get(layer)
  if (known) return known
  const runtime = ManagedRuntime.make(layer)
  let holders = 0
  const lease: Lease = {
    runtime,
    queue: queueOf(untrack(() => runtime.runSync(Key))),
    hold() {
      holders++
      // A moment later, so that a write during unmounting and the next page's components still find it.
      return () =>
        queueMicrotask(() => {
          if (--holders || leases.get(layer) !== lease) return
          leases.delete(layer)
          void runtime.dispose()
        })
    },
  }
  if (inBrowser) leases.set(layer, lease)
  return lease
}

/** Gives the built layer, and builds it again for a write that comes after all its components have gone. */
export type Source = () => Lease

export const sourceOf = (layer: Layer.Layer<Navigation>): Source => {
  const first = leaseOf(layer)
  return () => (inBrowser ? leaseOf(layer) : first)
}

export const providedSource = (): Source | undefined => {
  try {
    return getContext<Source | undefined>(key)
  } catch {
    // Under a bare $effect.root there is no component, and so no context.
    return undefined
  }
}

/**
 * Makes a layer the `Navigation` of this component and those inside it. The runtime that it returns runs effects on
 * that same layer.
 *
 * @example
 * provideNavigation(Navigation.layerHash)
 */
export const provideNavigation = <R>(
  layer: Layer.Layer<Navigation | R>,
): ManagedRuntime.ManagedRuntime<Navigation | R, never> => {
  const { runtime, hold } = setContext(key, sourceOf(layer))()
  $effect.pre(hold)
  return runtime as ManagedRuntime.ManagedRuntime<Navigation | R, never>
}
