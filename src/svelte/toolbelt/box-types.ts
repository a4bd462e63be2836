import type { BoxBrand, WritableBoxBrand } from "../box-brand.js"

/**
 * A reactive value behind `current`, which may only be read.
 *
 * @example
 * const offset: ReadableBox<number> = box.with(() => (page.current - 1) * 20)
 */
export interface ReadableBox<T> {
  readonly [BoxBrand]: true
  readonly current: T
}

/**
 * A reactive value behind `current`, which may be read and assigned.
 *
 * @example
 * const page: WritableBox<number> = url.fields.page
 */
export interface WritableBox<T> extends ReadableBox<T> {
  readonly [WritableBoxBrand]: true
  current: T
}

/**
 * A box of either kind.
 *
 * @example
 * const label = (page: Box<number>) => `Page ${page.current}`
 */
export type Box<T> = ReadableBox<T> | WritableBox<T>

/**
 * A function that reads a value, so that the caller tracks the state behind it.
 *
 * @example
 * const query: Getter<string> = () => params.q
 */
export type Getter<T> = () => T

/**
 * An argument that may be a fixed value, a getter or a box.
 *
 * @example
 * const isEmpty = (text: MaybeBoxOrGetter<string>) => unbox(text) === ""
 */
export type MaybeBoxOrGetter<T> = T | Getter<T> | ReadableBox<T>

type Content<V> = V extends ReadableBox<infer T> ? T : V
type MayBeReadonly<V> = V extends WritableBox<unknown> ? never : V extends ReadableBox<unknown> ? unknown : never
type ReadonlyKey<R, K extends keyof R> =
  R[K] extends WritableBox<unknown> ? never : R[K] extends ReadableBox<unknown> ? K : never

export type Flattened<R> = {
  readonly [K in keyof R as ReadonlyKey<R, K>]: Content<R[K]>
} & {
  -readonly [K in keyof R as Exclude<K, ReadonlyKey<R, K>>]: Content<R[K]>
} extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never

export interface BoxFunction {
  <T>(): WritableBox<T | undefined>
  <T>(initial: T): WritableBox<T>

  /**
   * A box over state that lives elsewhere, writable if it is given a setter.
   *
   * @example
   * const open = box.with(() => expanded, (value) => (expanded = value))
   */
  with<T>(get: Getter<T>): ReadableBox<T>
  with<T>(get: Getter<T>, set: (value: T) => void): WritableBox<T>

  /**
   * The same box for a box, a read-only box for a getter, and a new writable box for anything else.
   *
   * @example
   * const page = box.from(url.fields.page)
   */
  from<T>(value: WritableBox<T>): WritableBox<T>
  from<T>(value: ReadableBox<T> | Getter<T>): ReadableBox<T>
  from<V>(
    value: V & ([Extract<V, Getter<unknown>>] extends [never] ? MayBeReadonly<V> : never),
  ): ReadableBox<Content<V>>
  // `Args` is inferred only if the argument may be a getter, which tells the two apart even when `T` is generic.
  from<T, Args extends never[] = [never]>(
    value: T | ReadableBox<T> | ((...args: Args) => T),
  ): Args extends [] ? ReadableBox<T> : WritableBox<T>

  /**
   * A copy of an object in which each box has become a property that reads and writes through it.
   *
   * @example
   * const pager = box.flatten({ page: box(1), size: 20 })
   * pager.page += 1
   */
  flatten<R extends object>(boxes: R): Flattened<R>

  /**
   * A view of a box that follows it and cannot be assigned.
   *
   * @example
   * setContext("page", box.readonly(page))
   */
  readonly<T>(source: ReadableBox<T>): ReadableBox<T>

  /**
   * Whether a value is a box of either kind.
   *
   * @example
   * box.isBox({ current: 1 }) // false
   */
  isBox(value: unknown): value is ReadableBox<unknown>

  /**
   * Whether a value is a box that can be assigned.
   *
   * @example
   * box.isWritableBox(url.fields.page) // true
   */
  isWritableBox(value: unknown): value is WritableBox<unknown>
}
