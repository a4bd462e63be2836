import type { Definition, Migration } from "./codec.js"
import { escapeKey } from "./field.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Search } from "./types.js"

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
  const isPicked = (name: string): boolean => names.includes(name as Name)

  const narrowed = (migration: Migration): Migration => {
    const fields = codec.fields.filter(({ name }) => migration.targets.includes(name) && !isPicked(name))
    const leftOut: Definition = { fields, resets: [], checks: [], arrange: codec.arrange }
    return { ...migration, targets: migration.targets.filter(isPicked), leftOut: [...migration.leftOut, leftOut] }
  }
  return fromDefinition({
    ...codec,
    fields: codec.fields.filter(({ name }) => isPicked(name)),
    migrations: (codec.migrations ?? []).map(narrowed).filter(({ targets }) => targets.length > 0),
  })
}

const prefixed = (definition: Definition, text: string): Definition => ({
  ...definition,
  fields: definition.fields.map((field) => ({
    ...field,
    key: text + field.key,
    escapedKey: escapeKey(text + field.key),
    aliases: field.aliases.map((alias) => text + alias),
    ...(field.pack && { pack: { ...field.pack, key: text + field.pack.key } }),
  })),
  migrations: (definition.migrations ?? []).map((migration) => ({
    ...migration,
    old: prefixed(migration.old, text),
    leftOut: migration.leftOut.map((part) => prefixed(part, text)),
  })),
})

/**
 * The same fields with text before each key, so that one definition can be in a link twice.
 *
 * @example
 * Search.prefix(Films, "left.").encode({ page: 2 }) // "left.page=2"
 */
export const prefix = <F extends Fields>(search: Search<F>, text: string): Search<F> =>
  fromDefinition(prefixed(codecOf(search), text))
