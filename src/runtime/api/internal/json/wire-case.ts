/** Keys in camelCase and snake_case, and how the server was seen to spell them. */
import { makeRecentMap } from "../recent-map.js"

// Only keys that look like names change: "en-US", "NYC" and the underscore of "_tag" stay.
export const toSnake = (key: string): string =>
  /^_*[a-z](?:[a-zA-Z\d]|_\d)*$/.test(key)
    ? key.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]{2}))/g, "$1_").toLowerCase()
    : key

export const toCamel = (key: string): string =>
  /^_*[a-z][a-z\d_]*$/.test(key)
    ? key.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase())
    : key

/** A key without its word breaks, so that `line_1` matches `line1` and `imdb_id` matches `imdbID`. */
export const letters = (name: PropertyKey): string =>
  String(name)
    .replace(/(?<=[^_])_/g, "")
    .toLowerCase()

/** Pairs each key with its new name. A key whose new name is taken keeps its own, so no value is overwritten. */
export const renameKeys = (value: object, rename: (key: string) => string): Array<[key: string, name: string]> => {
  const taken = new Set(Object.keys(value))
  return Object.keys(value).map((key) => {
    const name = rename(key)
    if (taken.has(name)) return [key, key]
    taken.add(name)
    return [key, name]
  })
}

/** No rule tells whether `line1` is `line1` or `line_1`, but replies do. `parent` names the field that holds `name`. */
export interface Spellings {
  readonly learn: (parent: string, name: string, key: string) => void
  /** The key that the field was read from in this very place. */
  readonly here: (parent: string, name: string) => string | undefined
  /** The snake_case key that a field of this name was read from: under the same root, or else anywhere. */
  readonly elsewhere: (name: string) => string | undefined
}

/** Gives the spellings for the first segment of a path, since two parts of one API may differ. */
export const makeSpellings = (): ((root: string) => Spellings) => {
  const keys = makeRecentMap<string>(10_000)
  return (root) => ({
    learn: (parent, name, key) => {
      keys.set(`${root}\n${parent}\n${name}`, key)
      // A key with capitals is mostly part of a stored document, and says nothing of the server's own fields.
      if (key !== key.toLowerCase()) return
      keys.set(`${root}\n${name}`, key)
      keys.set(name, key)
    },
    here: (parent, name) => keys.get(`${root}\n${parent}\n${name}`),
    elsewhere: (name) => keys.get(`${root}\n${name}`) ?? keys.get(name),
  })
}
