/** A Search that also reads the links of an earlier one. Its layout rewrites their keys before each read and write. */
import { EncodeError, type Issue } from "../errors.js"
import type { Definition, Migration } from "./codec.js"
import type { Field } from "./field.js"
import type { Layout } from "./layout.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Search, ValuesOf } from "./types.js"
import { makeUpgrader } from "./upgrade.js"

/**
 * What a callback returns keeps its literals and tuples only if it is inferred as `const`, which makes its arrays
 * readonly. It is not searched for excess properties either.
 */
type ExactPatch<F extends Fields, Given> = {
  readonly [K in keyof F]?: F[K]["Type"] | Readonly<F[K]["Type"]> | undefined
} & { readonly [K in Exclude<keyof Given, keyof F>]: never }

const wrapLayout = (layout: Layout, definition: Definition): Layout => {
  const upgraders = definition.migrations!.map((migration) => makeUpgrader(definition, layout, migration))

  const upgrade = (query: string, issues: Array<Issue>): string => {
    let upgraded = query
    // Two earlier versions can spell one key differently, so those that can read the link go first.
    const failed = []
    for (const upgrader of upgraders) {
      const found: Array<Issue> = []
      const result = upgrader.upgrade(upgraded, found)
      if (found.length === 0) upgraded = result
      else failed.push(upgrader)
    }
    for (const upgrader of failed) upgraded = upgrader.upgrade(upgraded, issues)
    return upgraded
  }

  const isOld = (owner: Field): boolean => !layout.owners.some(({ key }) => key === owner.key)

  return {
    owners: [...layout.owners, ...upgraders.flatMap(({ owners }) => owners).filter(isOld)],
    gather(query, issues) {
      const raws = layout.gather(query, issues)
      try {
        const upgraded = upgrade(query, issues)
        return upgraded === query ? raws : layout.gather(upgraded, [])
      } catch (error) {
        // Packed again without its old keys, a text at its limit can grow past it. Reading must not throw.
        if (!(error instanceof EncodeError)) throw error
        const { field, reason, message } = error
        issues.push({ field, key: field, raw: [], reason, message })
        return raws
      }
    },
    splice: (query, edits) => layout.splice(edits.size > 0 ? upgrade(query, []) : query, edits),
  }
}

/**
 * Also reads the links of `old`, whose values `convert` turns into some of today's.
 *
 * @example
 * const Prices = Search.migrate(MinAndMax, OldRange, ({ range }) => ({ min: range?.[0], max: range?.[1] }))
 * Prices.decode("range=10-50&max=60") // { min: 10, max: 60 }
 */
export const migrate = <F extends Fields, Old extends Fields, const Converted extends object>(
  current: Search<F>,
  old: Search<Old>,
  convert: (old: ValuesOf<Old>) => Converted & NoInfer<ExactPatch<F, Converted>>,
): Search<F> => {
  const codec = codecOf(current)
  const migration: Migration = {
    old: codecOf(old),
    convert: convert as Migration["convert"],
    targets: codec.fields.map(({ name }) => name),
    leftOut: [],
    wrapLayout,
  }
  if (typeof convert !== "function") throw new TypeError("Search.migrate: convert is not a function.")
  return fromDefinition({ ...codec, migrations: [...(codec.migrations ?? []), migration] })
}
