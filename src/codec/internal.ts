/**
 * All that the rest of this package may use of the codec, beside `Param` and `Search`. Logic that needs more belongs in
 * the codec. Nothing is defined here, so a bundler takes only the files behind the names that an app reaches.
 */

// Links, values and errors.
export { DecodeError, EncodeError, recogniseAcrossCopies } from "./errors.js"
export { parseExactly } from "./parse-exactly.js"
export { mapQuery, splitLink } from "./query.js"
export { same } from "./compare.js"
export { copy, isStruct } from "./values.js"

// Reading and writing a Search's fields.
export { carry, missingFrom } from "./search/carry.js"
export type { Codec, Snapshot, Values } from "./search/codec.js"
export { type Field, sameText, writeField } from "./search/field.js"
export * as Form from "./search/form.js"
export type { Edits } from "./search/layout.js"
export { type Change, plan, planClean } from "./search/plan.js"
export { codecOf } from "./search/search.js"
export type { PatchOrFunction, ValuesOf } from "./search/types.js"

// The links of runed, svelte-query-params and sveltekit-search-params.
export { isUnparsable } from "./compat/runed/compressed.js"
export { createSearchParamsSchema } from "./compat/runed/create-schema.js"
export { runedSchema } from "./compat/runed/search.js"
export { shownDefault } from "./compat/runed/spelling.js"
export type { DateFormat, SchemaTypeConfig } from "./compat/runed/types.js"
export { textsByKey } from "./compat/svelte-query-params/query.js"
export { queryValidators, type Validators } from "./compat/svelte-query-params/search.js"
export type { Query, QueryValue, Serializer } from "./compat/svelte-query-params/types.js"
export { declareKey } from "./compat/sveltekit-search-params/declaration.js"
export { textSearch } from "./compat/sveltekit-search-params/search.js"
export { ssp } from "./compat/sveltekit-search-params/ssp.js"
export type { EncodeAndDecodeOptions } from "./compat/sveltekit-search-params/types.js"

// What the test helpers need to know of a schema.
export type { Bounds } from "./inspect/bounds.js"
export { recipeOf } from "./inspect/recipe.js"
export { lawfulRefusal } from "./inspect/refusal.js"
export { traitsOf } from "./inspect/traits.js"
export { checkLedger } from "./old-links/check.js"
export { type Precision, truncate } from "./params/precision.js"
