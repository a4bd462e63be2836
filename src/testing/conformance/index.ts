import { promises } from "./promises.js"
import { inSession } from "./session.js"
import type { ConformanceCase, ConformanceRouter } from "./types.js"

export type { ConformanceCase, ConformanceRouter }

/**
 * The runtime's promises as cases for any test runner, to run one at a time against your own layer. `open` gives a
 * router at the link that a case starts from. With `readOnly`, the cases that need a write to land are left out.
 *
 * @example
 * for (const { name, run } of navigationConformance(openMyRouter)) test(name, run)
 */
export const navigationConformance = (
  open: (url: string) => ConformanceRouter | PromiseLike<ConformanceRouter>,
  options: { readonly readOnly?: boolean } = {},
): ReadonlyArray<ConformanceCase> =>
  promises(!!options.readOnly).map(([name, start, check]) => ({
    name,
    run: async () => inSession(await open(start), check),
  }))
