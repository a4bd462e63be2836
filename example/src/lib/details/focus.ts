import type { Attachment } from "svelte/attachments"

/** Moves the focus into a panel whenever `_subject` changes, and gives it back when the panel goes. */
export const borrowFocus =
  (_subject: unknown): Attachment<HTMLElement> =>
  (panel) => {
    const opener = document.activeElement
    // Nothing has the focus when a shared link has just been opened, and then the page should start from its top.
    if (opener === document.body || !(opener instanceof HTMLElement)) return
    panel.focus({ preventScroll: true })
    panel.parentElement?.scrollTo(0, 0)
    return () => {
      const { activeElement } = document
      if (activeElement === document.body || panel.contains(activeElement)) opener.focus({ preventScroll: true })
    }
  }
