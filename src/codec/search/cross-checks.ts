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

export const crossChecksOf = (struct: SchemaAST.Objects): Array<CrossCheck> => {
  const all = struct.propertySignatures.map(({ name }) => name as string)
  return filtersOf(struct.checks).map((filter) => (values) => {
    // The check's type promises it values that a link may lack. What it says after reading one of those is void.
    let lacking = false
    const own = {}
    for (const { name, type } of struct.propertySignatures) {
      const value = values[name as string]
      if (value === undefined && type.context?.isOptional) continue
      Object.defineProperty(own, name, { enumerable: true, get: () => ((lacking ||= value === undefined), value) })
    }
    let error: unknown
    let named: Array<string> = []
    try {
      const issue = (error = runFilter(filter, own, struct))
      if (!issue) return undefined
      named = all.filter((name) => flatten(issue).some((part) => part._tag === "Pointer" && part.path[0] === name))
    } catch (thrown) {
      error = thrown
    }
    return lacking ? undefined : { named, all, fault: faultOf(error) }
  })
}
