/**
 * A Search is a set of fields and how a link spells them. It needs no browser and no Svelte, so pages, loads,
 * endpoints and other libraries can share one.
 */
export type { Issue } from "./errors.js"
export { pick, prefix } from "./search/combinators.js"
export { make } from "./search/make.js"
export { merge } from "./search/merge.js"
export { migrate } from "./search/migrate.js"
export { packed } from "./search/packed.js"
export type { Fields, Input, Options, Patch, Search, Values } from "./search/types.js"
export { toJsonSchema } from "./standard/to-json-schema.js"
export { toQuerySchema } from "./standard/to-query-schema.js"
export { toStandardSchema } from "./standard/to-standard-schema.js"
