export * as TestNavigation from "./TestNavigation.js"
export { arbitrary } from "./arbitrary.js"
export { checkRoundTrip } from "./round-trip.js"
