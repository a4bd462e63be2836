import * as ours from "effect-url-state/toolbelt"
import * as original from "svelte-toolbelt"

/** Each shared test runs against both, so an expectation is also a record of what the original does. */
export const libraries = [
  ["effect-url-state", ours],
  ["svelte-toolbelt", original],
]

export { original, ours }
