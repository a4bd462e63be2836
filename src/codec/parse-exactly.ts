import * as Predicate from "effect/Predicate"

// An escape, and no other before the end of a key.
const escapedKey = /\\.[^"\\]*"\s*:/

/**
 * Once V8 13 has seen a key with a backslash, its JSON.parse can give that key in place of another that has an escape.
 * It reads values rightly, so there each key is parsed as a value, and a numbered key holds its place.
 */
export const parseExactly = (text: string): unknown => {
  const json: unknown = JSON.parse(text)
  if (!escapedKey.test(text)) return json
  const keys: Array<string> = []
  const numbered = text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g, (token, string: string, colon?: string) => {
    if (!colon) return token
    keys.push(JSON.parse(string) as string)
    return `"${keys.length - 1}":`
  })
  return JSON.parse(numbered, (_, value: unknown) =>
    Predicate.isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([at, item]) => [keys[Number(at)]!, item]))
      : value,
  )
}
