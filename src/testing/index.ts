export * as TestNavigation from "./TestNavigation.js"
export { arbitrary } from "./arbitrary.js"
export { checkRoundTrip } from "./round-trip.js"
export { type ConformanceCase, type ConformanceRouter, navigationConformance } from "./conformance/index.js"
