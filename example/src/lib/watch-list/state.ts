/** The watch list that the link names: loaded, edited and saved here, and shared with the components. */
import { Effect } from "effect"
import { editableResource, resource } from "effect-url-state/svelte"
import { createContext } from "svelte"
import { lists, runtime } from "../api.js"

const openWatchList = (source: () => string | undefined) => {
  // With no list in the link there is nothing to ask for, and `Api` refuses an undefined path segment.
  const withId = <A, E, R>(id: string | undefined, call: (id: string) => Effect.Effect<A, E, R>) =>
    id === undefined ? Effect.undefined : call(id)

  const list = editableResource(source, (id) => withId(id, lists.get), {
    // A patch holds whole fields, so sending it twice is harmless.
    save: (id, { patch }) => withId(id, (id) => lists.update(id, patch, { idempotent: true })),
    remove: (id) => withId(id, lists.delete),
    autosave: 500,
    runtime,
  })
  const hasKey = resource(source, (id) => withId(id, lists.hasEditKey), { runtime })

  return {
    list,
    /** Whether this browser made the list. The server checks the key itself on every change. */
    get editable(): boolean {
      return list.current !== undefined && !hasKey.loading && hasKey.current === true
    },
    toggle: (film: number): void =>
      list.update(({ filmIds }) => ({
        filmIds: filmIds.includes(film) ? filmIds.filter((id) => id !== film) : [...filmIds, film],
      })),
  }
}

type State = ReturnType<typeof openWatchList>

const [get, set] = createContext<State>()

export const provideWatchList = (id: () => string | undefined): State => set(openWatchList(id))
export const useWatchList = get
