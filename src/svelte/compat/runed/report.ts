import { isUnparsable } from "../../../codec/internal.js"
import type { Issue } from "../../../codec/Search.js"
import { warn } from "../shared/warn.js"

/** Tells the console of an issue. For data that decompresses to no JSON, runed logs an error with these words. */
export const report = (issue: Issue): void => {
  if (isUnparsable(issue)) console.error("Failed to parse decompressed data", new SyntaxError(issue.message))
  else warn(issue)
}
