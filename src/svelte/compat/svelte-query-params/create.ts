import { untrack } from "svelte"
import type { Values } from "../../../codec/search/codec.js"
import { Navigation } from "../../../runtime/Navigation.js"
import { validate } from "../../../runtime/options.js"
import { providedSource, sourceOf } from "../../state/navigation.svelte.js"
import { browser } from "./adapters/browser.js"
import { builtInRoute, linkOf, routeOf, searchOf } from "./navigation.js"
import { queryOf } from "./query.js"
import { type Known, learn } from "./search.js"
import { makeState, type QueryState } from "./state.svelte.js"
import type { inferShape, QueryHook, QueryParamsOptions, QuerySchema, URLLike, UseQueryHook } from "./types.js"

const without = (keys: ReadonlyArray<PropertyKey>): Values => Object.fromEntries(keys.map((key) => [key, undefined]))

const hookOf = (state: QueryState, { search, whole, sparse }: Known): QueryHook<Values> => {
  const keys = (): Array<string> =>
    Object.keys(state.params).filter((key) => !sparse || whole || state.params[key] !== undefined)
  const entries = (): Array<[string, unknown]> => keys().map((key) => [key, state.params[key]])
  const assign = (key: string | symbol, value: unknown): true => {
    if (typeof key === "string" && (whole || Object.hasOwn(search.fields, key))) state.write({ [key]: value })
    return true
  }

  // A proxy, because a validator of the whole query may give other keys for each link.
  const params = new Proxy<Values>(
    {},
    {
      get: (_, key) => state.params[key as string],
      set: (_, key, value) => assign(key, value),
      deleteProperty: (_, key) => assign(key, undefined),
      has: (_, key) => keys().includes(key as string),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) =>
        keys().includes(key as string)
          ? { value: state.params[key as string], enumerable: true, configurable: true, writable: true }
          : undefined,
    },
  )

  return [
    params,
    {
      get raw() {
        return queryOf(state.link)
      },
      get all() {
        return { ...queryOf(state.link), ...Object.fromEntries(entries()) } as never
      },
      get search() {
        return searchOf(`?${new URLSearchParams(searchOf(state.link))}`)
      },
      set: (values) => untrack(() => state.write({ ...without(Object.keys(queryOf(state.link))), ...values })),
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
  const known = learn(validators, serialise)

  const stateOf = (url: URLLike): QueryState => {
    if (!adapter.isBrowser()) {
      if (typeof url !== "object" || !url) throw new TypeError("useQueryParams: pass the page's URL.")
      const request = sourceOf(Navigation.layerMemory(linkOf(url)))
      return makeState(known, request, {}, (link) => adapter.server.save(searchOf(link)))
    }
    const { layer, history } = routeOf(adapter, windowObj)
    return makeState(known, (builtInRoute(adapter) && providedSource()) ?? sourceOf(layer), { history, debounce })
  }
  return (url) => hookOf(stateOf(url), known) as QueryHook<inferShape<S>>
}
