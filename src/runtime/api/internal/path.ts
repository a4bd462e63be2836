import type { Path, Segment } from "../options.js"
import { refuse } from "./check.js"

export interface Base {
  /** What goes before a path. It never ends in a slash. */
  readonly prefix: string
  /** Empty for a `baseUrl` on the page's own host. */
  readonly origin: string
}

/** A path that starts with a slash, and the query that was written after it. */
export interface Target {
  readonly path: string
  readonly query: string
}

export const addressOf = ({ path, query }: Target): string => (query === "" ? path : `${path}?${query}`)

/** A path's first segment, such as `/films`. */
export const rootOf = (path: string): string => path.split("/", 2).join("/")

export const isUnder = (path: string, parent: string): boolean =>
  `${path}/`.startsWith(parent.endsWith("/") ? parent : `${parent}/`)

export const readBase = (baseUrl: string | URL): Base => {
  const text = baseUrl instanceof URL ? baseUrl.href : baseUrl
  if (typeof text !== "string") return refuse("baseUrl", text, 'a link or a path, such as "/api"')
  // These two do not quote the link, since what is wrong with it may be a secret.
  if (/[?#]/.test(text)) throw new TypeError("baseUrl: it cannot have a query or a hash. Pass a query to each call.")
  if (/\/\/[^/]*@/.test(text)) throw new TypeError("baseUrl: it cannot have a user or a password. Use headers.")
  if (/[\s\\]/.test(text)) return refuse("baseUrl", text, "free of spaces and backslashes")

  const prefix = text.replace(/\/+$/, "")
  if (!/^([^/]*:|\/\/)/.test(text)) return { prefix, origin: "" }
  const link = prefix.startsWith("//") ? `https:${prefix}` : prefix
  if (!/^https?:\/\//i.test(link) || !URL.canParse(link)) return refuse("baseUrl", text, "an http or https link")
  return { prefix, origin: new URL(link).origin }
}

export const escapeText = (field: string, text: string): string => {
  if (/\p{Surrogate}/u.test(text)) refuse(field, text, "well-formed Unicode")
  return encodeURIComponent(text)
}

export const escapeSegment = (field: string, segment: Segment): string => {
  const usable = typeof segment === "string" || typeof segment === "bigint" || Number.isFinite(segment)
  // No escape protects "." and "..", as URL parsers resolve "%2e" too; and an empty id would address the parent.
  if (!usable || /^\.{0,2}$/.test(String(segment))) refuse(field, segment, "usable as a path segment")
  return escapeText(field, String(segment))
}

/** URL parsers drop tabs, line breaks and trailing spaces, and end the request at a "#". */
export const escapeUnsafe = (text: string): string => text.replace(/[\p{Cc} #]/gu, encodeURIComponent)

// Servers and proxies that unescape before they route, or that drop ";parameters", climb on these too.
const dotSegment = /(^|\/|%2f|%5c)(\.|%2e){1,2}($|\/|%2f|%5c|;)/i

export const readPath = (path: Path): Target => {
  if (typeof path !== "string") {
    if (typeof path?.map !== "function") refuse("path", path, "a string or a list of segments")
    return { path: `/${path.map((segment, index) => escapeSegment(`path[${index}]`, segment)).join("/")}`, query: "" }
  }
  const [before = "", ...after] = path.split("?")
  if (/^([a-z][a-z\d+.-]*:\/|\/\/)|\\|\p{Cc}/iu.test(before) || dotSegment.test(before)) {
    refuse("path", before, "a path under baseUrl")
  }
  return { path: `/${escapeUnsafe(before.replace(/^\//, ""))}`, query: escapeUnsafe(after.join("?")) }
}
