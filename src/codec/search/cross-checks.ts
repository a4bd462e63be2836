/** The checks of a `Schema.Struct`, which relate its fields to each other. */
import type * as SchemaAST from "effect/SchemaAST"
import { filtersOf, runFilter } from "../spelling/checks.js"
import { faultOf, flatten } from "../spelling/parser.js"
import type { Fault } from "../spelling/spelling.js"

export interface Failure {
  /** The fields that the check names. */
  readonly named: ReadonlyArray<string>
  /** All the fields of its struct. */
  readonly all: ReadonlyArray<string>
  readonly fault: Fault
}

export type CrossCheck = (values: Readonly<Record<string, unknown>>) => Failure | undefined

const crossCheckOf = (struct: SchemaAST.Objects, filter: SchemaAST.Filter<unknown>): CrossCheck => {
  const all = struct.propertySignatures.map(({ name }) => name as string)

  const run = (values: object): Failure | undefined => {
    try {
      const issue = runFilter(filter, values, struct)
      if (!issue) return undefined
      const pointers = flatten(issue).filter((part) => part._tag === "Pointer")
      const named = all.filter((name) => pointers.some(({ path }) => path[0] === name))
      return { named, all, fault: faultOf(issue) }
    } catch (error) {
      return { named: [], all, fault: faultOf(error) }
    }
  }

  return (values) => {
    // The check's type promises it values that a link may lack. What it says after reading one of those is void.
    let readAbsentField = false
    const watched = {}
    for (const { name, type } of struct.propertySignatures) {
      const value = values[name as string]
      if (value === undefined && type.context?.isOptional) continue
      const get = (): unknown => {
        if (value === undefined) readAbsentField = true
        return value
      }
      Object.defineProperty(watched, name, { enumerable: true, get })
    }
    const failure = run(watched)
    return readAbsentField ? undefined : failure
  }
}

export const crossChecksOf = (struct: SchemaAST.Objects): Array<CrossCheck> =>
  filtersOf(struct.checks).map((filter) => crossCheckOf(struct, filter))
