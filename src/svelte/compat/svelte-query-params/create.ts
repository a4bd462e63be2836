import { untrack } from "svelte"
import { Navigation } from "../../../runtime/Navigation.js"
import { validate } from "../../../runtime/internal/options.js"
import { providedSource, sourceOf } from "../../state/navigation.svelte.js"
import { queryValidators, textsByKey, type Values } from "../../../codec/internal.js"
import { makeParams } from "../shared/params.js"
import { browser } from "./adapters/browser.js"
import { builtInRoute, linkOf, routeOf, searchOf } from "./navigation.js"
import { makeState, type QueryState } from "./state.svelte.js"
import type { inferShape, QueryHook, QueryParamsOptions, QuerySchema, URLLike, UseQueryHook } from "./types.js"

const without = (keys: ReadonlyArray<PropertyKey>): Values => Object.fromEntries(keys.map((key) => [key, undefined]))

const hookOf = (state: QueryState): QueryHook<Values> => {
  const { keys } = state
  const entries = (): Array<[string, unknown]> => keys().map((key) => [key, state.get(key)])

  return [
    makeParams(state),
    {
      get raw() {
        return textsByKey(state.link)
      },
      get all() {
        return { ...textsByKey(state.link), ...Object.fromEntries(entries()) } as never
      },
      get search() {
        return searchOf(`?${new URLSearchParams(searchOf(state.link))}`)
      },
      set: (values) => untrack(() => state.write({ ...without(Object.keys(textsByKey(state.link))), ...values })),
      update: (values) => state.write(values),
      remove: (...names) => state.write(without(names)),
      keys,
      entries,
      unsubscribe: () => state.unsubscribe(),
    },
  ]
}

/**
 * Makes the hook of svelte-query-params from Zod, Valibot or function validators, by key or for the whole query.
 *
 * @example
 * const useQueryParams = createUseQueryParams({ page: z.coerce.number().default(1) }, { adapter: sveltekit() })
 * const [params, helpers] = useQueryParams(page.url)
 */
export const createUseQueryParams = <S extends QuerySchema>(
  validators: S,
  { windowObj, debounce, serialise, adapter = browser({ windowObj }) }: QueryParamsOptions = {},
): UseQueryHook<inferShape<S>> => {
  validate({ debounce }, {})
  const known = queryValidators(validators, serialise)

  // Filled only in the browser, where the hooks made here share one debounce.
  const keys: Array<string> = []

  const stateOf = (url: URLLike): QueryState => {
    if (!adapter.isBrowser()) {
      if (typeof url !== "object" || !url) throw new TypeError("useQueryParams: pass the page's URL.")
      const source = sourceOf(Navigation.layerMemory(linkOf(url)))
      return makeState(known, { source, options: {}, onWritten: (link) => adapter.server.save(searchOf(link)) })
    }
    const { layer, history, isReported } = routeOf(adapter, windowObj)
    const provided = builtInRoute(adapter) ? providedSource() : undefined
    const source = provided ?? sourceOf(layer)
    return makeState(known, { source, options: { history, debounce }, keys, poll: !provided && !isReported() })
  }
  return (url) => hookOf(stateOf(url)) as QueryHook<inferShape<S>>
}
