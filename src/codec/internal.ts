/** All that the rest of this package may use of the codec, beside `Param` and `Search`. */
export { mapQuery, splitLink } from "./query.js"
export { carry, missingFrom } from "./search/carry.js"
export type { Codec } from "./search/codec.js"
export { sameText } from "./search/field.js"
export { codecOf } from "./search/search.js"
