import { flushSync } from "svelte"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { libraries, original, ours } from "./libraries.js"

/** A button in the page, one two shadow roots deep, one in a slot and one in an iframe. */
function scene() {
  const page = document.body.appendChild(document.createElement("div"))
  onTestFinished(() => page.remove())
  page.setHTMLUnsafe(`
    <button id="plain"></button><svg></svg><iframe></iframe>
    <section tabindex="0">
      <template shadowrootmode="open">
        <slot></slot>
        <p><template shadowrootmode="open"><button id="deep"></button></template></p>
      </template>
      <button id="slotted"></button>
    </section>`)
  const host = page.querySelector("section")
  const innerHost = host.shadowRoot.querySelector("p")
  const frame = page.querySelector("iframe").contentWindow
  frame.document.body.innerHTML = '<button id="framed">text</button>'
  return {
    page,
    host,
    innerHost,
    frame,
    svg: page.querySelector("svg"),
    plain: page.querySelector("#plain"),
    slotted: page.querySelector("#slotted"),
    deep: innerHost.shadowRoot.firstChild,
    framed: frame.document.body.firstChild,
  }
}

describe.each(libraries)("%s", (_name, library) => {
  const { box, contains, DOMContext, getActiveElement, getParentNode } = library

  test("the guards know the nodes of any document", () => {
    const { plain, svg, framed, frame, host } = scene()
    const guardsOf = (value) =>
      ["isNode", "isHTMLElement", "isDocument", "isShadowRoot"].filter((name) => library[name](value)).join()
    expect([plain, svg, framed].map(guardsOf)).toEqual(Array(3).fill("isNode,isHTMLElement"))
    expect([frame.document, host.shadowRoot].map(guardsOf)).toEqual(["isNode,isDocument", "isNode,isShadowRoot"])
    expect([framed.firstChild, new DocumentFragment()].map(guardsOf)).toEqual(["isNode", "isNode"])
    expect([null, "div", {}, frame].map(guardsOf)).toEqual(["", "", "", ""])
    expect([framed, svg, document, window].map(library.getNodeName)).toEqual([
      "button",
      "svg",
      "#document",
      "#document",
    ])
  })

  test("a node in an iframe has the frame's document and window, and no node has the page's", () => {
    const { framed, frame, deep } = scene()
    for (const [node, view] of [
      [framed, frame],
      [frame.document, frame],
      [deep.getRootNode(), window],
      [null, window],
    ]) {
      expect(library.getDocument(node)).toBe(view.document)
      expect(library.getDocumentElement(node)).toBe(view.document.documentElement)
      expect(library.getWindow(node) === view).toBe(true)
    }
  })

  test("contains looks through shadow roots, but not into frames", () => {
    const { page, plain, svg, deep, framed, host } = scene()
    expect([page, svg, deep, framed, null].map((node) => contains(page, node))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ])
    expect([contains(plain, deep), contains(deep, host), contains(document, plain)]).toEqual([false, false, false])
  })

  test("getParentNode climbs as the page is rendered, and stops at the top", () => {
    const { page, plain, host, innerHost, deep, slotted } = scene()
    const html = document.documentElement
    for (const [node, parent] of [
      [plain, page],
      [slotted, slotted.assignedSlot],
      [deep, innerHost],
      [host.shadowRoot, host],
      [html, html],
      [document.createElement("p"), html],
    ]) {
      expect(getParentNode(node)).toBe(parent)
    }
  })

  test("getActiveElement finds the focus inside shadow roots", () => {
    const { deep, innerHost, plain } = scene()
    deep.focus()
    expect(getActiveElement(document)).toBe(deep)
    plain.focus()
    expect(getActiveElement(innerHost.shadowRoot)).toBeNull()
  })

  test("a DOMContext follows its element from the page to a shadow root and a frame", () => {
    const { deep, framed, frame } = scene()
    const element = box(null)
    const { getDocument, isActiveElement, querySelector, querySelectorAll } = new DOMContext(element)
    const seen = []
    onTestFinished(
      $effect.root(() => {
        $effect(() => {
          seen.push([querySelector("button").id, querySelectorAll("button").length])
        })
      }),
    )
    flushSync()
    for (const node of [deep, framed]) {
      flushSync(() => (element.current = node))
      node.focus()
      expect(isActiveElement(node)).toBe(true)
      expect(new DOMContext(() => node).getElementById(node.id)).toBe(node)
    }
    expect(seen.map(String)).toEqual(["plain,2", "deep,1", "framed,1"])
    expect(getDocument()).toBe(frame.document)
  })

  test("a DOMContext sets and clears timers on its element's window", async () => {
    const { framed, frame } = scene()
    const [dom, cancelled, spy] = [new DOMContext(() => framed), vi.fn(), vi.spyOn(frame, "setTimeout")]
    dom.clearTimeout(dom.setTimeout(cancelled, 0))
    await new Promise((resolve) => dom.setTimeout(resolve, 0))
    expect([spy.mock.calls.length, cancelled.mock.calls.length]).toEqual([2, 0])
  })
})

test.each([
  ["a window is a window", ({ isWindow }, { frame }) => isWindow(window) && isWindow(frame)],
  ["the visual viewport is none", ({ isWindow }) => !isWindow(visualViewport)],
  ["a frame's window has the frame's document", ({ getDocument }, { frame }) => getDocument(frame) === frame.document],
  [
    "text in a frame has the frame's window",
    ({ getWindow }, { framed, frame }) => getWindow(framed.firstChild) === frame,
  ],
  [
    "a shadow host can have the focus itself",
    ({ getActiveElement }, { host }) => {
      host.focus()
      return getActiveElement(document) === host
    },
  ],
  [
    "what an attachRef function reads is not tracked",
    ({ attachRef, box }, { plain }) => {
      const count = box(0)
      const ref = vi.fn(() => count.current)
      const props = attachRef(ref)
      onTestFinished(
        $effect.root(() => {
          $effect(() => props[Object.getOwnPropertySymbols(props)[0]](plain))
        }),
      )
      flushSync()
      flushSync(() => count.current++)
      return ref.mock.calls.length === 1
    },
  ],
  [
    "a detached element's root is its document",
    ({ DOMContext }) => new DOMContext(() => document.createElement("p")).root === document,
  ],
])("unlike in the original, %s", (_promise, holds) => {
  expect([holds(ours, scene()), holds(original, scene())]).toEqual([true, false])
})
