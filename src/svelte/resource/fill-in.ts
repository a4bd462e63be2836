/** A control that is bound to a field with no value assigns its own as it mounts. Opening an item must not save it. */
import { isFirstOption } from "../state/dom.js"
import { isRendering } from "../state/rendering.svelte.js"

export const isFillIn = (before: unknown, value: unknown): boolean => {
  if ((before !== undefined && before !== null) || typeof document === "undefined" || !isRendering()) return false
  return value === "" || value === false || value === null || isFirstOption(value)
}
