import * as Data from "effect/Data"

/** Why a field does not hold what the link says. */
export interface Issue {
  readonly field: string
  /** The field's key in the link. */
  readonly key: string
  /** The text under that key, one entry for each time that the key appears. */
  readonly raw: Array<string>
  readonly reason: "Invalid" | "Missing" | "Repeated" | "TooLarge"
  readonly message: string
}

/** Makes `instanceof` know the errors of another copy of this package, such as the one that a library brought. */
export const recogniseAcrossCopies = (errorClass: { readonly prototype: object }, name: string): void => {
  const brand = Symbol.for(`effect-url-state/${name}`)
  Object.defineProperty(errorClass.prototype, brand, { value: true })
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, but must not take every such error for one of its own.
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value)
      return typeof value === "object" && value !== null && brand in value
    },
  })
}

/**
 * A strict read found issues in a link, and carries all of them.
 *
 * @example
 * Films.decodeEffect("page=abc").pipe(Effect.catchTag("DecodeError", (error) => Effect.log(error.issues)))
 */
export class DecodeError extends Data.TaggedError("DecodeError")<{
  readonly issues: ReadonlyArray<Issue>
  readonly message: string
}> {
  static {
    recogniseAcrossCopies(this, "DecodeError")
  }
}

/**
 * A value was refused, because no link would read back as that value.
 *
 * @example
 * Films.encodeEffect({ page: 1.5 }).pipe(Effect.catchTag("EncodeError", (error) => Effect.log(error.field)))
 */
export class EncodeError extends Data.TaggedError("EncodeError")<{
  readonly field: string
  readonly reason: "Invalid" | "TooLarge"
  readonly message: string
}> {
  static {
    recogniseAcrossCopies(this, "EncodeError")
  }
}
