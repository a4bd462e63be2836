// Stands in for SvelteKit modules that a test loads and never calls.
export {}
