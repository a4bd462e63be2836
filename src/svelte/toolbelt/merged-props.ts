// The type of what `mergeProps` returns, rule for rule.

import type { Snippet } from "svelte"

type Nothing = null | undefined
type NoProps = Record<never, never>

/** A chain takes arguments that suit both functions, and returns nothing. */
type Chain<A, B> = A extends (...args: infer First) => unknown
  ? B extends (...args: infer Second) => unknown
    ? [A, B] extends [Snippet<First>, Snippet<Second>]
      ? B
      : (...args: Arguments<First, Second>) => void
    : B
  : B

type Arguments<First extends unknown[], Second extends unknown[]> = ((...args: Second) => void) extends (
  ...args: First
) => void
  ? First
  : ((...args: First) => void) extends (...args: Second) => void
    ? Second
    : First & Second

type MergeValue<K, A, B> = B extends undefined
  ? A
  : K extends "class" | "style"
    ? B extends null
      ? A extends undefined
        ? null
        : A
      : B
    : K extends symbol
      ? B
      : Chain<A, B>

/** Without the values, whose conflicts would turn an intersection into `never`. */
type Keys<T> = { [K in keyof T]: unknown }
type Named<T> = keyof { [K in keyof T as NoProps extends Record<K, 1> ? never : K]: 1 }

/** An index signature, as on untyped rest props, does not blur a prop that the other side names. */
type Gives<T, Other, K> = K extends Named<T> ? true : K extends Named<Other> ? false : K extends keyof T ? true : false

type Merge<A, B> = {
  -readonly [K in keyof (Keys<A> & Keys<B>)]: Gives<B, A, K> extends false
    ? A[K & keyof A]
    : Gives<A, B, K> extends false
      ? B[K & keyof B]
      : MergeValue<K, A[K & keyof A], B[K & keyof B]>
}

type Props<Source> = [Source] extends [Nothing]
  ? NoProps
  : [Extract<Source, Nothing>] extends [never]
    ? Source
    : Partial<NonNullable<Source>>

type Step<A, B> = A extends unknown ? (B extends unknown ? Merge<A, B> : never) : never

type Fold<Sources extends unknown[], Result> = Sources extends []
  ? Result
  : Sources extends [infer First, ...infer Rest]
    ? Fold<Rest, Step<Result, Props<First>>>
    : Sources extends [...infer Rest, infer Last]
      ? Step<Fold<Rest, Result>, Props<Last>>
      : Step<Result, Props<Sources[number] | undefined>>

type AsText<V> = V extends Nothing ? V : string
type Dropped<T, K extends keyof T> = K extends "hidden" | "disabled" ? (false extends T[K] ? K : never) : never

type Finish<T> = T extends unknown
  ? { [K in keyof T as Exclude<K, Dropped<T, K>>]: K extends "class" | "style" ? AsText<T[K]> : T[K] } & {
      [K in keyof T as Dropped<T, K>]?: Exclude<T[K], false>
    } & ("style" extends Named<T> ? unknown : { style?: string })
  : never

type Flat<T> = { [K in keyof T]: T[K] } & {}

export type MergedProps<Sources extends unknown[]> = Flat<Finish<Fold<Sources, NoProps>>>
