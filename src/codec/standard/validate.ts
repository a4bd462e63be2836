/** Runs a foreign schema, which must answer at once. */
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { asynchronous, faultOf } from "../spelling/parser.js"
import { Fault, shorten } from "../spelling/spelling.js"
import { isZod } from "./vendors/zod.js"

export const isStandard = (schema: unknown): schema is StandardSchemaV1 =>
  typeof (schema as Partial<StandardSchemaV1> | undefined)?.["~standard"]?.validate === "function"

export const pathOf = ({ path = [] }: StandardSchemaV1.Issue): Array<PropertyKey> =>
  Array.from(path, (part) => (typeof part === "object" ? part.key : part))

/** The schema said no, as opposed to throwing or being asynchronous. */
export class Rejection extends Fault {
  constructor(readonly issues: ReadonlyArray<StandardSchemaV1.Issue>) {
    const describe = (issue: StandardSchemaV1.Issue): string =>
      issue.path?.length ? `${issue.message} at ${pathOf(issue).map(String).join(".")}` : issue.message
    super(`is not valid: ${shorten(Array.from(issues.slice(0, 5), describe).join("; "), 240)}`)
  }
}

/** Zod also answers with a promise when one of the user's functions throws. */
const whyLate = (schema: StandardSchemaV1, input: unknown): Fault => {
  try {
    const result: unknown = isZod(schema) && schema._zod.run({ value: input, issues: [] }, { async: false })
    if (result instanceof Promise) result.catch(() => {})
  } catch (error) {
    if (!/promise|async/i.test(String(error))) return faultOf(error)
  }
  return new Fault(asynchronous)
}

/** The schema's output, or a `Fault`. */
export const validate = (schema: StandardSchemaV1, input: unknown): unknown => {
  try {
    const result = schema["~standard"].validate(input)
    if (!("then" in result)) return result.issues ? new Rejection([...result.issues]) : result.value
    result.then(undefined, () => {})
    return whyLate(schema, input)
  } catch (error) {
    return faultOf(error)
  }
}
