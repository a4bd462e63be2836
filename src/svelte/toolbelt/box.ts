import type {
  Content,
  Flattened,
  Getter,
  MayBeReadonly,
  MaybeBoxOrGetter,
  ReadableBox,
  WritableBox,
} from "./box-types.js"
import { derivedBox, isBox, isWritableBox, readableBox, stateBox } from "./internal/boxes.svelte.js"

const isGetter = (value: unknown): value is Getter<unknown> => typeof value === "function"

/**
 * A box of new state, deeply reactive like `$state`.
 *
 * @example
 * const open = simpleBox(false)
 */
export function simpleBox<T>(): WritableBox<T | undefined>
export function simpleBox<T>(initial: T): WritableBox<T>
export function simpleBox(initial?: unknown): WritableBox<unknown> {
  return stateBox(initial)
}

/**
 * A box over state that lives elsewhere, writable if it is given a setter.
 *
 * @example
 * const open = boxWith(() => expanded, (value) => (expanded = value))
 */
export function boxWith<T>(get: Getter<T>): ReadableBox<T>
export function boxWith<T>(get: Getter<T>, set: (value: T) => void): WritableBox<T>
export function boxWith<T>(get: Getter<T>, set?: (value: T) => void): ReadableBox<T> {
  return set ? derivedBox(get, set) : readableBox(get)
}

/**
 * The same box for a box, a read-only box for a getter, and a new writable box for anything else.
 *
 * @example
 * const page = boxFrom(url.fields.page)
 */
export function boxFrom<T>(value: WritableBox<T>): WritableBox<T>
export function boxFrom<T>(value: ReadableBox<T> | Getter<T>): ReadableBox<T>
export function boxFrom<V>(
  value: V & ([Extract<V, Getter<unknown>>] extends [never] ? MayBeReadonly<V> : never),
): ReadableBox<Content<V>>
// `Args` is inferred only if the argument may be a getter, which tells the two apart even when `T` is generic.
export function boxFrom<T, Args extends never[] = [never]>(
  value: T | ReadableBox<T> | ((...args: Args) => T),
): Args extends [] ? ReadableBox<T> : WritableBox<T>
export function boxFrom(value: unknown): ReadableBox<unknown> {
  if (isBox(value)) return value
  return isGetter(value) ? readableBox(value) : stateBox(value)
}

/**
 * A copy of an object in which each box has become a property that reads and writes through it.
 *
 * @example
 * const pager = boxFlatten({ page: simpleBox(1), size: 20 })
 * pager.page += 1
 */
export function boxFlatten<R extends object>(boxes: R): Flattened<R>
export function boxFlatten(boxes: object): object {
  const flat: Record<PropertyKey, unknown> = { ...boxes }
  for (const key of Reflect.ownKeys(flat)) {
    const source = flat[key]
    if (!isBox(source)) continue
    const property: PropertyDescriptor = { get: () => source.current }
    if (isWritableBox(source)) {
      property.set = (value: unknown) => {
        source.current = value
      }
    }
    Object.defineProperty(flat, key, property)
  }
  return flat
}

/**
 * A view of a box that follows it and cannot be assigned.
 *
 * @example
 * setContext("page", toReadonlyBox(page))
 */
export function toReadonlyBox<T>(source: ReadableBox<T>): ReadableBox<T> {
  return isWritableBox(source) ? readableBox(() => source.current) : source
}

export interface BoxFunction {
  <T>(): WritableBox<T | undefined>
  <T>(initial: T): WritableBox<T>
  /** A box over state that lives elsewhere: {@link boxWith}. */
  with: typeof boxWith
  /** A box for a value, a getter or a box: {@link boxFrom}. */
  from: typeof boxFrom
  /** An object whose boxes have become properties: {@link boxFlatten}. */
  flatten: typeof boxFlatten
  /** A view that cannot be assigned: {@link toReadonlyBox}. */
  readonly: typeof toReadonlyBox
  /** Whether a value is a box of either kind. */
  isBox: typeof isBox
  /** Whether a value is a box that can be assigned. */
  isWritableBox: typeof isWritableBox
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
  from: boxFrom,
  flatten: boxFlatten,
  readonly: toReadonlyBox,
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
