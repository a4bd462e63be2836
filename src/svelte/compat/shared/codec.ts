/** All that the compat entries take from the codec. */
export type { Issue } from "../../../codec/errors.js"
export { defaultLimits } from "../../../codec/limits.js"
export { oneOf } from "../../../codec/params/one-of.js"
export type { Pure } from "../../../codec/params/param.js"
export { parseExactly } from "../../../codec/parse-exactly.js"
export { escape, splitLink, unescapeOrKeep } from "../../../codec/query.js"
export { defaultOf } from "../../../codec/search/absence.js"
export type { Definition, Snapshot, Values } from "../../../codec/search/codec.js"
export type { CrossCheck } from "../../../codec/search/cross-checks.js"
export {
  escapeKey,
  type Field,
  joinRaw,
  type Raw,
  readField,
  refusal,
  rewrite,
  sameText,
  spell,
  unreadable,
} from "../../../codec/search/field.js"
export { type Layout, plainLayout } from "../../../codec/search/layout.js"
export { make } from "../../../codec/search/make.js"
export { packWith } from "../../../codec/search/packed.js"
export { codecOf, fromDefinition } from "../../../codec/search/search.js"
export type { Fields, Search } from "../../../codec/search/types.js"
export { isDate, readDate } from "../../../codec/spelling/date.js"
export { representationOf } from "../../../codec/spelling/declaration.js"
export { parseJson, stringifyJson } from "../../../codec/spelling/json-text.js"
export { json } from "../../../codec/spelling/json.js"
export { writeItems } from "../../../codec/spelling/list.js"
export { lzCompressed } from "../../../codec/spelling/lz.js"
export { readNumber } from "../../../codec/spelling/number.js"
export { asynchronous, chain, faultOf, parser } from "../../../codec/spelling/parser.js"
export { readBoolean, string } from "../../../codec/spelling/primitives.js"
export {
  Fault,
  isFault,
  loneSurrogate,
  quote,
  type Spelling,
  type Text,
  tooLarge,
} from "../../../codec/spelling/spelling.js"
export { through } from "../../../codec/standard/from-standard.js"
export { type Sides, sidesOf, translate as translateShape } from "../../../codec/standard/introspect.js"
export { same } from "../../../codec/standard/reverse.js"
export * as Shapes from "../../../codec/standard/shapes.js"
export { isStandard, pathOf, Rejection, validate } from "../../../codec/standard/validate.js"
export { type Ark, inputOf, isArk, rootOf } from "../../../codec/standard/vendors/arktype.js"
export { jsonSchemaOf, jsonShape } from "../../../codec/standard/vendors/json-schema.js"
export { actionsOf, changesOutput, isValibot, type Valibot } from "../../../codec/standard/vendors/valibot.js"
export { isZod, type Zod } from "../../../codec/standard/vendors/zod.js"
export { isZod3, type Zod3 } from "../../../codec/standard/vendors/zod3.js"
export { copy, isStruct, sameKind } from "../../../codec/values.js"
