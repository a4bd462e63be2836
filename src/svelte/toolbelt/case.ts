/** A word ends at a separator, before a capital that follows a small letter, and before one that starts a word. */
const boundary = /[-_/.]|(?<=[^\p{Lu}\d_/.-])(?=\p{Lu})|(?<=[^_/.-])(?=\p{Lu}[^\p{Lu}\d_/.-])/u

const wordsOf = (text: string | undefined): string[] => (text ?? "").split(boundary)

/**
 * Joins the words of a name, each with a capital first letter.
 *
 * @example
 * pascalCase("release-year") // "ReleaseYear"
 */
export function pascalCase(text?: string): string {
  return wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
}

/**
 * Joins the words of a name, each but the first with a capital first letter.
 *
 * @example
 * camelCase("release-year") // "releaseYear"
 */
export function camelCase(text?: string): string {
  const joined = pascalCase(text)
  return joined.charAt(0).toLowerCase() + joined.slice(1)
}

/**
 * Joins the words of a name with dashes, in lower case.
 *
 * @example
 * kebabCase("baseURLPath") // "base-url-path"
 */
export function kebabCase(text?: string): string {
  return wordsOf(text)
    .map((word) => word.toLowerCase())
    .join("-")
}
