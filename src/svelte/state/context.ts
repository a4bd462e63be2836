import type * as Layer from "effect/Layer"
import type { Navigation } from "../../runtime/Navigation.js"
import { key } from "../../runtime/internal/service.js"
import { sourceOf } from "./navigation.svelte.js"

/**
 * The `context` for `mount` or a test's `render` that makes a layer the `Navigation` of the component and all inside it.
 *
 * @example
 * render(Pager, { context: navigationContext(TestNavigation.layer("/films?page=2")) })
 */
export const navigationContext = (layer: Layer.Layer<Navigation>): Map<unknown, unknown> =>
  new Map([[key, sourceOf(layer)]])
