/** Finds a component's layer, and keeps it built for as long as a component or a write needs it. */
import type * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import { getContext, onDestroy, setContext, untrack } from "svelte"
import type { Navigation } from "../../runtime/Navigation.js"
import type { Queue } from "../../runtime/queue/types.js"
import { identityOf, Key, key, queueOf } from "../../runtime/internal/service.js"
import { perDocument } from "./per-document.js"

export const inBrowser: boolean = typeof window !== "undefined"

export interface BuiltLayer {
  readonly runtime: ManagedRuntime.ManagedRuntime<Navigation, never>
  readonly queue: Queue
  /** Keeps the layer built until the returned function is called. */
  hold(this: void): () => void
}

/** Builds the layer, and closes it when the last of those who held it lets go. */
const build = (layer: Layer.Layer<Navigation>, onClose?: () => void): BuiltLayer => {
  const runtime = ManagedRuntime.make(layer)
  let holders = 0
  let isOpen = true
  const release = (): void => {
    holders--
    if (holders > 0 || !isOpen) return
    isOpen = false
    onClose?.()
    void runtime.dispose()
  }
  return {
    runtime,
    queue: queueOf(untrack(() => runtime.runSync(Key))),
    hold() {
      holders++
      // A moment later, so that a write during unmounting and the next page's components still find it.
      return () => queueMicrotask(release)
    },
  }
}

/** In a browser, everyone who asks for the same layer shares its queue. */
const shared = (layer: Layer.Layer<Navigation>): BuiltLayer => {
  const built = perDocument("layers", () => new Map<unknown, BuiltLayer>())
  const identity = identityOf(layer)
  const known = built.get(identity) ?? build(layer, () => built.delete(identity))
  built.set(identity, known)
  return known
}

/** On the server each request builds its own, which ends with the render. */
const forRequest = (layer: Layer.Layer<Navigation>): BuiltLayer => {
  const built = build(layer)
  const release = built.hold()
  try {
    onDestroy(release)
  } catch {
    // Outside a component there is no render to end, so the layer lasts as long as its caller.
  }
  return built
}

/** Gives the built layer, and builds it again for a write that comes after all its components have gone. */
export type Source = () => BuiltLayer

export const sourceOf = (layer: Layer.Layer<Navigation>): Source => {
  if (inBrowser) return () => shared(layer)
  const built = forRequest(layer)
  return () => built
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
