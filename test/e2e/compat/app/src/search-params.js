// Under SvelteKit 2 this file is replaced by one that has the published package too.
export * as ours from "effect-url-state/compat/sveltekit-search-params"
export const theirs = {}
