import { afterNavigate, beforeNavigate } from "$app/navigation"
import { codecOf, missingFrom, splitLink } from "../../../codec/internal.js"
import type { Fields, Search } from "../../../codec/Search.js"
import { makeStore } from "../../../runtime/internal/store.js"
import { inBrowser, providedSource, sourceOf } from "../../state/navigation.svelte.js"
import { perDocument } from "../../state/per-document.js"
import { type Prepared, prepareAnchors } from "./anchors.js"
import { layerSvelteKit } from "../layer.js"
import { isComplete, retained, withRetained } from "./retained.js"
import { nextTask } from "../router.js"
import { isUrlWrite } from "../url-write.js"

/** The query of a navigation as the link had it, and as it became. */
interface Queries {
  readonly given: string
  readonly full: string
}

const queryOf = (link: string | URL): string => splitLink(String(link))[1]

/**
 * Called in a layout, has these fields follow the user through the links and `goto` calls inside it.
 *
 * @example
 * retainParams(Search.pick(Settings, ["lang"]))
 */
export const retainParams = <F extends Fields>(search: Search<F>): void => {
  const codec = codecOf(search)
  if (!inBrowser) return
  const source = providedSource() ?? sourceOf(layerSvelteKit)
  // Nested layouts each get here, and the first has done the work of all.
  const decided = perDocument("retained navigations", () => new WeakMap<object, Queries>())
  const present = (): string => queryOf(source().queue.link())
  let prepared: (href: string) => Prepared | undefined = () => undefined
  let underway: Queries | undefined
  let hasArrived = false

  /** Sets these fields to what they are in `query`. */
  const write = (names: ReadonlyArray<string>, query: string): void => {
    if (names.length === 0) return
    const { queue, hold } = source()
    const { values } = codec.read(query)
    const patch = Object.fromEntries(names.map((name) => [name, query ? values[name] : undefined]))
    makeStore(queue, search, {}).update(patch, undefined, hold())
  }

  // SvelteKit does not say which routes a layout has, so only its removal tells that a link led out of it.
  const takeBack = async ({ given, full }: Queries): Promise<void> => {
    await nextTask()
    const isStillRetained = (name: string): boolean => [...retained()].some((other) => other.codec.positions.has(name))
    const added = missingFrom(codec, full, given).filter((name) => !isStillRetained(name))
    write(added, "")
  }

  $effect.pre(() => {
    const entry = { codec }
    const controller = new AbortController()
    const release = source().hold()
    retained().add(entry)
    prepared = prepareAnchors((query) => withRetained(present(), query), controller.signal)
    return () => {
      retained().delete(entry)
      controller.abort()
      release()
      if (underway) void takeBack(underway)
    }
  })

  beforeNavigate((navigation) => {
    const { type, to, complete, willUnload } = navigation
    underway = decided.get(complete)
    if (underway || !to || type === "popstate" || isUrlWrite(navigation)) return
    if ((navigation as { shallow?: boolean }).shallow) return
    const anchor = type === "link" ? prepared(to.url.href) : undefined
    const given = anchor?.query ?? queryOf(to.url)
    // The router loads and lands on this very object. What is not a page of the app gets its link as it was.
    if (willUnload) {
      if (anchor) to.url.search = given
      return
    }
    underway = { given, full: withRetained(present(), given) }
    decided.set(complete, underway)
    to.url.search = underway.full
  })

  // SvelteKit skips beforeNavigate for a redirect, and for a goto during another navigation.
  afterNavigate((navigation) => {
    const { type, from, to } = navigation
    const wanted = underway?.full ?? queryOf(from?.url ?? "")
    const isInside = hasArrived
    const anchor = to && type === "link" ? prepared(to.url.href) : undefined
    underway = undefined
    hasArrived = true
    if (!isInside || !to || type === "popstate" || isUrlWrite(navigation) || anchor) return
    if ((navigation as { shallow?: boolean }).shallow || isComplete(queryOf(to.url))) return
    write(missingFrom(codec, wanted, present()), wanted)
  })
}
