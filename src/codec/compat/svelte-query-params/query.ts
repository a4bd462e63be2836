/** The link's keys as text, for `raw` and for a validator of the whole query. */
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { defaultLimits } from "../../limits.js"
import { splitLink } from "../../query.js"
import type { Values } from "../../search/codec.js"
import { type Fault, isFault } from "../../spelling/spelling.js"
import { pathOf, Rejection, validate } from "../../standard/validate.js"
import type { Query, QueryValue } from "./types.js"

export const textsByKey = (link: string): Query => {
  const groups = new Map<string, Array<string>>()
  for (const [key, text] of new URLSearchParams(`?${splitLink(link)[1]}`)) {
    const texts = groups.get(key)
    if (texts) texts.push(text)
    else groups.set(key, [text])
  }
  return Object.fromEntries([...groups].map(([key, texts]) => [key, texts.length > 1 ? texts : texts[0]!]))
}

const withinLimits = ([, value]: [string, QueryValue]): boolean => {
  const texts = [value].flat()
  return texts.length <= defaultLimits.maxItems && texts.join("").length <= defaultLimits.maxLength
}

/** What the validator makes of the link. If it refuses, it is asked without the keys that it names, and then with none. */
export const readWhole = (schema: StandardSchemaV1, link: string): { values: Values; fault: Fault | undefined } => {
  const entries = Object.entries(textsByKey(link)).filter(withinLimits)
  const first = validate(schema, Object.fromEntries(entries))
  if (!isFault(first)) return { values: (first ?? {}) as Values, fault: undefined }
  const named = new Set(first instanceof Rejection ? first.issues.map((issue) => pathOf(issue)[0]) : [])
  let output = validate(schema, Object.fromEntries(entries.filter(([key]) => !named.has(key))))
  if (isFault(output)) output = validate(schema, {})
  return { values: isFault(output) ? {} : ((output ?? {}) as Values), fault: first }
}
