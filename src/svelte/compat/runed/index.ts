export type { StandardSchemaV1 } from "effect/StandardSchema"
export { createSearchParamsSchema, type SchemaTypeConfig } from "../../../codec/internal.js"
export { resource } from "../../resource/index.js"
export { resourcePre } from "./resource.js"
export type {
  ResourceFetcher,
  ResourceFetcherRefetchInfo,
  ResourceOptions,
  ResourceReturn,
  ResourceState,
} from "./resource.js"
export type { ReturnUseSearchParams, SearchParamsOptions } from "./types.js"
export { useSearchParams } from "./use-search-params.svelte.js"
export { validateSearchParams } from "./validate-search-params.js"
