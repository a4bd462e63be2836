import * as Predicate from "effect/Predicate"
import type { Options } from "../options.js"
import { count, millis, optional, refuse } from "./check.js"
import { readHeaders } from "./headers.js"
import { checkInit } from "./http/init.js"
import { type Base, readBase } from "./path.js"

/** The layer's options, checked and with their defaults. Times are in milliseconds. */
export interface Settings extends Pick<Options, "headers" | "fetch" | "init" | "onError" | "editKeys"> {
  readonly base: Base
  /** Whether a relative `baseUrl` can work without a page. */
  readonly resolvesLinks: boolean
  readonly shared: boolean
  readonly timeout: number
  readonly retries: number
  readonly backoff: number
  readonly snake: boolean
  readonly cache: { readonly timeToLive: number; readonly capacity: number } | undefined
}

const storageMethods = ["getItem", "setItem", "removeItem"] as const

export const readSettings = (options: Options): Settings => {
  if (!Predicate.isObject(options)) refuse("options", options, "an object with a baseUrl")
  const { wireCase, headers, fetch, init, onError, cache, editKeys } = options
  if (wireCase !== undefined && wireCase !== "snake") refuse("wireCase", wireCase, '"snake"')
  if (typeof headers !== "function") readHeaders(headers)
  optional("fetch", fetch, "function")
  checkInit(init)
  optional("shared", options.shared, "boolean")
  optional("onError", onError, "function")
  if (cache !== undefined && !Predicate.isObject(cache)) refuse("cache", cache, "an object with a timeToLive")
  if (editKeys !== undefined && !storageMethods.every((name) => typeof editKeys?.[name] === "function")) {
    refuse("editKeys", editKeys, "a store with getItem, setItem and removeItem")
  }
  return {
    base: readBase(options.baseUrl),
    resolvesLinks: fetch !== undefined,
    shared: options.shared ?? true,
    timeout: millis("timeout", options.timeout ?? 30_000, "above zero"),
    retries: count("retries", options.retries ?? 3, 0),
    backoff: millis("backoff", options.backoff ?? 300, "of zero or more"),
    snake: wireCase === "snake",
    cache: cache && {
      timeToLive: millis("cache.timeToLive", cache.timeToLive, "of zero or more"),
      capacity: count("cache.capacity", cache.capacity ?? 100, 1),
    },
    headers,
    fetch,
    init,
    onError,
    editKeys,
  }
}
