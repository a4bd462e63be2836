import type { Limits } from "../limits.js"
import { isFault, type Spelling } from "./spelling.js"

/** Reads a repeated key that takes one value. That is the first, and `conflicts` tells whether the others differ. */
export const readRepeated = (
  spelling: Spelling,
  texts: ReadonlyArray<string>,
  limits: Limits,
): { readonly value: unknown; readonly conflicts: boolean } => {
  const values = [...new Set(texts)].map((text) => spelling.read(text, limits)).filter((value) => value !== undefined)
  const [first] = values
  if (isFault(first) || values.length < 2) return { value: first, conflicts: false }
  // A checkbox with a hidden input before it sends both answers when it is checked.
  if (values.every((value) => typeof value === "boolean")) return { value: values.includes(true), conflicts: false }
  const text = spelling.write(first, limits)
  return { value: first, conflicts: values.some((value) => isFault(value) || spelling.write(value, limits) !== text) }
}
