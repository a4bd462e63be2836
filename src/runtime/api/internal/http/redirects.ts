/**
 * `fetch` follows a redirect with every custom header, wherever it leads, and turns a POST into a GET at a 301 or 302.
 * This keeps an edit key within its origin, and refuses a reply that a POST may never have reached.
 */
import * as Predicate from "effect/Predicate"
import { editKeyHeader } from "../headers.js"

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

export class RedirectError extends Error {
  constructor(
    problem: string,
    readonly status?: number,
  ) {
    super(`${problem} Point baseUrl and the path at the final address.`)
  }
}

/** A browser hides from scripts where a redirect leads, and with which status. */
export const inBrowser = (): boolean => typeof location !== "undefined"

/** Stands for the origin of a relative link on a server, which only SvelteKit's `fetch` knows. */
const unknownOrigin = "http://base.invalid"
const redirectStatuses = [301, 302, 303, 307, 308]
const mostRedirects = 20
const credentials = ["authorization", "proxy-authorization", "cookie", editKeyHeader]

const hasEditKey = (init: RequestInit): boolean => new Headers(init.headers).has(editKeyHeader)

const without = (init: RequestInit, names: ReadonlyArray<string>): RequestInit => ({
  ...init,
  headers: Object.fromEntries([...new Headers(init.headers)].filter(([name]) => !names.includes(name))),
})

const asGet = (init: RequestInit): RequestInit => ({ ...without(init, ["content-type"]), method: "GET", body: null })

/** The request that a redirect asks for. */
const redirected = (init: RequestInit, status: number, staysInOrigin: boolean): RequestInit => {
  // A 303 says that the write is done, and where to read its result.
  const isDone = status === 303 && init.method !== "HEAD"
  if (init.method === "POST" && status < 303) {
    throw new RedirectError(`the server answered ${status}, which would turn the POST into a GET.`, status)
  }
  if (!staysInOrigin && !isDone && hasEditKey(init)) {
    throw new RedirectError("it was redirected to another origin, where its edit key may not go.", status)
  }
  const next = isDone ? asGet(init) : init
  return staysInOrigin ? next : without(next, credentials)
}

const followByHand = async (fetch: Fetch, url: string, init: RequestInit, left: number): Promise<Response> => {
  const response = await fetch(url, { ...init, redirect: "manual" })
  if (response.type === "opaqueredirect") {
    throw new RedirectError("it was redirected, and the browser does not tell whether its edit key may follow.")
  }
  const isRedirect = response.headers.has("location") && redirectStatuses.includes(response.status)
  if (!isRedirect) return response
  response.body?.cancel().catch(() => {})
  if (left === 0) throw new RedirectError("it was redirected too often.", response.status)
  const from = new URL(response.url || url, unknownOrigin)
  // SvelteKit's `headers.get` throws for a header that it would not pass on to the browser.
  const to = new URL(new Headers(response.headers).get("location")!, from)
  const next = redirected(init, response.status, to.origin === from.origin)
  return followByHand(fetch, to.origin === unknownOrigin ? to.pathname + to.search : to.href, next, left - 1)
}

const shapeOf = async (response: Response): Promise<string> => {
  const json: unknown = await response.json().catch(() => undefined)
  if (Array.isArray(json)) return "list"
  return Predicate.isObject(json) ? JSON.stringify(Object.keys(json).sort()) : typeof json
}

/** Whether there is proof that a POST which the browser has redirected did arrive. */
const arrived = async (fetch: Fetch, from: URL, init: RequestInit, response: Response): Promise<boolean> => {
  if (response.status === 201) return true
  const to = new URL(response.url)
  if (to.origin !== from.origin) return false
  const leadsToNewItem = to.pathname.replace(/\/[^/]+\/?$/, "") === from.pathname.replace(/\/$/, "")
  if (leadsToNewItem) return true
  // If a GET is answered differently there, this reply was not to a GET.
  const toGet = await fetch(to.href, { ...asGet(init), cache: "no-store" })
  if (!toGet.ok) return toGet.status === 404 || toGet.status === 405
  return (await shapeOf(toGet)) !== (await shapeOf(response.clone()))
}

const followInBrowser = async (fetch: Fetch, url: string, init: RequestInit): Promise<Response> => {
  const from = new URL(url, location.href)
  // On the page's own origin, the browser can be told to follow a redirect only within it.
  if (hasEditKey(init) && from.origin !== location.origin) return followByHand(fetch, url, init, mostRedirects)
  const confined: RequestInit = hasEditKey(init) ? { ...init, mode: "same-origin" } : init
  const response = await fetch(url, confined)
  const isInDoubt = init.method === "POST" && init.redirect !== "follow" && response.redirected && response.ok
  if (isInDoubt && !(await arrived(fetch, from, confined, response))) {
    throw new RedirectError("it was redirected, and the browser may have turned the POST into a GET.")
  }
  return response
}

export const guardRedirects =
  (fetch: Fetch): Fetch =>
  (url, init) => {
    const follows = init.redirect === undefined || init.redirect === "follow"
    const isAtRisk = hasEditKey(init) || (init.method === "POST" && init.redirect === undefined)
    if (!follows || !isAtRisk) return fetch(url, init)
    return inBrowser() ? followInBrowser(fetch, url, init) : followByHand(fetch, url, init, mostRedirects)
  }
