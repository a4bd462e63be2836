/** A synchronous search for a value that fails. fast-check's own runner is asynchronous from version 5. */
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

/** The smallest failing value found, if any. */
export const falsify = <A>(
  values: Arbitrary<A>,
  fails: (value: A) => boolean,
  { numRuns, seed }: { readonly numRuns: number; readonly seed: number },
): { readonly value: A; readonly runs: number } | undefined => {
  const random = new (fastCheck().Random)(generator(seed | 0) as never)
  for (let run = 0; run < numRuns; run++) {
    // Every other run leans towards small and extreme values.
    let found = values.generate(random, run % 2 ? undefined : 3)
    if (!fails(found.value)) continue
    for (let tried = 0, before; before !== found;) {
      before = found
      for (const smaller of values.shrink(found.value_, found.context)) {
        tried++
        if (tried > maxShrinks) break
        if (!fails(smaller.value)) continue
        found = smaller
        break
      }
    }
    return { value: found.value, runs: run + 1 }
  }
}
