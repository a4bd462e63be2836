// Registered symbols, so that a box is still recognised when a bundle holds two copies of this module.

/** The key that marks an object as a box. The toolbelt and `url.fields` share it without importing each other. */
export const BoxBrand: unique symbol = Symbol.for("effect-url-state/box")

/** The key that marks a box whose `current` may be assigned. */
export const WritableBoxBrand: unique symbol = Symbol.for("effect-url-state/writable-box")
