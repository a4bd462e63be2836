/** A draft that a cross-field check refused may pass once another field has changed. */
import type { Values } from "../../codec/internal.js"
import { FieldState } from "./field.svelte.js"

/** Writes the refused drafts that `passes` now takes: all together, or failing that each alone. */
export const retryDrafts = (
  states: Readonly<Record<string, FieldState>>,
  passes: (patch: Values) => boolean,
  write: (patch: Values) => unknown,
): void => {
  const drafts = Object.entries(states).flatMap(([name, state]) => {
    const draft = FieldState.refusedDraft(state)
    return draft ? [{ name, draft }] : []
  })
  const attempt = (group: typeof drafts): boolean => {
    const patch = Object.fromEntries(group.map(({ name, draft }) => [name, draft.value]))
    if (!passes(patch)) return false
    write(patch)
    for (const { draft } of group) draft.restore()
    return true
  }
  if (drafts.length === 0 || attempt(drafts) || drafts.length === 1) return
  for (const draft of drafts) attempt([draft])
}
