import type { BoxFunction, Getter, MaybeBoxOrGetter, ReadableBox } from "./box-types.js"
import { derivedBox, isBox, isWritableBox, readableBox, stateBox } from "./internal/boxes.svelte.js"

const isGetter = (value: unknown): value is Getter<unknown> => typeof value === "function"

function boxWith<T>(get: Getter<T>, set?: (value: T) => void): ReadableBox<T> {
  return set ? derivedBox(get, set) : readableBox(get)
}

function from(value: unknown): ReadableBox<unknown> {
  if (isBox(value)) return value
  return isGetter(value) ? readableBox(value) : stateBox(value)
}

function flatten(boxes: object): object {
  const flat: Record<PropertyKey, unknown> = { ...boxes }
  for (const key of Reflect.ownKeys(flat)) {
    const source = flat[key]
    if (!isBox(source)) continue
    Object.defineProperty(flat, key, {
      get: () => source.current,
      ...(isWritableBox(source) && { set: (value: unknown) => (source.current = value) }),
    })
  }
  return flat
}

function readonly<T>(source: ReadableBox<T>): ReadableBox<T> {
  return isWritableBox(source) ? readableBox(() => source.current) : source
}

/**
 * Holds reactive state behind `current`, so that it stays reactive when it is passed around.
 *
 * @example
 * const page = box(1)
 * page.current += 1
 */
export const box = /* @__PURE__ */ Object.assign((initial?: unknown) => stateBox(initial), {
  with: boxWith,
  from,
  flatten,
  readonly,
  isBox,
  isWritableBox,
}) as BoxFunction

/**
 * The value that a box holds or a getter returns, or the argument itself if it is neither.
 *
 * @example
 * unbox(box(3)) + unbox(() => 2) + unbox(1) // 6
 */
export function unbox<T>(value: MaybeBoxOrGetter<T>): T
export function unbox(value: unknown): unknown {
  if (isBox(value)) return value.current
  return isGetter(value) ? value() : value
}
