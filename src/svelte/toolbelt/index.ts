/**
 * Helpers for writing components: boxes that carry reactive values across function boundaries, merging of props and
 * styles, element refs and lifecycle hooks. Nothing here imports Effect, and all of it may run during server rendering.
 *
 * @module
 */
export { afterSleep, afterTick } from "./after.js"
export { box, unbox } from "./box.js"
export type { Box, Getter, MaybeBoxOrGetter, ReadableBox, WritableBox } from "./box-types.js"
export { addEventListener } from "./events.js"
export { composeHandlers, executeCallbacks, type EventCallback } from "./handlers.js"
export { onDestroyEffect, onMountEffect, useOnChange } from "./lifecycle.svelte.js"
export { mergeProps } from "./merge-props.js"
export { attachRef, useRefById } from "./refs.svelte.js"
export { srOnlyStyles, srOnlyStylesString } from "./sr-only.js"
export { cssToStyleObj, styleToString, type StyleProperties } from "./style.js"
