import { flushSync, mount, unmount } from "svelte"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { libraries, ours } from "./libraries.js"
import Spread from "./Spread.svelte"

function show(setup) {
  const target = document.body.appendChild(document.createElement("div"))
  let app = mount(Spread, { target, props: { setup } })
  const destroy = () => {
    if (app) void unmount(app)
    app = undefined
    target.remove()
  }
  onTestFinished(destroy)
  flushSync()
  return { destroy, target, button: () => target.querySelector("button") }
}

describe.each(libraries)("%s", (_name, library) => {
  const { addEventListener, afterSleep, afterTick, attachRef, box, mergeProps } = library

  test("merged props reach the element, with the attachments of every set", () => {
    const [count, first, second] = [box(0), box(null), vi.fn()]
    const onclick = () => count.current++
    const { button } = show(() => ({
      text: () => count.current,
      props: () =>
        mergeProps(
          { class: "a", style: "top: 0", onclick, ...attachRef(first) },
          { class: ["b"], style: { color: "red" }, onclick, ...attachRef(second) },
        ),
    }))
    flushSync(() => button().click())
    expect(button()).toMatchObject({ className: "a b", textContent: "2" })
    expect(button().style.cssText).toBe("top: 0px; color: red;")
    expect(first.current).toBe(button())
    expect(second.mock.calls).toEqual([[button()]])
  })

  test("attachRef follows an element that is replaced, removed and destroyed", () => {
    const [ref, key, shown, onChange] = [box(null), box(0), box(true), vi.fn()]
    const { button, destroy } = show(() => ({
      key: () => key.current,
      shown: () => shown.current,
      props: () => attachRef(ref, onChange),
    }))
    const old = button()
    flushSync(() => key.current++)
    expect(button()).not.toBe(old)
    expect(ref.current).toBe(button())
    flushSync(() => (shown.current = false))
    expect(ref.current).toBe(null)
    flushSync(() => (shown.current = true))
    expect(onChange).toHaveBeenLastCalledWith(button())
    destroy()
    expect(ref.current).toBe(null)
    expect(onChange).toHaveBeenLastCalledWith(null)
  })

  test("props that read their own ref settle, and never see it cleared", () => {
    const [ref, onChange] = [box(null), vi.fn()]
    const { button } = show(() => ({
      props: () => mergeProps({ title: ref.current?.localName }, attachRef(ref, onChange)),
    }))
    expect(button().title).toBe("button")
    expect(onChange).not.toHaveBeenCalledWith(null)
  })

  test("useRefById searches again when the id or a dependency changes, and clears at the end", () => {
    const [id, ref, shown, seen] = [box("next"), box(null), box(false), []]
    const { button, destroy } = show(() => {
      library.useRefById({ id, ref, deps: () => shown.current, onRefChange: (node) => seen.push(node?.id) })
      return { shown: () => shown.current, props: () => ({ id: "next" }) }
    })
    flushSync(() => (shown.current = true))
    expect(ref.current).toBe(button())
    flushSync(() => (id.current = "missing"))
    flushSync(() => (id.current = "next"))
    destroy()
    expect(seen).toEqual([undefined, "next", undefined, "next", undefined])
    expect(ref.current).toBe(null)
  })

  test("useRefById searches the given root", () => {
    const [ref, root] = [box(null), document.createElement("div").attachShadow({ mode: "open" })]
    root.innerHTML = '<p id="inner"></p>'
    show(() => (library.useRefById({ id: box("inner"), ref, getRootNode: () => root }), {}))
    expect(ref.current).toBe(root.firstChild)
  })

  test("the mount and destroy hooks run once, whatever state they read", () => {
    const [page, log] = [box(1), []]
    const { destroy } = show(() => {
      library.onMountEffect(() => (log.push(`mount ${page.current}`), () => log.push("cleanup")))
      library.onDestroyEffect(() => log.push("destroy"))
      return {}
    })
    flushSync(() => page.current++)
    expect(log).toEqual(["mount 1"])
    destroy()
    expect(log).toEqual(["mount 1", "cleanup", "destroy"])
  })

  test("useOnChange follows its getter alone, and cleans up before each call", () => {
    const [page, size, log] = [box(1), box(10), []]
    const onChange = (value, previous) => (log.push(`${previous}>${value}/${size.current}`), () => log.push("cleanup"))
    const { destroy } = show(() => (library.useOnChange(() => page.current, onChange), {}))
    flushSync(() => (size.current = 20))
    flushSync(() => (page.current = 2))
    destroy()
    expect(log).toEqual(["undefined>1/10", "cleanup", "1>2/20", "cleanup"])
  })

  test("afterTick sees the updated DOM", async () => {
    const text = box("old")
    const { button } = show(() => ({ text: () => text.current }))
    text.current = "new"
    expect(await new Promise((resolve) => afterTick(() => resolve(button().textContent)))).toBe("new")
  })

  test("afterSleep waits its time, and can be cleared", () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const callback = vi.fn()
    afterSleep(50, callback)
    clearTimeout(afterSleep(50, callback))
    vi.advanceTimersByTime(49)
    expect(callback).not.toHaveBeenCalled()
    vi.advanceTimersByTime(1)
    expect(callback).toHaveBeenCalledOnce()
  })

  test.each([
    [undefined, ["keyup 3", "input 3", "keyup 3"]],
    [true, ["keyup 1", "input 1", "keyup 1"]],
    [{ once: true }, ["keyup 3", "input 3"]],
  ])("addEventListener with options %j hears each event until it is removed", (options, expected) => {
    const { button, target } = show(() => ({}))
    const heard = []
    const fire = (type) => button().dispatchEvent(new Event(type, { bubbles: true }))
    const stop = addEventListener(target, ["keyup", "input"], (e) => heard.push(`${e.type} ${e.eventPhase}`), options)
    for (const type of ["keyup", "input", "keyup"]) fire(type)
    stop()
    fire("keyup")
    expect(heard).toEqual(expected)
  })
})

test("addEventListener takes several targets, and runs after the handlers of their children", () => {
  const log = []
  const { button } = show(() => ({ props: () => ({ onclick: () => log.push("button") }) }))
  const targets = [button().parentElement, null, window]
  onTestFinished(ours.addEventListener(targets, "click", (event) => log.push(event.currentTarget)))
  button().click()
  expect(log).toEqual(["button", targets[0], window])
})
