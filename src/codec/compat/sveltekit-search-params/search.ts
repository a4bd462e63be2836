/** The Search under `queryParameters`. Its fields are plain text, since only the declarations know what that means. */
import * as Schema from "effect/Schema"
import type { Field } from "../../search/field.js"
import type { Layout } from "../../search/layout.js"
import { make } from "../../search/make.js"
import { codecOf, fromDefinition } from "../../search/search.js"
import type { Search } from "../../search/types.js"
import { formEncodedLayout } from "../layout.js"

const byCodeUnit = (a: string, b: string): number => Number(a > b) - Number(a < b)

/** In the order of `URLSearchParams.sort`, which would also respell the keys that the write did not touch. */
const sorted = (query: string): string =>
  query
    .split("&")
    .flatMap((pair) => Array.from(new URLSearchParams(`?${pair}`).keys(), (key) => ({ key, pair })))
    .sort((a, b) => byCodeUnit(a.key, b.key))
    .map(({ pair }) => pair)
    .join("&")

const sortedLayout = (fields: ReadonlyArray<Field>): Layout => {
  const layout = formEncodedLayout(fields)
  return { ...layout, splice: (query, edits) => sorted(layout.splice(query, edits)) }
}

export const textSearch = (keys: ReadonlyArray<string>, sort: boolean): Search => {
  const texts = make(Object.fromEntries(keys.map((key) => [key, Schema.String])))
  return fromDefinition({ ...codecOf(texts), arrange: sort ? sortedLayout : formEncodedLayout })
}
