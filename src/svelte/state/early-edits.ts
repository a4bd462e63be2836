/** What the user entered before hydration, which Svelte overwrites as it spreads attributes on a control. */
import { isEdited } from "./dom.js"

export type Control = HTMLInputElement | HTMLSelectElement

/** For each control that has been looked at, the function that puts its edit back, if it had one. */
const edits = new WeakMap<Element, (() => void) | undefined>()

const remember = (control: Control): (() => void) => {
  if (control instanceof HTMLSelectElement) {
    const chosen = [...control.options].filter(({ selected }) => selected)
    return () => {
      for (const option of control.options) option.selected = chosen.includes(option)
    }
  }
  const { value, checked } = control
  return () => Object.assign(control, { value, checked })
}

/** After Back, the browser fills a form as it was left, which is no edit of this entry's link. */
const wasRestored = (): boolean =>
  performance.getEntriesByType("navigation").some((entry) => "type" in entry && entry.type === "back_forward")

/** Notes the edits in the controls with this name. */
export const noteEarlyEdits = (name: string): void => {
  if (typeof document === "undefined") return
  for (const control of document.getElementsByName(name)) {
    if (edits.has(control) || !(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) continue
    edits.set(control, isEdited(control) && !wasRestored() ? remember(control) : undefined)
  }
}

/** Puts a control's edit back, and tells whether there was one. */
export const takeEarlyEdit = (control: Control): boolean => {
  const restore = edits.get(control)
  edits.set(control, undefined)
  restore?.()
  return restore !== undefined
}
