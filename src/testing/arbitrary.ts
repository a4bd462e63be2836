import type * as FastCheck from "fast-check"
import { codecOf, type Field, lawfulRefusal, type ValuesOf, writeField } from "../codec/internal.js"
import type { Fields, Search } from "../codec/Search.js"
import { type Arbitrary, fastCheck, suchThat } from "./arbitrary/fast-check.js"
import { needsOverride, valuesOf } from "./arbitrary/values.js"

/** A fast-check arbitrary for some of the fields, in place of the one derived from the schema. */
export type Overrides<F extends Fields> = { readonly [K in keyof F]?: FastCheck.Arbitrary<ValuesOf<F>[K]> }

const fieldValues = (field: Field, override: Arbitrary | undefined): Arbitrary => {
  const fc = fastCheck()
  const refusal = (value: unknown): string | undefined => lawfulRefusal(() => writeField(field, value))
  const values = suchThat(
    override ?? valuesOf(field.schema.ast, { field: field.name, depth: 0 }),
    // Leaving the key out spells the default, so only a field without one can be undefined.
    (value) => (value === undefined ? !field.required && field.fallback() === undefined : !refusal(value)),
    (last) => needsOverride(field.name, `too few values can be written (${refusal(last) ?? "it cannot be undefined"})`),
  )
  if (override || field.required) return values
  // The absent key comes first, so that the fields that have no part in a failure shrink out of the link.
  return fc.oneof({ withCrossShrink: true }, fc.constant(undefined).map(field.fallback), {
    weight: 5,
    arbitrary: values,
  })
}

/**
 * A fast-check arbitrary of the values that a link can hold, rich in the characters that break links.
 *
 * @example
 * await fc.assert(fc.property(arbitrary(Films), (values) => Films.encode(values).length < 2000))
 */
export const arbitrary = <F extends Fields>(
  search: Search<F>,
  overrides: NoInfer<Overrides<F>> = {},
): FastCheck.Arbitrary<ValuesOf<F>> => {
  const fc = fastCheck()
  const { fields } = codecOf(search)
  const given = new Map(Object.entries(overrides) as Array<[string, Arbitrary | undefined]>)
  for (const [name, override] of given) {
    if (!Object.hasOwn(search.fields, name)) {
      throw new Error(`There is an arbitrary for "${name}", which is not a field.`)
    }
    if (override !== undefined && typeof override?.generate !== "function") {
      throw new Error(`The override for "${name}" is not a fast-check arbitrary.`)
    }
  }
  const states = fc
    .tuple(...fields.map((field) => fieldValues(field, given.get(field.name))))
    .map((values) => Object.fromEntries(fields.map(({ name }, index) => [name, values[index]])) as ValuesOf<F>)
  const refusal = (values: ValuesOf<F>): string | undefined => lawfulRefusal(() => search.encode(values))
  return suchThat(
    states,
    (values) => !refusal(values),
    (last) => `Too few values pass the checks across fields (${refusal(last)}). Give those fields arbitraries that do.`,
  )
}
