import {
  addEventListener,
  attachRef,
  box,
  BoxSymbol,
  composeHandlers,
  isWritableSymbol,
  mergeProps,
  unbox,
} from "effect-url-state/toolbelt"
import type { MaybeBoxOrGetter, ReadableBox, WritableBox } from "effect-url-state/toolbelt"
import type * as Ours from "effect-url-state/toolbelt"
import type { Snippet } from "svelte"
import type { HTMLButtonAttributes } from "svelte/elements"
import type * as Theirs from "svelte-toolbelt"
import { expectTypeOf, test } from "vitest"

declare const some: <T>() => T

test("a box is writable only if it can be assigned", () => {
  expectTypeOf(box(1)).toEqualTypeOf<WritableBox<number>>()
  expectTypeOf(box<string>()).toEqualTypeOf<WritableBox<string | undefined>>()
  expectTypeOf(box.with(() => 1)).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(box.readonly(box(1))).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf({ current: 1 }).not.toExtend<ReadableBox<number>>()
})

test("box.from and unbox see through every kind of argument", () => {
  expectTypeOf(box.from(1)).toEqualTypeOf<WritableBox<number>>()
  expectTypeOf(box.from(box(1))).toEqualTypeOf<WritableBox<number>>()
  expectTypeOf(box.from(() => 1)).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(box.from(box.with(() => 1))).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(box.from(some<number | WritableBox<number>>())).toEqualTypeOf<WritableBox<number>>()
  expectTypeOf(box.from(some<number | ReadableBox<number>>())).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(box.from(some<number | (() => number)>())).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(box.from(some<MaybeBoxOrGetter<number>>())).toEqualTypeOf<ReadableBox<number>>()
  expectTypeOf(unbox(some<MaybeBoxOrGetter<number>>())).toEqualTypeOf<number>()
  expectTypeOf(unbox(box("a"))).toEqualTypeOf<string>()
})

test("box.from keeps a type parameter", <T>() => {
  expectTypeOf<WritableBox<T>>(box.from(some<T | WritableBox<T>>()))
  expectTypeOf<ReadableBox<T>>(box.from(some<MaybeBoxOrGetter<T>>()))
})

test("box.flatten makes a read-only box a read-only property", () => {
  expectTypeOf(box.flatten({ a: box(1), b: box.with(() => ""), c: true })).toEqualTypeOf<{
    a: number
    readonly b: string
    c: boolean
  }>()
})

test("a merged prop has the type of the value that wins", () => {
  expectTypeOf(mergeProps({ a: 1, b: 1 }, null, { a: "" })).toEqualTypeOf<{ a: string; b: number; style?: string }>()
  expectTypeOf(mergeProps({ a: 1 }, { a: undefined }).a).toEqualTypeOf<number>()
  expectTypeOf(mergeProps({ a: 1 }, some<{ a?: string }>()).a).toEqualTypeOf<number | string>()
  expectTypeOf(mergeProps({ a: 1 }, some<{ a: string } | undefined>()).a).toEqualTypeOf<number | string>()
  expectTypeOf(mergeProps(some<{ a: "x" }>(), some<{ a: "y" }>()).a).toEqualTypeOf<"y">()
  expectTypeOf(mergeProps({ a: 1 }, some<Record<string, unknown>>()).a).toEqualTypeOf<number>()
  expectTypeOf(mergeProps(...some<{ a: number }[]>()).a).toEqualTypeOf<number | undefined>()
  expectTypeOf(mergeProps(...some<{ a: number }[]>(), { a: "" }).a).toEqualTypeOf<string>()
})

test("class and style become text, and a false disabled is gone", () => {
  const merged = mergeProps({ class: ["a"], style: { top: 0 }, disabled: some<boolean>() }, { class: null })
  expectTypeOf(merged).toEqualTypeOf<{ class: string; style: string; disabled?: true }>()
})

