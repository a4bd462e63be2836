export { createUseQueryParams } from "./create.js"
export type { QueryHelpers, UseQueryHook } from "./types.js"
