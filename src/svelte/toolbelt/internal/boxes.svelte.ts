import { BoxBrand, WritableBoxBrand } from "../../box-brand.js"
import type { Getter, ReadableBox, WritableBox } from "../box-types.js"

/**
 * Whether a value is a box of either kind.
 *
 * @example
 * isBox({ current: 1 }) // false
 */
export function isBox(value: unknown): value is ReadableBox<unknown> {
  return typeof value === "object" && value !== null && BoxBrand in value
}

/**
 * Whether a value is a box that can be assigned.
 *
 * @example
 * isWritableBox(url.fields.page) // true
 */
export function isWritableBox(value: unknown): value is WritableBox<unknown> {
  return isBox(value) && WritableBoxBrand in value
}

export function readableBox<T>(get: Getter<T>): ReadableBox<T> {
  return {
    [BoxBrand]: true,
    get current() {
      return get()
    },
  }
}

function writableBox<T>(get: Getter<T>, set: (value: T) => void): WritableBox<T> {
  return {
    [BoxBrand]: true,
    [WritableBoxBrand]: true,
    get current() {
      return get()
    },
    set current(value) {
      set(value)
    },
  }
}

export function stateBox<T>(initial: T): WritableBox<T> {
  let state = $state(initial)
  return writableBox(
    () => state,
    (value) => {
      state = value
    },
  )
}

export function derivedBox<T>(get: Getter<T>, set: (value: T) => void): WritableBox<T> {
  // During server rendering a derived is computed only once, so it would hide a later write.
  if (typeof window === "undefined") return writableBox(get, set)
  const derived = $derived.by(get)
  return writableBox(() => derived, set)
}
