// Each iframe has classes of its own, so `instanceof` would not know its nodes.

const ELEMENT = 1
const DOCUMENT = 9
const FRAGMENT = 11

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null

/**
 * Whether a value is a window, this one or a frame's.
 *
 * @example
 * isWindow(iframe.contentWindow) // true
 */
export function isWindow(value: unknown): value is Window {
  return isObject(value) && value.window === value
}

/**
 * Whether a value is a DOM node of any document.
 *
 * @example
 * isNode(event.target)
 */
export function isNode(value: unknown): value is Node {
  // A window of another origin throws when it is asked for `nodeType`.
  return isObject(value) && !isWindow(value) && typeof value.nodeType === "number"
}

/**
 * Whether a value is an element of any document, an SVG element included.
 *
 * @example
 * if (isHTMLElement(event.target)) event.target.focus()
 */
export function isHTMLElement(value: unknown): value is HTMLElement {
  return isNode(value) && value.nodeType === ELEMENT
}

/**
 * Whether a value is a document, this one or a frame's.
 *
 * @example
 * isDocument(button.getRootNode())
 */
export function isDocument(value: unknown): value is Document {
  return isNode(value) && value.nodeType === DOCUMENT
}

/**
 * Whether a value is a shadow root.
 *
 * @example
 * isShadowRoot(button.getRootNode())
 */
export function isShadowRoot(value: unknown): value is ShadowRoot {
  return isNode(value) && value.nodeType === FRAGMENT && "host" in value
}
