/** The link as state: bound once by the page, and shared with its components. */
import { type UrlStateBinding, useUrlState } from "effect-url-state/sveltekit"
import { createContext } from "svelte"
import { Explorer } from "./search.js"

type Binding = UrlStateBinding<typeof Explorer.fields>

const bindExplorer = (): Binding =>
  useUrlState(Explorer, {
    // State changes at once. The link waits for a pause in the typing or dragging.
    debounce: { q: 250, from: 250, to: 250, rating: 250, page: 400, view: 150 },
    history: { page: "push", film: "push", list: "push" },
  })

const [get, set] = createContext<Binding>()

export const provideExplorer = (): Binding => set(bindExplorer())
export const useExplorer = get
