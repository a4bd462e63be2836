// An app may hold two copies of this package, and each must know the other's boxes. So the symbols are registered, and
// their types are global: a `unique symbol` of this module would be another type in each copy.

declare global {
  interface EffectUrlStateBrands {
    readonly box: unique symbol
    readonly writableBox: unique symbol
  }
}

/**
 * The key that marks an object, or its prototype, as a box.
 *
 * @example
 * isBox({ [BoxSymbol]: true, current: 1 }) // true
 */
export const BoxBrand: EffectUrlStateBrands["box"] = Symbol.for("effect-url-state/box") as never

/**
 * The key that marks a box whose `current` may be assigned.
 *
 * @example
 * isWritableBox({ [BoxSymbol]: true, [isWritableSymbol]: true, current: 1 }) // true
 */
export const WritableBoxBrand: EffectUrlStateBrands["writableBox"] = Symbol.for(
  "effect-url-state/writable-box",
) as never
