export { DecodeError, EncodeError } from "./codec/errors.js"
export * as Param from "./codec/Param.js"
export * as Search from "./codec/Search.js"
