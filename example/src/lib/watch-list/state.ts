/** The watch list that the link names: loaded, edited and saved here, and shared with the components. */
import { Effect } from "effect"
import type { Api, ApiError } from "effect-url-state/api"
import { type EditableResource, editableResource, resource } from "effect-url-state/svelte"
import { createContext } from "svelte"
import { lists, runtime } from "../api.js"
import type { WatchList } from "./schema.js"

interface State {
  readonly list: EditableResource<WatchList, ApiError>
  /** Whether this browser made the list. The server checks the key itself on every change. */
  readonly editable: boolean
  readonly toggle: (film: number) => void
}

type Call<A> = Effect.Effect<A, ApiError, Api.Client>

// With no list in the link there is nothing to ask for, and `Api` refuses an undefined path segment.
const withId = <A>(id: string | undefined, call: (id: string) => Call<A>): Call<A | undefined> =>
  id === undefined ? Effect.undefined : call(id)

const openWatchList = (source: () => string | undefined): State => {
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
    get editable() {
      return list.current !== undefined && !hasKey.loading && hasKey.current === true
    },
    toggle: (film) =>
      list.update(({ filmIds }) => ({
        filmIds: filmIds.includes(film) ? filmIds.filter((id) => id !== film) : [...filmIds, film],
      })),
  }
}

const [get, set] = createContext<State>()

export const provideWatchList = (id: () => string | undefined): State => set(openWatchList(id))
export const useWatchList = get
