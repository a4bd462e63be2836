import { clsx } from "clsx"
import { composeHandlers, executeCallbacks } from "./handlers.js"
import { mergeStyles } from "./internal/declarations.js"
import type { MergedProps } from "./merged-props.js"

const isPresent = (value: unknown): boolean => value !== undefined && value !== null

function mergeValues(key: string | symbol, values: unknown[]): unknown {
  const present = values.filter(isPresent)
  if (key === "class" && present.length > 0) return clsx(present)
  if (key === "style" && present.length > 0) {
    // Text that needs no merging stays as written, fallback declarations included.
    if (present.length === 1 && typeof present[0] === "string") return present[0]
    return mergeStyles(present).join(" ")
  }
  return values.reduce((earlier, later) => {
    if (later === undefined) return earlier
    if (typeof key === "symbol" || typeof earlier !== "function" || typeof later !== "function") return later
    return /^on[a-z]/.test(key)
      ? composeHandlers(earlier as EventListener, later as EventListener)
      : executeCallbacks(earlier, later)
  })
}

/**
 * Merges sets of props: functions are chained, classes and styles are joined, and otherwise the last defined value wins.
 *
 * @example
 * const props = $derived(mergeProps(rest, { class: "pager", onclick: next }, attachRef(button)))
 */
export function mergeProps<Sources extends Array<object | null | undefined>>(...sources: Sources): MergedProps<Sources>
export function mergeProps(...sources: Array<object | null | undefined>): object {
  const valuesByKey = new Map<string | symbol, unknown[]>()
  for (const source of sources) {
    const props: Record<string | symbol, unknown> = { ...source }
    for (const key of Reflect.ownKeys(props)) valuesByKey.set(key, [...(valuesByKey.get(key) ?? []), props[key]])
  }

  const merged = Object.fromEntries([...valuesByKey].map(([key, values]) => [key, mergeValues(key, values)]))
  // These count by their presence, and on some elements Svelte would write a false one as the text "false".
  if (merged.hidden === false) delete merged.hidden
  if (merged.disabled === false) delete merged.disabled
  return merged
}
