/** A number is read more carefully where its checks take only integers. */
import type * as SchemaAST from "effect/SchemaAST"
import { filtersOf, runFilter } from "./checks.js"
import { integer, isGrouped, number, thousands } from "./number.js"
import type { Spelling } from "./spelling.js"

/** Effect's integer checks say so twice: to generators of values, and by their id. Either will do. */
const isIntegerCheck = ({ annotations }: SchemaAST.Filter<unknown>): boolean =>
  annotations?.arbitraryConstraint?.number === "integer" || annotations?.representation?.id === "effect/schema/isInt"

/** The spelling of a number, short of its checks. */
export const numberOf = (ast: SchemaAST.Number): Spelling => {
  const filters = filtersOf(ast.checks)
  if (filters.some(isIntegerCheck)) return integer
  const passes = (value: number): boolean => filters.every((filter) => !runFilter(filter, value, ast))
  // Other checks, such as isMultipleOf(5), show it only by the fractions that they refuse.
  const isAmongIntegers = (value: number): boolean => passes(value) && !passes(value - 0.5) && !passes(value + 0.5)
  return {
    ...number,
    read(text: string, limits) {
      const value = number.read(text, limits)
      const mayBeThousands = text.length > 4 && Number.isInteger(value) && isGrouped(text.trim())
      return mayBeThousands && isAmongIntegers(value as number) ? thousands : value
    },
  }
}
