export { layerSvelteKit } from "./layer.js"
export { useUrlState } from "./use-url-state.js"
