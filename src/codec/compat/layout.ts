import type { Field } from "../search/field.js"
import { type Layout, plainLayout } from "../search/layout.js"

/** Escapes what it writes as `URLSearchParams` does, so that a value has the link that the other libraries give it. */
export const formEncodedLayout = (fields: ReadonlyArray<Field>): Layout => {
  const plain = plainLayout(fields)
  return {
    ...plain,
    splice(query, edits) {
      const encoded = [...edits].map(([field, pairs]) => [field, new URLSearchParams(pairs).toString()] as const)
      return plain.splice(query, new Map(encoded))
    },
  }
}
