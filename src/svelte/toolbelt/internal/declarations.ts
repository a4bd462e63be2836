import { tokenize, TokenType, type CSSToken } from "@csstools/css-tokenizer"
import { fromObjectKey, fromText, mayOverlap } from "./property-names.js"

type Declaration = readonly [name: string, value: string]

const isBlank = ([type]: CSSToken): boolean => type === TokenType.Whitespace || type === TokenType.Comment

function closerOf([type]: CSSToken): string | undefined {
  if (type === TokenType.Function || type === TokenType.OpenParen) return ")"
  if (type === TokenType.OpenSquare) return "]"
  if (type === TokenType.OpenCurly) return "}"
  return undefined
}

const isBroken = ([type, text]: CSSToken): boolean =>
  type === TokenType.BadString || type === TokenType.BadURL || [")", "]", "}", "\\"].includes(text)

function toDeclaration(tokens: readonly CSSToken[]): Declaration | undefined {
  const nonBlank = tokens.filter((token) => !isBlank(token))
  const [name, colon, first] = nonBlank
  if (name?.[0] !== TokenType.Ident || colon?.[0] !== TokenType.Colon) return undefined
  // Trimmed by token, because trimming the text could cut an escaped space and leave its backslash.
  const value = first ? tokens.slice(tokens.indexOf(first), tokens.lastIndexOf(nonBlank.at(-1) ?? first) + 1) : []
  return [fromText(name[1]), value.map(([type, text]) => (type === TokenType.Comment ? " " : text)).join("")]
}

/** The well-formed declarations of style text, in order. */
export function parseStyle(css: string): Declaration[] {
  const declarations: Declaration[] = []
  const closers: string[] = []
  let tokens: CSSToken[] = []
  let broken = false
  // An unclosed quote or bracket swallows this last `;`, so its declaration is dropped and cannot swallow later ones.
  for (const token of tokenize({ css: `${css};` })) {
    if (token[0] === TokenType.Semicolon && closers.length === 0) {
      const declaration = broken ? undefined : toDeclaration(tokens)
      if (declaration) declarations.push(declaration)
      tokens = []
      broken = false
      continue
    }
    const closer = closerOf(token)
    if (closer) closers.push(closer)
    else if (token[1] === closers.at(-1)) closers.pop()
    else broken ||= isBroken(token)
    tokens.push(token)
  }
  return declarations
}

function readStyle(style: unknown): Array<readonly [name: string, value: string | undefined]> {
  if (typeof style === "string") return parseStyle(style)
  if (typeof style !== "object" || style === null) return []
  return Object.entries(style).flatMap(([key, value]): ReturnType<typeof readStyle> => {
    const name = fromObjectKey(key)
    if (value === undefined) return [[name, undefined]]
    // A value may come from the link, so it must not be able to add declarations of its own.
    const parsed = parseStyle(`${name}:${String(value ?? "")}`)
    return parsed.length === 1 && parsed[0]?.[0] === name ? parsed : []
  })
}

/** Style texts and objects as one list of declarations, in which a later one wins and an empty one removes. */
export function mergeStyles(styles: readonly unknown[]): string[] {
  const merged = new Map<string, string>()
  for (const [name, value] of styles.flatMap(readStyle)) {
    if (value === undefined) {
      // It changes nothing, but holds a place for a later value, as a key does in a spread.
      if (!merged.has(name)) merged.set(name, "")
      continue
    }
    if (merged.has(name)) {
      // An override keeps its place, unless something after it would override it in turn.
      const names = [...merged.keys()]
      if (names.slice(names.indexOf(name) + 1).some((other) => mayOverlap(name, other))) merged.delete(name)
    }
    merged.set(name, value)
  }
  return [...merged].flatMap(([name, value]) => (value === "" ? [] : `${name}: ${value};`))
}
