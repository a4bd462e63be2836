/** The border with fast-check: loading it, and the few things that it has no synchronous or bounded form of. */
import type * as FastCheck from "fast-check"

export type Arbitrary<A = unknown> = FastCheck.Arbitrary<A>

// It is an optional peer, and this entry also serves those who only want TestNavigation.
const loaded = await import("fast-check").catch(() => undefined)

export const fastCheck = (): typeof FastCheck => {
  // A bundler may put an empty module in place of a missing optional peer.
  if (loaded && "Arbitrary" in loaded) return loaded
  throw new Error("arbitrary and checkRoundTrip need fast-check. Install it: npm install --save-dev fast-check")
}

const withParts = <A>(base: Arbitrary<A>, parts: Partial<Arbitrary<A>>): Arbitrary<A> =>
  Object.assign(Object.create(base) as Arbitrary<A>, parts)

const attempts = 2000

/** Like `filter`, which never returns when no value fits. This throws what `exhausted` says of the last one. */
export const suchThat = <A>(
  source: Arbitrary<A>,
  fits: (value: A) => boolean,
  exhausted: (last: A) => string,
): Arbitrary<A> =>
  withParts(source.filter(fits), {
    generate(random, bias) {
      for (let attempt = 1; ; attempt++) {
        const candidate = source.generate(random, bias)
        if (fits(candidate.value)) return candidate
        if (attempt === attempts) throw new Error(exhausted(candidate.value))
      }
    },
  })

/** The values of `source`, which cannot shrink them, shrunk the way `model` shrinks its own. */
export const shrunkLike = <A>(source: Arbitrary<A>, model: Arbitrary<A>): Arbitrary<A> =>
  withParts(model, {
    generate: (random, bias) => new (fastCheck().Value)(source.generate(random, bias).value, undefined),
  })

/** Built on first use, so that a recursive schema ends. */
export const lazy = <A>(make: () => Arbitrary<A>): Arbitrary<A> => {
  let made: Arbitrary<A> | undefined
  return fastCheck()
    .constant(undefined)
    .chain(() => (made ??= make()))
}

/** A counter put through an integer hash. fast-check 4 asks for `unsafeNext`, and 5 for `next`. */
const generator = (state: number): object => {
  const next = (): number => {
    let bits = (state = (state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return bits ^ (bits >>> 16)
  }
  return { next, unsafeNext: next, clone: () => generator(state), getState: () => [state] }
}

const maxShrinks = 20_000

/** The smallest failing value found, if any. fast-check's own runner is asynchronous from version 5. */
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
        if (++tried > maxShrinks) break
        if (!fails(smaller.value)) continue
        found = smaller
        break
      }
    }
    return { value: found.value, runs: run + 1 }
  }
}
