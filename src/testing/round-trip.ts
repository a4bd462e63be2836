import * as Formatter from "effect/Formatter"
import * as Schema from "effect/Schema"
import type { EncodeError, ValuesOf } from "../codec/internal.js"
import type { Fields, Search } from "../codec/Search.js"
import { arbitrary, type Overrides } from "./arbitrary.js"
import { falsify } from "./arbitrary/falsify.js"

export interface RoundTripOptions<F extends Fields> {
  /** How many states to try. 200 unless given. */
  readonly numRuns?: number | undefined
  /** Repeats an earlier run. Random unless given. */
  readonly seed?: number | undefined
  readonly arbitraries?: Overrides<F> | undefined
}

interface Loss {
  readonly field: string
  readonly link: string
  readonly outcome: string
}

/**
 * Sends random values through `encode`, a real `URL` and `decode`, and throws if one comes back changed.
 *
 * @example
 * test("every state of the film search survives its link", () => checkRoundTrip(Films))
 */
export const checkRoundTrip = <F extends Fields>(
  search: Search<F>,
  options: NoInfer<RoundTripOptions<F>> = {},
): void => {
  const { numRuns = 200, seed = Math.floor(Math.random() * 2 ** 31), arbitraries } = options
  if (!Number.isInteger(numRuns) || numRuns < 1) {
    throw new Error(`checkRoundTrip: numRuns is ${numRuns}, not 1 or more.`)
  }
  if (!Number.isInteger(seed)) throw new Error(`checkRoundTrip: seed is ${seed}, not an integer.`)
  const states = arbitrary(search, arbitraries)
  const equivalences = Object.entries(search.fields).map(
    ([name, { ast }]) => [name, Schema.toEquivalence(Schema.make<Schema.Codec<unknown>>(ast))] as const,
  )

  const lossOf = (values: ValuesOf<F>): Loss | undefined => {
    let link: string
    try {
      link = `?${search.encode(values)}`
    } catch (error) {
      const { field, message } = error as EncodeError
      return { field, link: "none", outcome: `error: ${message}` }
    }
    const { values: read, issues } = search.read(new URL(link, "https://example.test/"))
    const [issue] = issues
    if (issue) return { field: issue.field, link, outcome: `issue: ${issue.message}` }
    for (const [field, equivalent] of equivalences) {
      const [sent, back] = [values[field], read[field]]
      const same = sent === undefined || back === undefined ? sent === back : equivalent(sent, back)
      if (!same) return { field, link, outcome: `read:  ${Formatter.format(back)}` }
    }
  }

  const failure = falsify(states, (values) => !!lossOf(values), { numRuns, seed })
  if (!failure) return
  const { field, link, outcome } = lossOf(failure.value)!
  const lines = [
    `checkRoundTrip: "${field}" does not survive its link.`,
    `value: ${Formatter.format(failure.value[field])}`,
    `link:  ${link}`,
    outcome,
    `seed:  ${seed} (run ${failure.runs} of ${numRuns})`,
  ]
  throw new Error(lines.join("\n  "))
}
