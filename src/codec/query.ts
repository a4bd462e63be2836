/** The syntax of a link: its three parts, and percent-encoding. */

/** The text before `?`, the query without it, and the hash with its `#`. */
export const splitLink = (link: string): [path: string, query: string, hash: string] => {
  let end = link.indexOf("#")
  if (end < 0) end = link.length
  let start = link.indexOf("?")
  if (start < 0 || start > end) start = end
  return [link.slice(0, start), link.slice(start + 1, end), link.slice(end)]
}

/** The link with its query put through `change`. */
export const mapQuery = (link: string, change: (query: string) => string): string => {
  const [path, before, hash] = splitLink(link)
  const query = change(before)
  if (query === before) return link
  // With no path and no ?, the link would mean "this page, with the query that it has now".
  return query === "" && path !== "" ? path + hash : `${path}?${query}${hash}`
}

// Link detectors in chat and Markdown cut off a final . , : _ or ~
const unsafe = /[^\w.~,:/@-]|[.,:_~]$/
const everyUnsafe = /[^\w.~,:/@-]|[.,:_~]$/gu

export const percentEncode = (character: string): string =>
  character < "\x80"
    ? "%" + character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")
    : encodeURIComponent(character)

const escapeCharacter = (character: string): string => (character === " " ? "+" : percentEncode(character))

/** Text as it is written in a link. It must have no lone surrogate. */
export const escape = (text: string): string => (unsafe.test(text) ? text.replace(everyUnsafe, escapeCharacter) : text)

const percent = 0x25
const plus = 0x2b

/** Reads text as `URLSearchParams` does, but gives `undefined` where that would replace bytes that are not UTF-8. */
export const unescape = (text: string): string | undefined => {
  // One pass of our own: on values as short as most are, each call of a string method costs more than that.
  let spaced = ""
  let start = 0
  let hasPercent = false
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === percent) hasPercent = true
    else if (code === plus) {
      spaced += text.slice(start, index) + " "
      start = index + 1
    }
  }
  spaced = start ? spaced + text.slice(start) : text
  if (!hasPercent) return spaced
  try {
    return decodeURIComponent(spaced.replace(/%(?![\da-f]{2})/gi, "%25"))
  } catch {
    return undefined
  }
}

/** For messages and comparisons, where text that cannot be read stands for itself. */
export const unescapeOrKeep = (text: string): string => unescape(text) ?? text
