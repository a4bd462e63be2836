export * as Api from "./Api.js"
export { ApiError } from "./ApiError.js"
