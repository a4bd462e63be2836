/** Checks a call's input, and builds its request. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { CurrentSave } from "../../internal/current-save.js"
import type { ApiError } from "../ApiError.js"
import type { CallOptions, Init, Method } from "../options.js"
import { checked, count, millis, optional, refuse } from "./check.js"
import { askForHeaders, readHeaders } from "./headers.js"
import { checkInit } from "./http/init.js"
import type { Target } from "./path.js"
import { writeQuery } from "./query.js"
import type { Settings } from "./settings.js"

const methods: ReadonlyArray<Method> = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"]

export interface Request extends Target {
  readonly method: Method
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | undefined
  /** The call's own, without the layer's. */
  readonly init: Init
  readonly fresh: boolean
  readonly timeout: number
  readonly retries: number
}

export const onlyReads = (method: Method): boolean => method === "GET" || method === "HEAD"

export const checkSchema = (field: string, schema: unknown): void => {
  if (schema !== undefined && !Schema.isSchema(schema)) refuse(field, schema, "a Schema")
}

export const checkOptions = ({ base, resolvesLinks }: Settings, method: Method, options: CallOptions): void => {
  if (!URL.canParse(base.prefix) && !resolvesLinks && typeof location === "undefined") {
    throw new TypeError(
      `baseUrl: "${base.prefix}" is relative, and there is no page here. Give a whole link, or pass SvelteKit's fetch.`,
    )
  }
  if (!methods.includes(method)) refuse("method", method, `one of ${methods.join(", ")}`)
  if (onlyReads(method) && options.body !== undefined) {
    throw new TypeError(`body: a ${method} cannot have one. Use query.`)
  }
  checkInit(options.init)
  checkSchema("request", options.request)
  checkSchema("response", options.response)
  optional("idempotent", options.idempotent, "boolean")
  optional("fresh", options.fresh, "boolean")
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== "function") {
    refuse("signal", options.signal, "an AbortSignal")
  }
}

export const makeRequest = Effect.fnUntraced(function* (
  settings: Settings,
  { method, path, query, body }: Pick<Request, "method" | "path" | "query" | "body">,
  options: CallOptions,
): Effect.fn.Return<Request, ApiError> {
  const timeout = yield* checked(() => millis("timeout", options.timeout ?? settings.timeout, "above zero"))
  const layerHeaders = yield* askForHeaders(settings.headers, timeout)
  // The page may be left during a save.
  const isSave = (yield* CurrentSave) !== undefined && !onlyReads(method)
  const saveInit = isSave ? { keepalive: settings.init?.keepalive ?? true } : {}
  return yield* checked(() => {
    const retries = count("retries", options.retries ?? settings.retries, 0)
    const idempotent = options.idempotent ?? (method !== "POST" && method !== "PATCH")
    return {
      method,
      path,
      query: [query, writeQuery(options.query, settings.snake)].filter(Boolean).join("&"),
      headers: readHeaders(
        { accept: "application/json", "content-type": body && "application/json" },
        layerHeaders,
        options.headers,
      ),
      body,
      init: { ...saveInit, ...options.init },
      fresh: options.fresh ?? false,
      timeout,
      retries: idempotent ? retries : 0,
    }
  })
})
