import { validate } from "../../../runtime/internal/options.js"
import { layerSvelteKit } from "../../kit/layer.js"
import { inBrowser, providedSource, sourceOf } from "../../state/navigation.svelte.js"
import { codecOf, declareKey, splitLink, textSearch } from "../../../codec/internal.js"
import { connect } from "../shared/connection.svelte.js"
import { keepCorrected } from "../shared/correct.js"
import { makeParams } from "../shared/params.js"
import { makeValues } from "../shared/values.svelte.js"
import { warn } from "../shared/warn.js"
import type { Declarations, NavigationOptions, QueryParameters } from "./types.js"

interface Shown {
  readonly text: string | null
  readonly value: unknown
  /** Whether the link gave no value, so that the default stands in. */
  readonly isAbsent: boolean
}

const queryOf = (link: string): URLSearchParams => new URLSearchParams(`?${splitLink(link)[1]}`)

/** These stay what they are on any object, whatever keys a link has. */
const isBuiltIn = (key: string): boolean => key === "toJSON" || key in Object.prototype

/**
 * The hook of sveltekit-search-params: every key of the link as rune state, through SvelteKit's router.
 *
 * @example
 * <script lang="ts">
 *   const params = queryParameters({ q: true, page: ssp.number(1) }, { debounceHistory: 250 })
 * </script>
 *
 * <input bind:value={params.q} />
 */
export const queryParameters = <
  Fields extends Record<string, object | boolean> = Record<never, never>,
  Values = unknown,
>(
  fields?: Fields & Declarations<Values>,
  { debounceHistory = 0, pushHistory = true, sort = true, showDefaults = true }: NavigationOptions = {},
): QueryParameters<Fields> => {
  validate({ debounce: debounceHistory }, {})
  const declared = new Map(Object.entries(fields ?? {}).map(([key, given]) => [key, declareKey(key, given, warn)]))
  const search = textSearch([...declared.keys()], sort)
  const codec = codecOf(search)
  const shown = new Map<string, Shown>()

  const assign = (key: string, value: unknown): void => {
    if (!inBrowser) return
    const declaration = declared.get(key) ?? declareKey(key, true, warn)
    const text = declaration.encode(value, showDefaults)
    if (text instanceof Error) warn(text)
    else void connection.write(declared.has(key) ? search : textSearch([key], sort), { [key]: text })
  }
  const values = makeValues([...declared.keys()], assign)

  const show = (link: string): void => {
    const { values: texts, issues } = codec.read(splitLink(link)[1])
    for (const [key, declaration] of declared) {
      const text = (texts[key] ?? null) as string | null
      const before = shown.get(key)
      if (before?.text === text) continue
      issues.filter(({ field, reason }) => field === key && reason !== "Repeated").forEach(warn)
      const decoded = declaration.decode(text)
      const value = decoded ?? declaration.defaultValue ?? null
      const isKept = before && declaration.isUnchanged(value, before.value)
      shown.set(key, { text, value: isKept ? before.value : value, isAbsent: decoded === null })
    }
    const others = queryOf(link)
    values.show((key) => (declared.has(key) ? shown.get(key)!.value : others.get(key) || null))
  }

  const connection = connect({
    source: providedSource() ?? sourceOf(layerSvelteKit),
    options: { history: pushHistory ? "push" : "replace", debounce: debounceHistory },
    show,
  })

  const missingDefaults = (): Record<string, unknown> => {
    const present = queryOf(connection.link)
    const entries = [...declared].flatMap(([key, declaration]) => {
      const text = shown.get(key)?.isAbsent ? declaration.defaultText() : undefined
      return text !== undefined && text !== present.get(key) ? [[key, text] as const] : []
    })
    return Object.fromEntries(entries)
  }
  if (showDefaults) keepCorrected(connection, search, missingDefaults)

  const allKeys = (): Array<string> => [...new Set([...declared.keys(), ...queryOf(connection.link).keys()])]

  const toJSON = (): Record<string, unknown> => {
    const query = queryOf(connection.link)
    return Object.fromEntries(allKeys().map((key) => [key, declared.has(key) ? values.get(key) : query.get(key)]))
  }

  return makeParams({
    keys: () => allKeys().filter((key) => declared.has(key) || !isBuiltIn(key)),
    get: (key) => (key === "toJSON" ? toJSON : values.get(key)),
    set: values.set,
  }) as QueryParameters<Fields>
}
