import type { Bounds } from "../../codec/internal.js"

/** The lengths to generate: those allowed, up to `spare` past the least. */
export const lengths = (
  { minLength = 0, maxLength = Infinity }: Bounds,
  spare: number,
): { minLength: number; maxLength: number } => ({
  minLength,
  maxLength: Math.max(minLength, Math.min(maxLength, minLength + spare)),
})
