import type * as Layer from "effect/Layer"
import type { PatchOrFunction, ValuesOf } from "../../codec/internal.js"
import type { Fields, Issue, Patch } from "../../codec/Search.js"
import type { NavigationError } from "../../runtime/NavigationError.js"
import type { Navigation } from "../../runtime/Navigation.js"
import type { Options, WriteOptions } from "../../runtime/internal/options.js"
import type { Outcome } from "../../runtime/queue/write.js"
import type { BoxBrand, WritableBoxBrand } from "../box-brand.js"
import type { Attributes, Choice, ChoiceType, ControlType, LinkAttributes } from "./control-types.js"

type Methods<T> = { [K in keyof T]-?: T[K] extends (...args: never) => unknown ? K : never }[keyof T]

/** Schemas give readonly types, but here a nested write is a write to the link. What has methods stays as it is. */
type Writable<T> = T extends string | number | bigint | boolean | symbol | null | undefined
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, Writable<V>>
    : T extends ReadonlySet<infer V>
      ? Set<V>
      : T extends ReadonlyArray<unknown>
        ? { -readonly [K in keyof T]: Writable<T[K]> }
        : T extends object
          ? [Methods<T>] extends [never]
            ? { -readonly [K in keyof T]: Writable<T[K]> }
            : T
          : T

/** The fields as rune state. */
export type Params<F extends Fields> = { -readonly [K in keyof F]: Writable<ValuesOf<F>[K]> } & {}

export interface UseUrlStateOptions<F extends Fields> extends Options<F> {
  /** The layer to use, over a parent's `provideNavigation` and the default. */
  readonly navigation?: Layer.Layer<Navigation> | undefined
}

/** `as` takes the field's type from `this`, so that every field can still be given as a `UrlField<unknown>`. */
interface Holder<A> {
  readonly current: A
}

/** One field, to hand to a component. It is also a writable box of the toolbelt. */
export interface UrlField<A> {
  readonly [BoxBrand]: true
  readonly [WritableBoxBrand]: true
  current: A
  readonly issue: Issue | undefined
  /** For `bind:value`: exactly what was typed, or else the value's text. Only valid input reaches the link. */
  draft: string | number | null
  /** Whether the field holds its default, or no value if it has none. */
  readonly isDefault: boolean
  /**
   * The attributes to spread on a control, which then shows the field, keeps a draft and writes.
   *
   * @example
   * <input {...url.fields.from.as("date")} />
   * <input {...url.fields.genres.as("checkbox", "Drama")} />
   */
  as<V, Type extends ControlType<V>>(this: Holder<V>, type: Type): Attributes<Type>
  as<V, Type extends ChoiceType<V>>(this: Holder<V>, type: Type, value: NoInfer<Choice<V, Type>>): Attributes<Type>
}

/** All but the values. A promise here may be ignored without an unhandled rejection. */
export interface UrlControls<F extends Fields> {
  /** Changes several fields in one write. Rejects with an `EncodeError` or a `NavigationError`. */
  update<P = Patch<F>>(this: void, patch: PatchOrFunction<F, P>, options?: WriteOptions): Promise<Outcome>
  /** Takes these fields out of the link, or all of them if none is named. */
  reset(this: void, ...fields: ReadonlyArray<keyof F>): Promise<Outcome>
  /** Sends what is pending without waiting for its debounce. */
  flush(this: void): Promise<Outcome>
  /** Drops this state's writes that have not been sent. */
  cancel(this: void): Promise<Outcome>
  /** The current link with these fields changed, for an anchor. Throws an `EncodeError`. */
  href(this: void, patch?: Patch<F>): string
  /** The attributes of an anchor: `href`, or for a patch that is refused `aria-disabled` alone. */
  link(this: void, patch?: Patch<F>): LinkAttributes
  /** Whether every field holds its default. */
  readonly isDefault: boolean
  /** The link's issues, and one for each field whose last assignment was refused. */
  readonly issues: ReadonlyArray<Issue>
  /** Whether a write of this state is not settled yet. */
  readonly pending: boolean
  /** Why the last write failed, until another one is committed. */
  readonly error: NavigationError | undefined
  readonly fields: { readonly [K in keyof F]: UrlField<Params<F>[K]> }
}

export type UrlStateBinding<F extends Fields> = readonly [params: Params<F>, url: UrlControls<F>]
