import { describe, expect, test, vi } from "vitest"
import { libraries } from "./libraries.js"

const key = Symbol("attachment")
const other = Symbol("attachment")
const cancelable = () => new Event("click", { cancelable: true })
const prevent = (event) => event.preventDefault()

describe.each(libraries)("%s", (_name, { box, composeHandlers, executeCallbacks, mergeProps, styleToCSS }) => {
  test.each([
    ["nothing gives no props", [], {}],
    ["absent sets are skipped", [null, { a: 1 }, undefined], { a: 1 }],
    ["the last value wins", [{ a: 1, b: 1 }, { a: 2 }, { c: 0 }], { a: 2, b: 1, c: 0 }],
    ["a later undefined does not erase", [{ a: 1 }, { a: undefined }], { a: 1 }],
    ["a later null does", [{ onclick: prevent }, { onclick: null }], { onclick: null }],
    ["a lone function is kept as it is", [{ onclick: prevent }, { onclick: undefined }], { onclick: prevent }],
    ["inherited props are left out", [Object.create({ a: 1 })], {}],
    ["symbol keys are kept", [{ [key]: 1 }, { [other]: 2 }, { [key]: undefined }], { [key]: 1, [other]: 2 }],
    ["one symbol holds one attachment", [{ [key]: cancelable }, { [key]: prevent }], { [key]: prevent }],
    ["classes are joined", [{ class: "a" }, { class: ["b", { c: true, d: false }] }], { class: "a b c" }],
    ["an empty class erases nothing", [{ class: "a" }, { class: null }, { class: false }], { class: "a" }],
    ["a style on the first set only is kept", [{ style: "top:0" }, { a: 1 }], { style: "top:0", a: 1 }],
    ["a style on the last set only is kept", [{ a: 1 }, { style: { top: 0 } }], { style: "top: 0;", a: 1 }],
    ["a null style erases nothing", [{ style: { top: 0 } }, { style: null }], { style: "top: 0;" }],
    [
      "a later declaration wins in place",
      [{ style: "font-size: 1em; color: red" }, { style: { fontSize: "2em" } }],
      { style: "font-size: 2em; color: red;" },
    ],
    [
      "an undefined declaration holds its place",
      [{ style: { top: undefined, color: "red" } }, { style: { top: 0 } }],
      { style: "top: 0; color: red;" },
    ],
    ["a null declaration removes", [{ style: "top: 0; left: 0" }, { style: { top: null } }], { style: "left: 0;" }],
    ["false hidden and disabled are left out", [{ hidden: true }, { hidden: false, disabled: false }], {}],
    ["other hidden values stay", [{ hidden: "until-found", open: false }], { hidden: "until-found", open: false }],
  ])("mergeProps: %s", (_promise, sources, expected) => {
    expect(mergeProps(...sources.map((source) => source && Object.freeze(source)))).toStrictEqual(expected)
  })

  test.each([
    ["onclick", ["first", "second"]],
    ["onkeydown", ["first", "second"]],
    ["onValueChange", ["first", "second", "third"]],
    ["validate", ["first", "second", "third"]],
  ])("when the second %s prevents the default, the calls are %j", (name, expected) => {
    const calls = []
    const merged = mergeProps(
      { [name]: () => calls.push("first") },
      { [name]: (event) => calls.push("second") && prevent(event) },
      { [name]: () => calls.push("third") },
    )
    merged[name](cancelable())
    expect(calls).toEqual(expected)
  })

  test.each([
    ["onpick", []],
    ["onpick", [null, 2]],
    ["format", [1, 2]],
  ])("a chained %s passes on the arguments %j", (name, args) => {
    const [first, second] = [vi.fn(), vi.fn()]
    mergeProps({ [name]: first }, { [name]: second })[name](...args)
    expect([first.mock.calls, second.mock.calls]).toEqual([[args], [args]])
  })

  test("styleToCSS writes a declaration a line, and takes only an object", () => {
    expect(styleToCSS({ marginTop: 0, top: null, "--gap": "1px" })).toBe("margin-top: 0;\n--gap: 1px;")
    for (const other of [null, "top: 0", []]) expect(() => styleToCSS(other)).toThrow(TypeError)
  })

  test("composeHandlers skips gaps, keeps `this` and reads a box at each event", () => {
    const [stale, fresh, button] = [vi.fn(), vi.fn(), document.createElement("button")]
    const boxed = box(stale)
    button.onclick = composeHandlers(undefined, null, box(), boxed)
    boxed.current = fresh
    button.click()
    expect(stale).not.toHaveBeenCalled()
    expect(fresh.mock.contexts).toEqual([button])
  })

  test("composeHandlers calls nothing for an event that arrives prevented", () => {
    const [handler, event] = [vi.fn(), cancelable()]
    prevent(event)
    composeHandlers(handler)(event)
    expect(handler).not.toHaveBeenCalled()
  })

  test("executeCallbacks calls every function, whatever happens to the event", () => {
    const [last, event] = [vi.fn(), cancelable()]
    executeCallbacks(prevent, undefined, 3, last)(event, "more")
    expect(last.mock.calls).toEqual([[event, "more"]])
  })
})