test("a chain takes the stricter arguments and returns nothing", () => {
  const merged = mergeProps({ onclick: () => 1 }, { onclick: (event: MouseEvent) => event.x })
  expectTypeOf(merged.onclick).toEqualTypeOf<(event: MouseEvent) => void>()
  expectTypeOf(mergeProps({ format: some<() => number>() }, {}).format).toEqualTypeOf<() => number>()
  expectTypeOf(mergeProps(some<{ row: Snippet }>(), some<{ row?: Snippet }>()).row).toEqualTypeOf<Snippet>()
})

test("an element's attributes still fit it after merging", () => {
  const ref = box<HTMLButtonElement | null>(null)
  const own = { class: ["a"], style: { top: 0 }, onclick: (event: MouseEvent) => event.x }
  expectTypeOf(mergeProps(some<HTMLButtonAttributes>(), own, attachRef(ref))).toExtend<HTMLButtonAttributes>()
  expectTypeOf(mergeProps(some<HTMLButtonAttributes>(), some<HTMLButtonAttributes>())).toExtend<HTMLButtonAttributes>()
})

test("handlers know their event", () => {
  addEventListener(window, "popstate", (event) => expectTypeOf(event).toEqualTypeOf<PopStateEvent>())
  addEventListener(document.body, ["keyup", "keydown"], (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>())
  const onclick = composeHandlers(some<(event: MouseEvent) => void>(), undefined, box(some<() => void>()))
  expectTypeOf(onclick).toEqualTypeOf<(event: MouseEvent) => void>()
})

test("the types for props are those of svelte-toolbelt", () => {
  type Props = { id: string; child?: Snippet<[number]>; children?: Snippet }
  type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false
  expectTypeOf<
    | Same<Ours.WithChild, Theirs.WithChild>
    | Same<Ours.WithChild<Props, { open: boolean }, SVGElement>, Theirs.WithChild<Props, { open: boolean }, SVGElement>>
    | Same<Ours.WithChildren<{ id: string }>, Theirs.WithChildren<{ id: string }>>
    | Same<Ours.WithElementRef<Props, HTMLInputElement>, Theirs.WithElementRef<Props, HTMLInputElement>>
    | Same<Ours.WithoutChild<Props>, Theirs.WithoutChild<Props>>
    | Same<Ours.WithoutChildren<Props>, Theirs.WithoutChildren<Props>>
    | Same<Ours.WithoutChildrenOrChild<Props>, Theirs.WithoutChildrenOrChild<Props>>
    | Same<Ours.Without<Props, { id: 1 }>, Theirs.Without<Props, { id: 1 }>>
    | Same<Ours.Expand<Props & { a: 1 }>, Theirs.Expand<Props & { a: 1 }>>
    | Same<Ours.MaybeGetter<number>, Theirs.MaybeGetter<number>>
    | Same<Omit<Ours.DOMContext, "element">, Omit<Theirs.DOMContext, "element">>
  >().toEqualTypeOf<true>()
})

test("boxed values keep their keys", () => {
  expectTypeOf<Ours.ReadableBoxedValues<{ a: 1 }>>().toEqualTypeOf<{ a: ReadableBox<1> }>()
  expectTypeOf<Ours.WritableBoxedValues<{ a: 1 }>>().toEqualTypeOf<{ a: WritableBox<1> }>()
  expectTypeOf<Ours.WithRefProps<{ a: 1 }>["ref"]>().toEqualTypeOf<WritableBox<HTMLElement | null>>()
  expectTypeOf<Ours.BoxOrGetter<1>>().toEqualTypeOf<ReadableBox<1> | (() => 1)>()
  expectTypeOf({ [BoxSymbol]: true, [isWritableSymbol]: true, current: 1 } as const).toExtend<WritableBox<1>>()
})

test("AnyFn takes every function and every call", () => {
  const repeat: Ours.AnyFn = (text: string, times: number) => text.repeat(times)
  expectTypeOf(repeat("a", 2)).toBeUnknown()
  expectTypeOf<Parameters<Ours.FunctionArgs<[number], string>>>().toEqualTypeOf<[number]>()
})
