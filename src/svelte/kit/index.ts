export { layerSvelteKit } from "./layer.js"
export { useUrlState } from "./use-url-state.js"
export type { Params, UrlControls, UrlField, UrlStateBinding, UseUrlStateOptions } from "../state/types.js"
