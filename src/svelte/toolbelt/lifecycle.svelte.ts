import { untrack } from "svelte"
import type { Getter } from "./box-types.js"

/**
 * Calls back once when the component or effect root has mounted, and calls a returned function when it is destroyed.
 *
 * @example
 * onMountEffect(() => input.current?.focus())
 */
export function onMountEffect(callback: () => void): void {
  $effect(() => untrack(callback))
}

/**
 * Calls back when the component or effect root is destroyed, and never on the server.
 *
 * @example
 * onDestroyEffect(() => clearTimeout(timer))
 */
export function onDestroyEffect(callback: () => void): void {
  $effect(() => callback)
}

/**
 * Calls back after mounting and whenever the state that a getter reads changes, without tracking the callback's reads.
 *
 * @example
 * useOnChange(() => params.page, () => list.scrollTo(0, 0))
 */
export function useOnChange<T>(get: Getter<T>, onChange: (value: T, previous: T | undefined) => void): void {
  let last: T | undefined
  $effect(() => {
    const previous = last
    const value = get()
    last = value
    return untrack(() => onChange(value, previous))
  })
}
