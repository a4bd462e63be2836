/**
 * A client for one JSON API. `layer` holds the address and the policies; every call is an Effect that
 * decodes its reply with a Schema and fails with an `ApiError`.
 */
export { type Collection, collection } from "./collection.js"
export { cancelAll, clearCache, type Client, layer, layerHttpClient } from "./client.js"
export { del, get, patch, post, put, request } from "./methods.js"
export type { CallOptions, Options, Path } from "./options.js"
export type { Page } from "./page.js"
export { search } from "./search.js"
