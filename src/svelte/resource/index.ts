export { type EditableResource, editableResource } from "./editable-resource.svelte.js"
export { type PagedResource, pagedResource } from "./paged-resource.svelte.js"
export { resource } from "./resource.svelte.js"
export type { FetcherInfo, Resource } from "./resource-types.js"
