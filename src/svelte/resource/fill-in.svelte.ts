/** A control that is bound to a field with no value assigns its own as it mounts. Opening an item must not save it. */
import { isFirstOption } from "../state/dom.js"

// Event handlers run outside any effect, where Svelte refuses to make one.
const isInsideEffect = (): boolean => {
  try {
    $effect.pre(() => {})
    return true
  } catch {
    return false
  }
}

export const isFillIn = (before: unknown, value: unknown): boolean => {
  if ((before !== undefined && before !== null) || typeof document === "undefined" || !isInsideEffect()) return false
  return value === "" || value === false || value === null || isFirstOption(value)
}
