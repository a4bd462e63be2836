const isCustom = (name: string): boolean => name.startsWith("--")

/** The CSS name for a key of a style object. */
export function fromObjectKey(key: string): string {
  if (isCustom(key)) return key
  // The DOM and csstype spell these two prefixes without the capital that stands for the leading dash.
  return key
    .replace(/^(?=(ms|webkit)[A-Z])/, "-")
    .replace(/[A-Z]/g, "-$&")
    .toLowerCase()
}

/** The CSS name for a name in style text, where case does not count. A camel-case one is taken as a key. */
export function fromText(name: string): string {
  return isCustom(name) || /^[a-z]+[A-Z][a-zA-Z]*$/.test(name) ? fromObjectKey(name) : name.toLowerCase()
}

export function toObjectKey(name: string): string {
  return isCustom(name) ? name : name.replace(/-([a-z])/g, (_dash, letter: string) => letter.toUpperCase())
}

// A shorthand and its longhands begin with the same word, but for these.
const families = [
  /^(inset|top|right|bottom|left)\b/,
  /^(font|line-height)\b/,
  /^(place|align|justify)-/,
  /^(grid|gap|row|columns?|rule|page|break)\b/,
  /^(white-space|text)\b/,
  /^(word-wrap|overflow)\b/,
  /^(vertical-align|alignment|baseline)\b/,
  /^((min|max)-)?(width|height|(inline|block)-size|logical)\b/,
]

function family(name: string): RegExp | string | undefined {
  const bare = name.replace(/^-[a-z]+-/, "")
  return families.find((pattern) => pattern.test(bare)) ?? bare.split("-")[0]
}

/** Whether two properties may set the same thing, as `margin` and `margin-top` do, so that their order counts. */
export function mayOverlap(a: string, b: string): boolean {
  if (isCustom(a) || isCustom(b)) return false
  return a === "all" || b === "all" || family(a) === family(b)
}
