/** The border with fast-check: loading it, and the few combinators that it lacks. */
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
    .chain(() => {
      made ??= make()
      return made
    })
}
