/** How `editableResource` tells the API client that a call is part of a save, without either importing the other. */
import * as Context from "effect/Context"

export interface Save {
  /** The fields that changed. */
  readonly patch: object
  /** The whole item with those changes, which is what a PUT has to send. */
  readonly value: object
}

/** Set while the Effect that `save` returned runs. Its writes must outlive the page, so they go with `keepalive`. */
export const CurrentSave = /* @__PURE__ */ Context.Reference<Save | undefined>("effect-url-state/CurrentSave", {
  defaultValue: () => undefined,
})
