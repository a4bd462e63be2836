/**
 * Schemas for what links need and plain Schemas do not say: defaults, days, short ids, compression, older formats.
 * Each is a real Schema, to be piped, checked and branded, and to be used in arrays and structs.
 */
export { Base36BigInt } from "./params/big-id.js"
export { brackets } from "./params/brackets.js"
export { compressed } from "./params/compressed.js"
export { LocalDate, UtcDate } from "./params/day.js"
export { withDefault } from "./params/default.js"
export { delimited } from "./params/delimited.js"
export { Flag } from "./params/flag.js"
export { json } from "./params/json.js"
export { LocalDateTime } from "./params/local-date-time.js"
export { lzString } from "./params/lz-string.js"
export { oneOf } from "./params/one-of.js"
export type { Respelled } from "./params/param.js"
export { Index } from "./params/position.js"
export { Base36, radix } from "./params/radix.js"
export { required } from "./params/required.js"
export { sort } from "./params/sort.js"
export { UnixMillis, UnixSeconds } from "./params/unix.js"
export { fromStandard } from "./standard/from-standard.js"
