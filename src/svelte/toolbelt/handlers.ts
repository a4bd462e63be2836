import type { ReadableBox } from "./box-types.js"
import { isBox } from "./internal/boxes.svelte.js"

/**
 * A function that handles an event.
 *
 * @example
 * const close: EventCallback<KeyboardEvent> = (event) => (open &&= event.key !== "Escape")
 */
export type EventCallback<E extends Event = Event> = (event: E) => void

type Handler<E, Target> = ((this: Target, event: E) => void) | null | undefined

/**
 * Joins event handlers, plain or boxed, into one that calls them in order until the event's default is prevented.
 *
 * @example
 * const onclick = composeHandlers(props.onclick, () => (page.current += 1))
 */
export function composeHandlers<E extends Event = Event, Target extends Element = Element>(
  ...handlers: Array<Handler<E, Target> | ReadableBox<Handler<E, Target>>>
): EventCallback<E>
export function composeHandlers(...handlers: unknown[]): (...args: unknown[]) => void {
  return function (this: unknown, ...args) {
    // A component may call an `on…` prop with any arguments, or with none.
    const event = args[0] as Partial<Event> | null | undefined
    for (const entry of handlers) {
      if (event?.defaultPrevented) return
      const handler = isBox(entry) ? entry.current : entry
      if (typeof handler === "function") handler.apply(this, args)
    }
  }
}

/**
 * Joins callbacks into one that calls them all in order with its arguments, skipping what is not a function.
 *
 * @example
 * const stop = executeCallbacks(stopKeys, stopPointer)
 */
export function executeCallbacks<Callbacks extends unknown[]>(...callbacks: Callbacks): (...args: unknown[]) => void {
  return (...args) => {
    for (const callback of callbacks) {
      if (typeof callback === "function") Reflect.apply(callback, undefined, args)
    }
  }
}
