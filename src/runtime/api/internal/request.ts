import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { ApiError } from "../ApiError.js"
import type { CallOptions, Init, Method, Path } from "../options.js"
import { writeBody } from "./body.js"
import { checked, count, millis, optional, refuse } from "./check.js"
import { readHeaders } from "./headers.js"
import { checkInit } from "./init.js"
import { readPath, type Target } from "./path.js"
import { writeQuery } from "./query.js"
import type { Settings } from "./settings.js"

const methods: ReadonlyArray<Method> = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"]

/** All that decides a reply, as plain data: requests that are equal may share one. */
export interface Request extends Target {
  readonly method: Method
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | undefined
  /** The call's own, without the layer's. */
  readonly init: Init
  readonly timeout: number
  readonly retries: number
}

export const addressOf = ({ path, query }: Target): string => (query === "" ? path : `${path}?${query}`)

export const checkSchema = (field: string, schema: unknown): void => {
  if (schema !== undefined && !Schema.isSchema(schema)) refuse(field, schema, "a Schema")
}

const checkOptions = ({ base, fetch }: Settings, method: Method, options: CallOptions): void => {
  if (!URL.canParse(base.prefix) && !fetch && typeof location === "undefined") {
    throw new TypeError(
      `baseUrl: "${base.prefix}" is relative, and there is no page here. Give a whole link, or pass SvelteKit's fetch.`,
    )
  }
  if (!methods.includes(method)) refuse("method", method, `one of ${methods.join(", ")}`)
  if ((method === "GET" || method === "HEAD") && options.body !== undefined) {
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
  method: Method,
  path: Path,
  options: CallOptions,
): Effect.fn.Return<Request, ApiError> {
  yield* checked(() => checkOptions(settings, method, options))
  const body = yield* writeBody(options, settings.snake)
  return yield* checked(() => {
    const target = readPath(path)
    const retries = count("retries", options.retries ?? settings.retries, 0)
    const idempotent = options.idempotent ?? (method !== "POST" && method !== "PATCH")
    return {
      method,
      path: target.path,
      query: [target.query, writeQuery(options.query, settings.snake)].filter(Boolean).join("&"),
      headers: readHeaders(
        { accept: "application/json", "content-type": body && "application/json" },
        typeof settings.headers === "function" ? settings.headers() : settings.headers,
        options.headers,
      ),
      body,
      init: { ...options.init },
      timeout: millis("timeout", options.timeout ?? settings.timeout, "above zero"),
      retries: idempotent ? retries : 0,
    }
  })
})
