/** The fields that follow the user, and what they add to a link. Only ever filled in the browser. */
import { carry, type Codec, mapQuery, missingFrom, splitLink } from "../../../codec/internal.js"
import { perDocument } from "../../state/per-document.js"

/** One entry for each layout that has called `retainParams`. */
export const retained = (): Set<{ readonly codec: Codec }> => perDocument("retained", () => new Set())

// A default is spelled by leaving its key out, so a link that resets a retained field needs a sign that it is
// complete. An empty pair at its end is one that every parser skips.

export const markComplete = (link: string, current: string): string => {
  const [from, to] = [splitLink(current)[1], splitLink(link)[1]]
  const resets = [...retained()].some(({ codec }) => missingFrom(codec, from, to).length > 0)
  return resets ? mapQuery(link, (query) => `${query}&`) : link
}

export const isComplete = (query: string): boolean => query.endsWith("&")

/** The query of a link that the user follows, with every retained field. */
export const withRetained = (from: string, to: string): string =>
  isComplete(to) ? to.slice(0, -1) : [...retained()].reduce((query, { codec }) => carry(codec, from, query), to)
