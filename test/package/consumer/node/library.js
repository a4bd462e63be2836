// Installed as a package with copies of its own.
export { Effect, Schema } from "effect"
export * from "effect-url-state"
export * from "effect-url-state/api"
export * from "effect-url-state/testing"
