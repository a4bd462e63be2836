import type { Snippet } from "svelte"
import type { ReadableBox, WritableBox } from "./box-types.js"

type NoProps = Record<never, never>

/** Stands for snippets that take nothing from their component. */
type NoSnippetProps = { _default: never }

/** What a `child` snippet spreads on the element that it renders. */
type ElementProps = { props: Record<string, unknown> }

/**
 * Props of a component that renders `children` in an element of its own, or leaves the element to a `child` snippet.
 *
 * @example
 * let { child, children, ref = $bindable() }: WithChild<{ label: string }, { open: boolean }> = $props()
 */
export type WithChild<
  Props extends Record<PropertyKey, unknown> = NoProps,
  SnippetProps extends Record<PropertyKey, unknown> = NoSnippetProps,
  Ref = HTMLElement,
> = Omit<Props, "child" | "children"> & {
  child?: SnippetProps extends NoSnippetProps ? Snippet<[ElementProps]> : Snippet<[SnippetProps & ElementProps]>
  children?: SnippetProps extends NoSnippetProps ? Snippet : Snippet<[SnippetProps]>
  style?: string | null | undefined
  ref?: Ref | null | undefined
}

/**
 * Props with optional `children`.
 *
 * @example
 * let { title, children }: WithChildren<{ title: string }> = $props()
 */
export type WithChildren<Props = NoProps> = Props & { children?: Snippet | undefined }

/**
 * Props with an optional `ref` to bind the element to.
 *
 * @example
 * let { ref = $bindable(null) }: WithElementRef<HTMLInputAttributes, HTMLInputElement> = $props()
 */
export type WithElementRef<Props, Ref extends HTMLElement = HTMLElement> = Props & { ref?: Ref | null }

/**
 * Options with boxes for an element's `id` and for the element itself.
 *
 * @example
 * const track = ({ id, ref }: WithRefProps) => useRefById({ id, ref })
 */
export type WithRefProps<Options = NoProps> = Options & {
  id: ReadableBox<string>
  ref: WritableBox<HTMLElement | null>
}

/**
 * Props without the `child` snippet.
 *
 * @example
 * type Props = WithoutChild<Tabs.TriggerProps>
 */
export type WithoutChild<Props> = Props extends { child?: unknown } ? Omit<Props, "child"> : Props

/**
 * Props without `children`.
 *
 * @example
 * type Props = WithoutChildren<HTMLButtonAttributes>
 */
export type WithoutChildren<Props> = Props extends { children?: unknown } ? Omit<Props, "children"> : Props

/**
 * Props with neither `child` nor `children`.
 *
 * @example
 * type Props = WithoutChildrenOrChild<Slider.RootProps>
 */
export type WithoutChildrenOrChild<Props> = WithoutChildren<WithoutChild<Props>>
