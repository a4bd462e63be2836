import { isDocument, isHTMLElement, isShadowRoot, isWindow } from "./dom-guards.js"

/**
 * The document of a node or a window, which inside an iframe is the frame's own.
 *
 * @example
 * getDocument(button).addEventListener("keydown", close)
 */
export function getDocument(node: Node | Window | null | undefined): Document {
  if (isWindow(node)) return node.document
  if (isDocument(node)) return node
  return node?.ownerDocument ?? document
}

/**
 * The `<html>` element of a node's document.
 *
 * @example
 * getDocumentElement(dialog).style.overflow = "hidden"
 */
export function getDocumentElement(node: Node | Window | null | undefined): HTMLElement {
  return getDocument(node).documentElement
}

/**
 * The window that shows a node, which inside an iframe is the frame's own.
 *
 * @example
 * getWindow(button).getComputedStyle(button)
 */
export function getWindow(node: Node | null | undefined): Window & typeof globalThis {
  return getDocument(node).defaultView ?? window
}

/**
 * The element that has the focus, looked for through open shadow roots.
 *
 * @example
 * const opener = getActiveElement(document)
 */
export function getActiveElement(root: Document | ShadowRoot): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null
  if (!active?.shadowRoot) return active
  return getActiveElement(active.shadowRoot) ?? active
}

/**
 * The tag name of an element, such as `"button"`, and `"#document"` for anything else.
 *
 * @example
 * getNodeName(document.body) // "body"
 */
export function getNodeName(node: Node | Window): string {
  return isHTMLElement(node) ? node.localName : "#document"
}

/**
 * The node that another is rendered in: its slot, parent or shadow host, and at the top the `<html>` element.
 *
 * @example
 * const container = getParentNode(button)
 */
export function getParentNode(node: Node): Node {
  if (isShadowRoot(node)) return node.host
  const parent = (node as Partial<Slottable>).assignedSlot ?? node.parentNode
  if (isShadowRoot(parent)) return parent.host
  if (parent === null || getNodeName(node) === "html") return getDocumentElement(node)
  return parent
}

/**
 * Whether an element is another or lies inside it, shadow roots included.
 *
 * @example
 * if (!contains(menu, event.target)) close()
 */
export function contains(parent: EventTarget | null | undefined, child: EventTarget | null | undefined): boolean {
  if (!isHTMLElement(parent) || !isHTMLElement(child)) return false
  if (parent.contains(child)) return true
  const root = child.getRootNode()
  return isShadowRoot(root) && contains(parent, root.host)
}
