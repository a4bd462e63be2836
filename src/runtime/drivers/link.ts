import { splitLink } from "../../codec/internal.js"

/** The path, query and hash of an absolute URL. */
export const linkOf = (href: string): string => {
  // A document such as about:srcdoc has no path and no query.
  if (href.startsWith("about:")) return `/${splitLink(href)[2]}`
  const link = href.slice(href.indexOf("/", href.indexOf("//") + 2))
  // A path that starts with // would be read as another host.
  return link[1] === "/" ? `/.${link}` : link
}

/** The link that a browser would show after following `url` from `base`. */
export const resolveLink = (url: string | URL, base = "/"): string =>
  linkOf(new URL(url, `http://localhost${base}`).href)

// A static host may add a slash that the route does not have, or drop one.
const withoutSlash = (path: string): string => (path.endsWith("/") ? path.slice(0, -1) : path)

/** What tells one page from another: the path, and for a hash router the route. */
export const placeOf = (link: string): string => {
  const [path, , hash] = splitLink(link)
  const route = hash[1] === "/" ? splitLink(hash.slice(1))[0] : ""
  return withoutSlash(path) + withoutSlash(route)
}

const pairsOf = (link: string): string => {
  const pairs = new URLSearchParams(splitLink(link)[1])
  pairs.sort()
  return pairs.toString()
}

/** Whether two queries differ at most in their escapes and in the order of their keys. */
export const sameQuery = (a: string, b: string): boolean => a === b || pairsOf(a) === pairsOf(b)

/** Whether two links lead to the same page with the same query. Their anchors may differ. */
export const sameState = (a: string, b: string): boolean => placeOf(a) === placeOf(b) && sameQuery(a, b)

/** Whether the link names a spot on its page. Under a hash router that is a second hash. */
export const hasAnchor = (link: string): boolean => {
  const hash = splitLink(link)[2]
  return hash[1] === "/" ? hash.includes("#", 1) : hash !== ""
}
