import type { StandardSchemaV1 } from "effect/StandardSchema"
import { untrack } from "svelte"
import { EncodeError } from "../../../codec/errors.js"
import type { Values } from "../../../codec/search/codec.js"
import { same } from "../../../codec/standard/reverse.js"
import { Navigation } from "../../../runtime/Navigation.js"
import type { WriteOptions } from "../../../runtime/options.js"
import { layerSvelteKit } from "../../kit/layer.js"
import { bind } from "../../state/binding.svelte.js"
import { warn } from "../shared/warn.js"
import { builtOf } from "./create-schema.js"
import { knownOf, toSearchParams } from "./search.js"
import { shownDefault } from "./spelling.js"
import type { ReturnUseSearchParams, SearchParamsOptions } from "./types.js"

/** For a write that the user did not ask for. */
const quietly: WriteOptions = { history: "replace", debounce: 0, scroll: false }

/**
 * runed's hook: an object schema's fields as rune state in the link, through SvelteKit's router.
 *
 * @example
 * <script lang="ts">
 *   const params = useSearchParams(z.object({ q: z.string().default("") }), { debounce: 250 })
 * </script>
 *
 * <input bind:value={params.q} />
 */
export const useSearchParams = <S extends StandardSchemaV1>(
  schema: S,
  options: SearchParamsOptions = {},
): ReturnUseSearchParams<S> => {
  const { showDefaults = false, pushHistory = true, updateURL = true, debounce = 0 } = options
  const known = knownOf(schema)
  const { names, finish } = known
  const dateFormats = { ...builtOf(schema)?.dateFormats, ...options.dateFormats }
  const packedKey = options.compress && updateURL ? options.compressedParamName || "_data" : undefined
  const search = known.search({ showDefaults, dateFormats, packedKey })
  const [fields, url] = bind(
    search,
    updateURL
      ? { history: pushHistory ? "push" : "replace", debounce, scroll: !options.noScroll }
      : { navigation: Navigation.layerMemory() },
    layerSvelteKit,
  )

  const write = (entries: ReadonlyArray<readonly [string, unknown]>, how?: WriteOptions): Promise<unknown> =>
    url.update(Object.fromEntries(entries.filter(([name]) => names.includes(name))), how).catch((error: Error) => {
      // A field's refusal is among the issues, which also hold those of nested writes.
      if (!(error instanceof EncodeError && names.includes(error.field))) warn(error)
    })

  const told = new WeakSet<object>()
  $effect(() => {
    for (const issue of url.issues) if (!told.has(issue)) warn((told.add(issue), issue))
  })

  $effect(() =>
    untrack(() => {
      if (!showDefaults) return
      const { defaults } = search
      const unset = names.filter((name) => same(fields[name], defaults[name]))
      void write(
        unset.map((name) => [name, shownDefault]),
        quietly,
      )
    }),
  )

  // A router may refuse the write, and the issues then come back. Trying again would never end.
  let tried: string | undefined
  $effect(() => {
    const issues = url.issues.filter(
      ({ field, raw, reason }) => raw.length && reason !== "Repeated" && names.includes(field),
    )
    const link = issues[0] && untrack(() => url.href())
    if (!link || link === tried) return
    tried = link
    void write(
      issues.map(({ field }) => [field, showDefaults ? shownDefault : undefined]),
      quietly,
    ).then((outcome) => outcome === "committed" && (tried = undefined))
  })

  const methods = {
    update: (values: Values) => void write(Object.entries(values)),
    // As in runed, a reset that empties the link replaces its entry.
    reset: (show = showDefaults) =>
      void write(
        names.map((name) => [name, show ? shownDefault : undefined]),
        { debounce: 0, ...(!show && { history: "replace" }) },
      ),
    toURLSearchParams: () => toSearchParams(known, fields, dateFormats),
    cleanup: () => void url.cancel(),
  }

  const params = {}
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(params, name, { value, configurable: true })
  for (const name of new Set([...names, ...Object.keys(finish?.(search.defaults) ?? {})])) {
    Object.defineProperty(params, name, {
      enumerable: true,
      get: () => (finish ? finish(fields) : fields)[name],
      set: (value: unknown) => void write([[name, value]]),
    })
  }
  return params as ReturnUseSearchParams<S>
}
