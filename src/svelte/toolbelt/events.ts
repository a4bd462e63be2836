import { on } from "svelte/events"

type OneOrMany<T> = T | readonly T[]
type Options = boolean | AddEventListenerOptions

const toArray = <T>(value: OneOrMany<T>): readonly T[] => (Array.isArray(value) ? value : [value]) as readonly T[]

/**
 * Listens for one or more events on one or more targets, and returns the function that stops listening.
 *
 * @example
 * $effect(() => addEventListener(window, ["online", "offline"], () => (online = navigator.onLine)))
 */
export function addEventListener<Name extends keyof WindowEventMap>(
  target: Window | null | undefined,
  event: OneOrMany<Name>,
  handler: (this: Window, event: WindowEventMap[Name]) => unknown,
  options?: Options,
): () => void
export function addEventListener<Name extends keyof DocumentEventMap>(
  target: Document | null | undefined,
  event: OneOrMany<Name>,
  handler: (this: Document, event: DocumentEventMap[Name]) => unknown,
  options?: Options,
): () => void
export function addEventListener<Name extends string>(
  target: OneOrMany<EventTarget | null | undefined>,
  event: OneOrMany<Name>,
  handler: (event: Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Event) => unknown,
  options?: Options,
): () => void
export function addEventListener(
  targets: OneOrMany<EventTarget | null | undefined>,
  events: OneOrMany<string>,
  handler: (event: never) => unknown,
  options?: Options,
): () => void {
  const settings = typeof options === "boolean" ? { capture: options } : options
  // Svelte delegates `onclick` and its kin to the root. Its `on` keeps them in bubbling order with this listener.
  const removers = toArray(targets).flatMap((target) =>
    target ? toArray(events).map((event) => on(target, event, handler as EventListener, settings)) : [],
  )
  return () => {
    for (const remove of removers) remove()
  }
}
