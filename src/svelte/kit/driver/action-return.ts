/**
 * SvelteKit 3 ends an enhanced form's action with a navigation to the link that it was posted to, if the address is
 * another by then. That would undo the writes which landed while the action ran. If the address is the same, it ends
 * with a refresh, which it drops if a write lands first.
 */
import { page } from "$app/state"
import { splitLink } from "../../../codec/internal.js"
import { linkOf, placeOf, sameQuery } from "../../../runtime/drivers/link.js"
import { isKit3 } from "../router.js"
import type { RouterNavigation } from "./navigations.js"

export interface ActionReturn {
  noteSubmit(this: void, submit: SubmitEvent): void
  /** If the navigation is an action's return to this page, has it land with the keys that have changed since the post. */
  adjust(navigation: RouterNavigation): "not one" | "as it was" | "changed"
  /** The page has new data that no write brought. */
  noteRefresh(): void
  /** Takes in a change of `page`, and tells whether an action has just succeeded whose refresh a write has cost. */
  lostRefresh(): boolean
}

const pairsOf = (link: string): Array<string> => splitLink(link)[1].split("&").filter(Boolean)
const keyOf = (pair: string): string => [...new URLSearchParams(pair).keys()].join()
const textOf = (link: string, key: string): string =>
  JSON.stringify(new URLSearchParams(splitLink(link)[1]).getAll(key))

/** The query of `target`, with the changes that lead from `before` to `after`. */
const withChanges = (target: string, before: string, after: string): string => {
  const hasChanged = (pair: string): boolean => textOf(before, keyOf(pair)) !== textOf(after, keyOf(pair))
  return [...pairsOf(target).filter((pair) => !hasChanged(pair)), ...pairsOf(after).filter(hasChanged)].join("&")
}

export const makeActionReturn = (read: () => string): ActionReturn => {
  /** The page's link when a form was posted, until another is sent. */
  let postedAt: string | undefined
  /** From the post until a refresh or the result. A write brings back the earlier result, which is not that. */
  let awaited: { readonly earlier: unknown } | undefined
  return {
    noteSubmit({ target, submitter }) {
      const method = submitter?.getAttribute("formmethod") ?? (target as Element).getAttribute("method")
      postedAt = method?.toLowerCase() === "post" ? read() : undefined
      awaited = { earlier: page.form ?? null }
    },
    noteRefresh() {
      awaited = undefined
    },
    lostRefresh() {
      if (!awaited || postedAt === undefined || page.form === null || page.form === awaited.earlier) return false
      awaited = undefined
      return isKit3() && page.status < 400 && !sameQuery(postedAt, read())
    },
    adjust({ type, to }) {
      if (type !== "form" || !to || postedAt === undefined) return "not one"
      const [target, link] = [linkOf(to.href), read()]
      if (placeOf(target) !== placeOf(link) || placeOf(postedAt) !== placeOf(link)) return "not one"
      const query = withChanges(target, postedAt, link)
      if (sameQuery(`?${query}`, target)) return "as it was"
      to.search = query
      return "changed"
    },
  }
}
