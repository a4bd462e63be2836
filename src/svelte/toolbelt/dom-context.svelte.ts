import type { Box, Getter } from "./box-types.js"
import { boxWith } from "./box.js"
import { isShadowRoot } from "./dom-guards.js"
import { getActiveElement, getDocument, getWindow } from "./dom.js"

function rootOf(element: HTMLElement | null): Document | ShadowRoot {
  // Undefined during server rendering, where the queries below find nothing.
  if (!element) return globalThis.document
  const root = element.getRootNode()
  return isShadowRoot(root) ? root : element.ownerDocument
}

/**
 * Queries, focus and timers for the place where an element is, be that the page, a shadow root or an iframe.
 *
 * @example
 * const dom = new DOMContext(() => trigger)
 * dom.getElementById("results")?.focus()
 */
export class DOMContext {
  readonly element: Box<HTMLElement | null>

  /** The element's shadow root or else its document, and the page's document while there is no element. */
  readonly root: Document | ShadowRoot

  constructor(element: Box<HTMLElement | null> | Getter<HTMLElement | null>) {
    this.element = typeof element === "function" ? boxWith(element) : element
    this.root = $derived(rootOf(this.element.current))
  }

  // Arrow functions, so that each can be passed on as a callback.

  getDocument = (): Document => getDocument(this.root)

  getWindow = (): Window & typeof globalThis => getWindow(this.root)

  getActiveElement = (): HTMLElement | null => getActiveElement(this.root)

  isActiveElement = (node: HTMLElement | null): boolean => node === this.getActiveElement()

  getElementById = <T extends Element = HTMLElement>(id: string): T | null =>
    (this.root?.getElementById(id) ?? null) as T | null

  querySelector = (selector: string): Element | null => this.root?.querySelector(selector) ?? null

  querySelectorAll = (selector: string): NodeListOf<Element> => this.root?.querySelectorAll(selector) ?? []

  setTimeout = (callback: () => void, delay: number): number => this.getWindow().setTimeout(callback, delay)

  clearTimeout = (timer: number): void => this.getWindow().clearTimeout(timer)
}
