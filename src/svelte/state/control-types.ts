/** The types of control that suit a field, and their attributes. */

type MemberOf<A> = A extends ReadonlyArray<infer M> | ReadonlySet<infer M> ? M : never
type Collection = ReadonlyArray<unknown> | ReadonlySet<unknown>
type Instant = Date | { readonly _tag: "Utc"; readonly epochMilliseconds: number }

/** `Type`, if the field can hold such a value. A field of unknown type takes every control. */
type If<A, Value, Type> = unknown extends A ? Type : A extends Value ? Type : never
type Unless<A, Value, Type> = unknown extends A ? Type : A extends Value | null | undefined ? never : Type

/** The types of control that need no value of their own, for a field that holds an `A`. */
export type ControlType<A> =
  | Unless<A, boolean, "text" | "search">
  | If<A, number | bigint, "number" | "range">
  | If<A, Instant, "date" | "datetime-local">
  | If<A, boolean, "checkbox">
  | Unless<A, Collection, "select" | "hidden">
  | If<A, Collection, "select multiple">

/** The types of control that stand for one value. */
export type ChoiceType<A> = If<A, Collection, "checkbox"> | Unless<A, Collection, "radio"> | "hidden"

/** The value that such a control stands for. */
export type Choice<A, Type> = unknown extends A
  ? unknown
  : Type extends "checkbox"
    ? MemberOf<A>
    : Type extends "radio"
      ? A | undefined
      : A | MemberOf<A>

// Not interfaces, which Svelte's attribute types refuse for lack of an index signature.
type Common = {
  /** The field's key in the link. */
  readonly name: string
  readonly "aria-invalid": "true" | undefined
}

type TypedAttributes<Type> = Common & {
  readonly type: Type
  readonly value: string
  readonly oninput: (event: Event) => void
}

type CheckedAttributes<Type> = Common & {
  readonly type: Type
  readonly value: string
  readonly checked: boolean
  readonly onchange: (event: Event) => void
}

type SelectAttributes = Common & {
  readonly multiple: boolean
  readonly value: unknown
  readonly onchange: (event: Event) => void
}

type HiddenAttributes = {
  readonly name: string
  readonly type: "hidden"
  readonly value: string
  readonly disabled: boolean
}

/** What to spread on a control of this type. */
export type Attributes<Type> = Type extends "select" | "select multiple"
  ? SelectAttributes
  : Type extends "checkbox" | "radio"
    ? CheckedAttributes<Type>
    : Type extends "hidden"
      ? HiddenAttributes
      : TypedAttributes<Type>

/** What to spread on an anchor. */
export type LinkAttributes =
  | { readonly href: string; readonly "aria-disabled"?: undefined }
  | { readonly href?: undefined; readonly "aria-disabled": "true" }
