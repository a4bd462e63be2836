/** A synchronous search for a value that fails. fast-check's own runner is asynchronous from version 5. */
import type * as FastCheck from "fast-check"
import { type Arbitrary, fastCheck } from "./fast-check.js"

/** A counter put through an integer hash. fast-check 4 asks for `unsafeNext`, and 5 for `next`. */
const generator = (state: number): object => {
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0
    let bits = state
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return bits ^ (bits >>> 16)
  }
  return { next, unsafeNext: next, clone: () => generator(state), getState: () => [state] }
}

const maxShrinks = 20_000

const shrink = <A>(values: Arbitrary<A>, failing: FastCheck.Value<A>, fails: (value: A) => boolean): A => {
  let tried = 0
  const smallerThan = (larger: FastCheck.Value<A>): FastCheck.Value<A> | undefined => {
    for (const candidate of values.shrink(larger.value_, larger.context)) {
      tried++
      if (tried > maxShrinks) return undefined
      if (fails(candidate.value)) return candidate
    }
  }
  let smallest = failing
  for (let next = smallerThan(smallest); next; next = smallerThan(smallest)) smallest = next
  return smallest.value
}

/** The smallest failing value found, if any. */
export const falsify = <A>(
  values: Arbitrary<A>,
  fails: (value: A) => boolean,
  { numRuns, seed }: { readonly numRuns: number; readonly seed: number },
): { readonly value: A; readonly runs: number } | undefined => {
  const random = new (fastCheck().Random)(generator(seed | 0) as never)
  for (let run = 0; run < numRuns; run++) {
    // Every other run leans towards small and extreme values.
    const found = values.generate(random, run % 2 === 0 ? 3 : undefined)
    if (fails(found.value)) return { value: shrink(values, found, fails), runs: run + 1 }
  }
}
