/** Runs a foreign schema, which must answer at once. */
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { asynchronous, faultOf } from "../spelling/parser.js"
import { Fault, isFault, shorten } from "../spelling/spelling.js"
import { isZod, runZod } from "./vendors/zod.js"

export const isStandard = (schema: unknown): schema is StandardSchemaV1 =>
  typeof (schema as Partial<StandardSchemaV1> | undefined)?.["~standard"]?.validate === "function"

export const pathOf = ({ path = [] }: StandardSchemaV1.Issue): Array<PropertyKey> =>
  Array.from(path, (part) => (typeof part === "object" ? part.key : part))

const describe = (issue: StandardSchemaV1.Issue): string =>
  issue.path?.length ? `${issue.message} at ${pathOf(issue).map(String).join(".")}` : issue.message

const RejectionBrand: unique symbol = Symbol.for("effect-url-state/Rejection")

/** The schema said no, as opposed to throwing or being asynchronous. */
export class Rejection extends Fault {
  /** So that `instanceof` also knows a rejection that another copy of this package made. */
  static override [Symbol.hasInstance](value: unknown): value is Rejection {
    return isFault(value) && RejectionBrand in value
  }

  readonly [RejectionBrand] = true

  constructor(readonly issues: ReadonlyArray<StandardSchemaV1.Issue>) {
    super(`is not valid: ${shorten(Array.from(issues.slice(0, 5), describe).join("; "), 240)}`)
  }
}

/** Zod also answers with a promise when one of the user's functions throws. */
const whyLate = (schema: StandardSchemaV1, input: unknown): Fault => {
  try {
    if (isZod(schema)) runZod(schema, input)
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
