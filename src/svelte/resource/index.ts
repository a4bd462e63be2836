export { type EditableResource, editableResource } from "./editable-resource.svelte.js"
export { type PagedResource, pagedResource } from "./paged-resource.svelte.js"
export { type FetcherInfo, type Resource, resource } from "./resource.svelte.js"
