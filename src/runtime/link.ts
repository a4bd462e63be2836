import { splitLink } from "../codec/query.js"

/** The path, query and hash of an absolute URL. */
export const linkOf = (href: string): string => {
  const link = href.slice(href.indexOf("/", href.indexOf("//") + 2))
  // A path that starts with // would be read as another host.
  return link[1] === "/" ? `/.${link}` : link
}

/** The link that a browser would show after following `url` from `base`. */
export const resolveLink = (url: string | URL, base = "/"): string =>
  linkOf(new URL(url, `http://localhost${base}`).href)

/** What tells one page from another: the path, and for a hash router the route. */
export const placeOf = (link: string): string => {
  const [path, , hash] = splitLink(link)
  return hash[1] === "/" ? path + splitLink(hash.slice(1))[0] : path
}

const pairsOf = (link: string): string => {
  const pairs = new URLSearchParams(splitLink(link)[1])
  pairs.sort()
  return pairs.toString()
}

/** Whether two queries differ at most in their escapes and in the order of their keys. */
export const sameQuery = (a: string, b: string): boolean => a === b || pairsOf(a) === pairsOf(b)
