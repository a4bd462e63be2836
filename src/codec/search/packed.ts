/** Fields that share one key. Its text opens to a query of its own, in which they are laid out as usual. */
import type { Issue } from "../errors.js"
import { deflated, type DeflateOptions } from "../spelling/deflate.js"
import { chain } from "../spelling/parser.js"
import { type Spelling, tooLarge } from "../spelling/spelling.js"
import { escapeKey, type Field, type Pack, readField, writeField } from "./field.js"
import { type Edits, type Layout, plainLayout } from "./layout.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Search } from "./types.js"

/** The most pairs that a field can take. A bracket key is two characters at least. */
const mostPairs = ({ spelling, limits }: Field): number => {
  if (spelling.brackets) return limits.maxLength / 2
  return spelling.list ? limits.maxItems + 1 : 1
}

/** A few kilobytes can inflate to a million pairs. Allows what the lists may hold, and as much again as one more. */
const withFewPairs = (spelling: Spelling, fields: ReadonlyArray<Field>): Spelling => ({
  ...spelling,
  read: chain(spelling.read, (query: string, { maxItems }) => {
    const most = fields.reduce((sum, field) => sum + Math.ceil(mostPairs(field)), maxItems)
    return query.length > most && query.split("&", most + 1).length > most ? tooLarge(maxItems, "items") : query
  }),
})

const packedLayout = (fields: ReadonlyArray<Field>): Layout => {
  // Each pack has a field of its own in the outer query, whose value is the inner query.
  const holders = new Map<string, Field>()
  for (const field of fields) {
    if (!field.pack || holders.has(field.pack.key)) continue
    const { key } = field.pack
    const spelling = withFewPairs(field.pack.spelling, fields)
    const absent = { required: false, showDefault: false, fallback: () => undefined, defaultText: undefined }
    holders.set(key, { ...field, ...absent, name: key, key, escapedKey: escapeKey(key), aliases: [], spelling })
  }
  const outer = plainLayout([...fields, ...holders.values()])
  const inner = plainLayout(fields)

  const open = (raws: ReturnType<Layout["gather"]>, holder: Field, issues: Array<Issue>): string =>
    (readField(holder, raws[outer.owners.indexOf(holder)], issues) as string | undefined) ?? ""

  return {
    owners: outer.owners,
    gather(query, issues) {
      const raws = outer.gather(query, issues)
      for (const holder of holders.values()) {
        const packed = inner.gather(open(raws, holder, issues), issues)
        fields.forEach((field, index) => {
          if (field.pack?.key === holder.key) raws[index] ??= packed[index]
        })
      }
      return raws
    },
    splice(query, edits) {
      const raws = outer.gather(query, [])
      const outside: Edits = new Map([...edits].map(([field, pairs]) => [field, field.pack ? "" : pairs]))
      for (const holder of holders.values()) {
        const inside: Edits = new Map([...edits].filter(([field]) => field.pack?.key === holder.key))
        if (inside.size === 0) continue
        const packed = inner.splice(open(raws, holder, []), inside)
        outside.set(holder, packed === "" ? "" : writeField(holder, packed))
      }
      return outer.splice(query, outside)
    },
  }
}

export const packWith = <F extends Fields>(search: Search<F>, pack: Pack): Search<F> => {
  const codec = codecOf(search)
  return fromDefinition({ ...codec, fields: codec.fields.map((field) => ({ ...field, pack })), arrange: packedLayout })
}

/**
 * The whole state as one compressed key. Plain keys are still read, and win.
 *
 * @example
 * Search.packed(Films, { key: "s" }).encode({ q: "alien", page: 2 }) // "s=K7RNzMlMzVMrSExPtTUCAA"
 */
export const packed = <F extends Fields>(
  search: Search<F>,
  { key, ...options }: { readonly key: string } & DeflateOptions,
): Search<F> => {
  if (!key) throw new Error("Search.packed: key is empty.")
  return packWith(search, { key, spelling: deflated(options) })
}
