import type { StandardSchemaV1 } from "effect/StandardSchema"
import { untrack } from "svelte"
import { Navigation } from "../../../runtime/Navigation.js"
import { validate, type WriteOptions } from "../../../runtime/internal/options.js"
import { layerSvelteKit } from "../../kit/layer.js"
import { providedSource, sourceOf } from "../../state/navigation.svelte.js"
import {
  codecOf,
  Form,
  runedSchema,
  same,
  shownDefault,
  type Snapshot,
  splitLink,
  type Values,
} from "../../../codec/internal.js"
import { connect } from "../shared/connection.svelte.js"
import { keepCorrected, quietly } from "../shared/correct.js"
import { inRecord, makeValues } from "../shared/values.svelte.js"
import { report } from "./report.js"
import type { ReturnUseSearchParams, SearchParamsOptions } from "./types.js"

const allAs = (names: ReadonlyArray<string>, value: unknown): Values =>
  Object.fromEntries(names.map((name) => [name, value]))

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
  validate({ debounce }, {})
  const known = runedSchema(schema)
  const { names, finish } = known
  const dateFormats = { ...known.dateFormats, ...options.dateFormats }
  const packedKey = options.compress && updateURL ? options.compressedParamName || "_data" : undefined
  const search = known.search({ showDefaults, dateFormats, packedKey })
  const codec = codecOf(search)
  const keys = [...new Set([...names, ...Object.keys(finish?.(search.defaults) ?? {})])]

  /** Other names are ignored. A cleared input assigns null, which for a field that does not take it means the default. */
  const write = (values: Values, how?: WriteOptions): void => {
    const entries = codec.fields
      .filter(({ name }) => Object.hasOwn(values, name))
      .map((field) => {
        const value = values[field.name]
        return [field.name, value === null && !Form.accepts(field, null) ? undefined : value] as const
      })
    void connection.write(search, Object.fromEntries(entries), how)
  }
  const values = makeValues(keys, (name, value) => write({ [name]: value }))

  let snapshot: Snapshot = $state.raw(codec.read(""))
  const output = (): Values => finish?.(snapshot.values) ?? snapshot.values
  values.show(inRecord(untrack(output)))

  const connection = connect({
    source: updateURL ? (providedSource() ?? sourceOf(layerSvelteKit)) : sourceOf(Navigation.layerMemory()),
    options: updateURL ? { history: pushHistory ? "push" : "replace", debounce, scroll: !options.noScroll } : {},
    show(link) {
      const query = splitLink(link)[1]
      if (query === snapshot.query) return
      snapshot = codec.read(query, snapshot)
      values.show(inRecord(output()))
    },
  })

  let reported: ReadonlyArray<string> = []
  connection.effect(() => {
    const { issues } = snapshot
    for (const issue of issues) if (!reported.includes(issue.message)) report(issue)
    reported = issues.map(({ message }) => message)
  })

  if (showDefaults) {
    connection.effect(() => {
      const { defaults } = search
      const unset = untrack(() => names.filter((name) => same(snapshot.values[name], defaults[name])))
      write(allAs(unset, shownDefault), quietly)
    })
  }

  keepCorrected(connection, search, () => {
    const invalid = snapshot.issues
      .filter(({ field, raw, reason }) => raw.length > 0 && reason !== "Repeated" && names.includes(field))
      .map(({ field }) => field)
    return allAs(invalid, showDefaults ? shownDefault : undefined)
  })

  const methods = {
    update: (patch: Values | undefined) => write(patch ?? {}),
    reset(show = showDefaults) {
      if (show) write(allAs(names, shownDefault), { debounce: 0 })
      // As in runed, a reset that empties the link replaces its entry.
      else write(allAs(names, undefined), { debounce: 0, history: "replace" })
    },
    toURLSearchParams: () => known.toSearchParams(output(), dateFormats),
    cleanup: () => connection.cancel(),
  }

  const params = {}
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(params, name, { value, configurable: true })
  }
  for (const key of keys) {
    Object.defineProperty(params, key, {
      enumerable: true,
      get: () => values.get(key),
      set: (value: unknown) => values.set(key, value),
    })
  }
  return params as ReturnUseSearchParams<S>
}
