import { untrack } from "svelte"
import { createAttachmentKey } from "svelte/attachments"
import type { Box, Getter, WritableBox } from "./box-types.js"
import { onDestroyEffect } from "./lifecycle.svelte.js"

/**
 * Props to spread on an element, which hand it to a box or a function, and `null` once it has left the document.
 *
 * @example
 * const input = box<HTMLInputElement | null>(null)
 * // <input {...attachRef(input)} />
 */
export function attachRef<T extends EventTarget = Element>(
  ref: WritableBox<T | null> | ((node: T | null) => void),
  onChange?: (node: T | null) => void,
): { [key: symbol]: (node: T) => () => void } {
  let latest: T | null = null

  const assign = (node: T | null): void => {
    latest = node
    if (typeof ref === "function") ref(node)
    else ref.current = node
    onChange?.(node)
  }

  const release = (node: T): void => {
    // Svelte also detaches when spread props are rebuilt. Clearing the ref then would loop if those props read it.
    if ("isConnected" in node && node.isConnected) return
    // An element that leaves with a transition goes after its successor has taken the ref.
    const holder = typeof ref === "function" ? latest : ref.current
    if (holder === node || holder === null) assign(null)
  }

  return {
    [createAttachmentKey()]: (node: T) => {
      untrack(() => assign(node))
      return () => untrack(() => release(node))
    },
  }
}

interface UseRefByIdProps {
  /** The element's `id` attribute. */
  id: Box<string>
  /** Receives the element, or `null` if there is none. */
  ref: WritableBox<HTMLElement | null>
  /** Reads further state whose change calls for a new search, such as the condition that renders the element. */
  deps?: Getter<unknown> | undefined
  /** Called each time `ref` is assigned. */
  onRefChange?: ((node: HTMLElement | null) => void) | undefined
  /** Where to search, if not in `document`. */
  getRootNode?: Getter<Document | ShadowRoot | undefined> | undefined
}

/**
 * Keeps a box pointing at the element with a given id, until the component is destroyed.
 *
 * @example
 * const ref = box<HTMLElement | null>(null)
 * useRefById({ id: box("results"), ref, deps: () => open })
 */
export function useRefById({ id, ref, deps, onRefChange, getRootNode }: UseRefByIdProps): void {
  const assign = (node: HTMLElement | null): void => {
    ref.current = node
    onRefChange?.(node)
  }

  $effect(() => {
    deps?.()
    const node = (getRootNode?.() ?? document).getElementById(id.current)
    untrack(() => assign(node))
  })
  onDestroyEffect(() => assign(null))
}
