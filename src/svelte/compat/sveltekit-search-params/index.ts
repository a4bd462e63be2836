export { queryParameters } from "./query-parameters.js"
export { ssp } from "./ssp.js"
export type { EncodeAndDecodeOptions, NavigationOptions } from "./types.js"
