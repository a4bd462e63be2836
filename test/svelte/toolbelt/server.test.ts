import * as toolbelt from "effect-url-state/toolbelt"
import { render } from "svelte/server"
import { expect, test, vi } from "vitest"
import Spread from "./Spread.svelte"

const { box } = toolbelt
const html = (setup) => render(Spread, { props: { setup } }).body.replace(/<!--.*?-->/g, "")

test("merged props render on the server, where no hook or ref fires", () => {
  const [callback, ref] = [vi.fn(), box(null)]
  const body = html(() => {
    toolbelt.onMountEffect(callback)
    toolbelt.onDestroyEffect(callback)
    toolbelt.useOnChange(() => 1, callback)
    toolbelt.useRefById({ id: box("a"), ref, onRefChange: callback })
    toolbelt.addEventListener(globalThis.document, "click", callback)()
    const own = { class: ["b"], style: { "--myGap": 0 }, hidden: false, onclick: callback }
    return { props: () => toolbelt.mergeProps({ class: "a", style: "top:0" }, own, toolbelt.attachRef(ref, callback)) }
  })
  expect(body).toBe('<section><button class="a b" style="top: 0; --myGap: 0;"></button></section>')
  expect(callback).not.toHaveBeenCalled()
})

test("a box shows a write made during server rendering", () => {
  const body = html(() => {
    const source = box(1)
    const page = box.with(
      () => source.current,
      (value) => (source.current = value),
    )
    page.current += 1
    return { text: () => page.current }
  })
  expect(body).toContain(">2<")
})

test("a DOMContext finds nothing on the server", () => {
  const dom = new toolbelt.DOMContext(box(null))
  expect([dom.getElementById("a"), dom.querySelector("a"), ...dom.querySelectorAll("a")]).toEqual([null, null])
})

test("afterTick and afterSleep call back on the server", async () => {
  const order = []
  toolbelt.afterTick(() => order.push("tick"))
  await new Promise((resolve) => toolbelt.afterSleep(0, () => resolve(order.push("sleep"))))
  expect(order).toEqual(["tick", "sleep"])
})

test("addEventListener works on a target that is no DOM node", () => {
  const [controller, callback] = [new AbortController(), vi.fn()]
  toolbelt.addEventListener(controller.signal, "abort", callback)
  controller.abort()
  expect(callback).toHaveBeenCalledOnce()
})
