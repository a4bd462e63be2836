/** The moments at which the user or the network leaves the page, or comes back to it. */
import { on } from "svelte/events"

type PageEvent = "hidden" | "focused" | "online" | "exit"

/** Gives the function that stops listening. */
export const onPageEvents = (handlers: Partial<Record<PageEvent, () => void>>): (() => void) => {
  const stops = [
    on(document, "visibilitychange", () => handlers[document.visibilityState === "hidden" ? "hidden" : "focused"]?.()),
    on(window, "focus", () => handlers.focused?.()),
    on(window, "online", () => handlers.online?.()),
    on(window, "pagehide", () => handlers.exit?.()),
  ]
  return () => stops.forEach((stop) => stop())
}
