import { escapeKey } from "./field.js"
import { plainLayout } from "./layout.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Search } from "./types.js"

/**
 * The fields of both, each with its own keys, resets, checks and limits. A name or key in both is an error.
 *
 * @example
 * const Page = Search.merge(Filters, Paging)
 */
export const merge = <A extends Fields, B extends Fields>(
  left: Search<A>,
  right: Search<B>,
): Search<{ readonly [K in keyof (A & B)]: (A & B)[K] }> => {
  const [a, b] = [codecOf(left), codecOf(right)]
  const shared = b.fields.find(({ name }) => Object.hasOwn(left.fields, name))
  if (shared) throw new Error(`Search.merge: both have a field named "${shared.name}".`)
  return fromDefinition({
    fields: [...a.fields, ...b.fields],
    resets: [...a.resets, ...b.resets],
    checks: [...a.checks, ...b.checks],
    arrange: a.arrange === plainLayout ? b.arrange : a.arrange,
  })
}

/**
 * Some of the fields, with the resets and checks that hold among them.
 *
 * @example
 * export const load = ({ url }) => findFilm(Search.pick(Films, ["film"]).decode(url))
 */
export const pick = <F extends Fields, const Name extends keyof F & string>(
  search: Search<F>,
  names: ReadonlyArray<Name>,
): Search<Pick<F, Name>> => {
  const codec = codecOf(search)
  const unknown = names.find((name) => !Object.hasOwn(search.fields, name))
  if (unknown !== undefined) throw new Error(`Search.pick: "${unknown}" is not a field.`)
  return fromDefinition({ ...codec, fields: codec.fields.filter(({ name }) => names.includes(name as Name)) })
}

/**
 * The same fields with text before each key, so that one definition can be in a link twice.
 *
 * @example
 * Search.prefix(Films, "left.").encode({ page: 2 }) // "left.page=2"
 */
export const prefix = <F extends Fields>(search: Search<F>, text: string): Search<F> => {
  const codec = codecOf(search)
  return fromDefinition({
    ...codec,
    fields: codec.fields.map((field) => ({
      ...field,
      key: text + field.key,
      escapedKey: escapeKey(text + field.key),
      aliases: field.aliases.map((alias) => text + alias),
      ...(field.pack && { pack: { ...field.pack, key: text + field.pack.key } }),
    })),
  })
}
