export { type EncodeAndDecodeOptions, ssp } from "../../../codec/internal.js"
export { queryParameters } from "./query-parameters.js"
export type { NavigationOptions } from "./types.js"
