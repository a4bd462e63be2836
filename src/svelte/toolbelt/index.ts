/**
 * Helpers for writing components: boxes that carry reactive values across function boundaries, merging of props and
 * styles, element refs, DOM lookups and lifecycle hooks. It has every export of `svelte-toolbelt`, and imports no Effect.
 *
 * @module
 */
export { BoxBrand as BoxSymbol, WritableBoxBrand as isWritableSymbol } from "../box-brand.js"
export { afterSleep, afterTick } from "./after.js"
export { box, boxFlatten, boxFrom, boxWith, simpleBox, toReadonlyBox, unbox } from "./box.js"
export type {
  Box,
  BoxOrGetter,
  Getter,
  MaybeBoxOrGetter,
  MaybeGetter,
  ReadableBox,
  ReadableBoxedValues,
  WritableBox,
  WritableBoxedValues,
} from "./box-types.js"
export { camelCase, kebabCase, pascalCase } from "./case.js"
export {
  contains,
  getActiveElement,
  getDocument,
  getDocumentElement,
  getNodeName,
  getParentNode,
  getWindow,
} from "./dom.js"
export { DOMContext } from "./dom-context.svelte.js"
export { isDocument, isHTMLElement, isNode, isShadowRoot, isWindow } from "./dom-guards.js"
export { addEventListener } from "./events.js"
export { composeHandlers, executeCallbacks, type EventCallback } from "./handlers.js"
export { isBox, isWritableBox } from "./internal/boxes.svelte.js"
export { onDestroyEffect, onMountEffect, useOnChange } from "./lifecycle.svelte.js"
export { mergeProps } from "./merge-props.js"
export type {
  WithChild,
  WithChildren,
  WithElementRef,
  WithoutChild,
  WithoutChildren,
  WithoutChildrenOrChild,
  WithRefProps,
} from "./prop-types.js"
export { attachRef, useRefById } from "./refs.svelte.js"
export { srOnlyStyles, srOnlyStylesString } from "./sr-only.js"
export { cssToStyleObj, styleToCSS, styleToString, type StyleProperties } from "./style.js"
export type { AnyFn, Expand, FunctionArgs, Without } from "./utility-types.js"
