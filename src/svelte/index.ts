export * from "./resource/index.js"
export { provideNavigation } from "./state/navigation.svelte.js"
export type { Params, UrlControls, UrlField, UrlStateBinding, UseUrlStateOptions } from "./state/types.js"
export { useUrlState } from "./state/use-url-state.js"
