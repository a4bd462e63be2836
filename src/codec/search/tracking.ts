/**
 * SvelteKit gives a `load` a URL that notes which keys are asked for, and runs it again only when those change.
 * Reading its `search`, or iterating its `searchParams`, counts as asking for all of them.
 */
import type { Spelling } from "../spelling/spelling.js"
import type { Field } from "./field.js"
import { withoutStrayPrefix } from "./places.js"

type Params = Pick<URLSearchParams, "getAll">

// Past these, as for a recursive schema, it is cheaper to depend on the whole query.
const maxKeys = 1000
const maxLevels = 6

const keysOf = ({ key, aliases }: Field): Array<string> => [key, ...aliases]

/** Asks for each key that the fields expect, and gives its texts. None if there is no end to those, as in a record. */
const askForKeys = (params: Params, fields: ReadonlyArray<Field>): Map<string, Array<string>> | undefined => {
  const asked = new Map<string, Array<string>>()
  let found = 0
  let isEndless = false

  const askForItems = (key: string, item: Spelling | undefined, level: number): void => {
    ask(`${key}[]`, item, level)
    // qs can leave out the index: k[id]=a&k[id]=b.
    if (item?.nested) ask(key, item, level)
    // One more than there are, from 0 or from 1.
    for (let index = 0; !isEndless; index++) {
      const before = found
      ask(`${key}[${index}]`, item, level)
      if (found === before && index > 0) return
    }
  }

  const ask = (key: string, spelling: Spelling | undefined, level: number): void => {
    isEndless ||= level > maxLevels || asked.size > maxKeys + 2 * fields.length
    if (isEndless) return
    for (const spelled of [key, `amp;${key}`]) {
      const texts = params.getAll(spelled)
      asked.set(spelled, texts)
      found += texts.length
    }
    if (spelling?.list && !spelling.nested) askForItems(key, undefined, level + 1)
    for (const part of spelling?.nested?.parts() ?? []) {
      if (part.kind === "name") ask(`${key}[${part.name}]`, part.spelling, level + 1)
      else if (part.kind === "item") askForItems(key, part.spelling, level + 1)
      else isEndless = true
    }
  }

  for (const field of fields) for (const key of keysOf(field)) ask(key, field.spelling, 0)
  return isEndless ? undefined : asked
}

/** The query of a load's URL, which then depends on our keys only. */
export const queryOfTrackedUrl = (url: URL, fields: ReadonlyArray<Field>): string => {
  const { searchParams } = url
  if (!askForKeys(searchParams, fields)) return url.search.slice(1)
  // The getter of URL itself is not tracked, and keeps the bytes.
  const query = Reflect.get<URL, "search">(Object.getPrototypeOf(url) as URL, "search", url).slice(1)
  // Spellings that nobody could expect, such as k[7] alone, are ours once they are there.
  const own = fields.flatMap(keysOf)
  for (const key of new URLSearchParams(`&${query}`).keys()) {
    const plain = withoutStrayPrefix(key)
    if (own.some((name) => plain === name || plain.startsWith(`${name}[`))) searchParams.getAll(key)
  }
  return query
}

/** The same from a load's `searchParams` alone, whose keys cannot be listed without depending on them all. */
export const queryOfTrackedParams = (params: URLSearchParams, fields: ReadonlyArray<Field>): string => {
  const asked = askForKeys(params, fields)
  const pairs = [...(asked ?? [])].flatMap(([key, texts]) => texts.map((text) => [key, text]))
  // Where there is one bracket key there may be others, and their order counts.
  const needsAll = !asked || pairs.some(([key]) => key!.endsWith("]"))
  return needsAll ? params.toString() : new URLSearchParams(pairs).toString()
}
