/** The keys that a definition takes up in a link. */
import type { Definition } from "./codec.js"
import type { Field } from "./field.js"

export const keysOf = ({ key, aliases, pack }: Field): Array<string> => [key, ...aliases, ...(pack ? [pack.key] : [])]

/** A definition, and then all the earlier ones that it migrates from. */
export const versionsOf = (definition: Definition): Array<Definition> => [
  definition,
  ...(definition.migrations ?? []).flatMap(({ old }) => versionsOf(old)),
]
