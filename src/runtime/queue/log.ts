/** What the queue logs. `Effect.logDebug` would put Effect's default logger in every bundle, so this does without. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as References from "effect/References"
import type { Services } from "./services.js"

export interface Log {
  decision(text: string): void
  /** Also warns of the first link that is too long for some servers. */
  writing(url: string): void
}

/** `Logger.CurrentLoggers` without its default: the loggers that the program has provided. */
const ProvidedLoggers = Context.Service<ReadonlySet<Logger.Logger<unknown, unknown>>>("effect/Logger/CurrentLoggers")

export const makeLog = (services: Services): Log => {
  let hasWarned = false

  const log = (logLevel: "Debug" | "Warn", text: string): void => {
    const context = services.context()
    if (LogLevel.isGreaterThan(Context.get(context, References.MinimumLogLevel), logLevel)) return
    const message = `effect-url-state: ${text}`
    const loggers = Context.getOrUndefined(context, ProvidedLoggers)
    if (!loggers) return logLevel === "Warn" ? console.warn(message) : console.log(message)
    const entry = { logLevel, message: [message], cause: Cause.empty, date: services.date() }
    services.fork(Effect.withFiber((fiber) => Effect.sync(() => loggers.forEach((to) => to.log({ ...entry, fiber })))))
  }

  return {
    decision: (text) => log("Debug", text),
    writing(url) {
      if (url.length > 8000 && !hasWarned) {
        hasWarned = true
        log("Warn", `the link has ${url.length} characters. Servers may refuse over 8,000.`)
      }
      log("Debug", `writing ${url}`)
    },
  }
}
