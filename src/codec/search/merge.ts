import { isStruct } from "../values.js"
import type { Definition, Migration } from "./codec.js"
import { keysOf, versionsOf } from "./keys.js"
import { plainLayout } from "./layout.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Options, Search } from "./types.js"

type MergeOptions<F extends Fields> = Pick<Options<F>, "resets">

type Intersection<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Intersection<Rest> : unknown

type Merged<Parts extends ReadonlyArray<Fields>> = Extract<
  number extends Parts["length"]
    ? Parts[number]
    : { readonly [K in keyof Intersection<Parts>]: Intersection<Parts>[K] },
  Fields
>

type KnownNames<F> = string extends keyof F ? never : keyof F

type Complaint<Name> = [Name] extends [never] ? string : { readonly "two parts have the field": { name: Name } }

type Clash<A, B> = A extends unknown ? (B extends unknown ? Complaint<KnownNames<A> & KnownNames<B>> : never) : never

/**
 * Fits any Search, unless the names clash. The verdict is in a parameter, where TypeScript judges a type variable by
 * its constraint. Anywhere else it would refuse a generic function that merges the Search that it is given.
 */
type NoClash<A, B> = NoInfer<{ readonly canonical: (input: Clash<A, B>) => string }>

type Others<Parts extends ReadonlyArray<Fields>, Index> = {
  [Other in keyof Parts]: Other extends Index ? never : Parts[Other]
}[number]

type Searches<Parts extends ReadonlyArray<Fields>> = {
  [Index in keyof Parts]: Search<Parts[Index]> & NoClash<Parts[Index], Others<Parts, Index>>
}

const mistake = (cause: string): Error => new Error(`Search.merge: ${cause}.`)

const isOptions = (value: unknown): value is MergeOptions<Fields> =>
  isStruct(value) && Object.keys(value).every((key) => key === "resets")

const keysIn = (definitions: ReadonlyArray<Definition>): Array<string> =>
  definitions.flatMap(({ fields }) => fields.flatMap(keysOf))

/** A write drops a part's old keys, so no other part may need them. Two picks of one Search share theirs. */
const checkOldKeys = (part: Definition, migration: Migration, other: Definition): void => {
  const stillInUse = keysIn([part, ...migration.leftOut])
  const unrelated = (other.migrations ?? []).filter(({ convert }) => convert !== migration.convert)
  const taken = keysIn(versionsOf({ ...other, migrations: unrelated }))
  const key = keysIn(versionsOf(migration.old)).find((key) => !stillInUse.includes(key) && taken.includes(key))
  if (key !== undefined) throw mistake(`one part migrates from the key "${key}", which another part reads too`)
}

/**
 * The fields of all the parts, each with its own keys, resets, checks and limits, and with resets that cross them.
 *
 * @example
 * const Page = Search.merge(Filters, Sorting, Paging, { resets: { page: ["q", "sort"] } })
 */
export function merge<A extends Fields, B extends Fields>(
  left: Search<A>,
  right: Search<B> & NoClash<A, B>,
): Search<{ readonly [K in keyof (A & B)]: (A & B)[K] }>
export function merge<Parts extends ReadonlyArray<Fields>>(...parts: Searches<Parts>): Search<Merged<Parts>>
export function merge<Parts extends ReadonlyArray<Fields>>(
  ...partsAndOptions: [...Searches<Parts>, NoInfer<MergeOptions<Merged<Parts>>>]
): Search<Merged<Parts>>
export function merge(...given: ReadonlyArray<object>): Search {
  // As the callback of `reduce`, it is also given an index and the array.
  if (typeof given[2] === "number") return merge(given[0] as Search, given[1] as Search)
  const last = given.at(-1)
  const hasOptions = isOptions(last)
  const parts = (hasOptions ? given.slice(0, -1) : given).map((part) => codecOf(part))
  const fields = parts.flatMap((part) => part.fields)

  const names = new Set<string>()
  for (const { name } of fields) {
    if (names.has(name)) throw mistake(`both have a field named "${name}"`)
    names.add(name)
  }
  const options = hasOptions ? last : undefined
  const resets = Object.entries(options?.resets ?? {}) as Array<[string, Array<string>]>
  const unknown = resets.flat(2).find((name) => !names.has(name))
  if (unknown !== undefined) throw mistake(`resets: "${unknown}" is not a field`)
  for (const part of parts) {
    for (const migration of part.migrations ?? []) {
      for (const other of parts) if (other !== part) checkOldKeys(part, migration, other)
    }
  }

  return fromDefinition({
    fields,
    resets: [...parts.flatMap((part) => part.resets), ...resets],
    checks: parts.flatMap((part) => part.checks),
    // The layout of a packed part also lays out plain fields, and other packs.
    arrange: parts.find((part) => part.fields.some(({ pack }) => pack))?.arrange ?? plainLayout,
    migrations: parts.flatMap((part) => part.migrations ?? []),
  })
}
