/** What the queue tells Effect's logger. */
import * as Effect from "effect/Effect"
import type { Services } from "./services.js"

export interface Log {
  decision(text: string): void
  /** Also warns of the first link that is too long for some servers. */
  writing(url: string): void
}

export const makeLog = (services: Services): Log => {
  let warned = false
  const decision = (text: string): void => {
    services.fork(Effect.logDebug(`effect-url-state: ${text}`))
  }
  return {
    decision,
    writing(url) {
      if (url.length > 8000 && !warned) {
        warned = true
        const warning = `effect-url-state: the link has ${url.length} characters. Servers may refuse over 8,000.`
        services.fork(Effect.logWarning(warning))
      }
      decision(`writing ${url}`)
    },
  }
}
