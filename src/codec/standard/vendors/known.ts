/**
 * A library may rename the parts of its schemas, or add new kinds. Guessing would then give a field another spelling
 * and break its links, so each vendor lists what it knows and anything else is an error.
 */

/** For each kind of schema, the properties that are read from it. A dot leads into a property. */
export type Kinds = Readonly<Record<string, ReadonlyArray<string>>>

export const unknownShape = (library: string, what: string): never => {
  throw new Error(
    `its ${library} schema ${what}, so its spelling in a link is unknown. ` +
      `Use a version of ${library} that effect-url-state supports, or describe the field with another schema`,
  )
}

const has = (node: unknown, [key, ...rest]: ReadonlyArray<string>): boolean => {
  if (key === undefined) return true
  const holder = Object(node) as Record<string, unknown>
  return key in holder && has(holder[key], rest)
}

/** Throws unless the kind is listed and the node has all that is read from it. */
export const checkKind = (library: string, kinds: Kinds, kind: string | undefined, node: unknown): void => {
  if (typeof kind !== "string") return unknownShape(library, "does not say what kind it is")
  if (!Object.hasOwn(kinds, kind)) return unknownShape(library, `is of the unknown kind "${kind}"`)
  const missing = kinds[kind]?.find((path) => !has(node, path.split(".")))
  if (missing !== undefined) unknownShape(library, `of the kind "${kind}" has no "${missing}"`)
}

/** Kinds of which nothing is read but their name. */
export const leaves = (...names: ReadonlyArray<string>): Kinds => Object.fromEntries(names.map((name) => [name, []]))
