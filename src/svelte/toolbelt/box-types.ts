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

/**
 * An argument that may be a fixed value or a getter.
 *
 * @example
 * const delay: MaybeGetter<number> = () => (params.q === "" ? 0 : 250)
 */
export type MaybeGetter<T> = T | Getter<T>

/**
 * An argument that stays reactive: a getter or a box.
 *
 * @example
 * const page: BoxOrGetter<number> = url.fields.page
 */
export type BoxOrGetter<T> = Getter<T> | ReadableBox<T>

/**
 * An object with a read-only box for each property of `T`.
 *
 * @example
 * const options: ReadableBoxedValues<{ size: number }> = { size: boxWith(() => size) }
 */
export type ReadableBoxedValues<T> = { [K in keyof T]: ReadableBox<T[K]> }

/**
 * An object with a writable box for each property of `T`.
 *
 * @example
 * const options: WritableBoxedValues<{ page: number }> = { page: url.fields.page }
 */
export type WritableBoxedValues<T> = { [K in keyof T]: WritableBox<T[K]> }

export type Content<V> = V extends ReadableBox<infer T> ? T : V
export type MayBeReadonly<V> = V extends WritableBox<unknown> ? never : V extends ReadableBox<unknown> ? unknown : never
type ReadonlyKey<R, K extends keyof R> =
  R[K] extends WritableBox<unknown> ? never : R[K] extends ReadableBox<unknown> ? K : never

export type Flattened<R> = {
  readonly [K in keyof R as ReadonlyKey<R, K>]: Content<R[K]>
} & {
  -readonly [K in keyof R as Exclude<K, ReadonlyKey<R, K>>]: Content<R[K]>
} extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never
