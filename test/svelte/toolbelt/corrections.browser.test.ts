import { expect, test } from "vitest"
import { original, ours } from "./libraries.js"

function outcome(program, library) {
  try {
    return program(library)
  } catch (error) {
    return error
  }
}

const mergedStyle =
  (...styles) =>
  (library) =>
    library.mergeProps(...styles.map((style) => ({ style }))).style
const written = (style) => (library) => library.styleToString(style)
const read = (css) => (library) => library.cssToStyleObj(css)

test.each([
  ["a custom property keeps its case", written({ "--myColor": "red" }), "--myColor: red;"],
  ["also when merged", mergedStyle("--myColor: red", "--my-color: blue"), "--myColor: red; --my-color: blue;"],
  ["a lower-case vendor prefix gets its dash", written({ msFlex: 1, webkitFlex: 1 }), "-ms-flex: 1; -webkit-flex: 1;"],
  ["a style is written on one line", written({ top: 0, left: 0, right: 0 }), "top: 0; left: 0; right: 0;"],
  ["a value cannot add declarations", written({ color: "red; position: fixed", top: 0 }), "top: 0;"],
  ["a malformed declaration is skipped", read("color; top: 0"), { top: "0" }],
  ["a stray semicolon hides nothing", read("; top: 0"), { top: "0" }],
  ["an at-rule hides nothing", read("top: 0; @x: y; left: 0"), { top: "0", left: "0" }],
  ["an unclosed quote is skipped", read("top: 0; content: 'a"), { top: "0" }],
  ["braces do not split a value", read("--a: {b:c;d:e}"), { "--a": "{b:c;d:e}" }],
  ["property names are read in any case", read("COLOR: red"), { color: "red" }],
  ["a null style is harmless", mergedStyle(null), null],
  ["a lone style text stays as written", mergedStyle("top:1vh;top:1dvh", null), "top:1vh;top:1dvh"],
  ["an undefined declaration does not erase", mergedStyle({ top: 0 }, { top: undefined }), "top: 0;"],
  ["an override beats a shorthand", mergedStyle("top: 0; inset: 0", "top: 1px"), "inset: 0; top: 1px;"],
  ["a class on the first set only is text too", ({ mergeProps }) => mergeProps({ class: ["a", "b"] }).class, "a b"],
  [
    "classes that are all undefined stay so",
    ({ mergeProps }) => mergeProps({ class: undefined }, { class: undefined }).class,
    undefined,
  ],
  ["a flattened object can be spread", ({ box }) => ({ ...box.flatten({ page: box(1) }) }), { page: 1 }],
  ["so can a box", ({ boxWith }) => ({ ...boxWith(() => 1) }).current, 1],
  ["no style is written as no text", written(null), ""],
  ["a missing event target is harmless", (library) => library.addEventListener(null, "click", () => {})(), undefined],
  [
    "capture and custom handlers stop at preventDefault",
    ({ mergeProps }) =>
      ["onclickcapture", "onpick"].filter((name) => {
        let reached = false
        const merged = mergeProps({ [name]: (event) => event.preventDefault() }, { [name]: () => (reached = true) })
        merged[name](new Event("any", { cancelable: true }))
        return reached
      }),
    [],
  ],
  [
    "an element that leaves late does not clear its successor's ref",
    ({ attachRef, box }) => {
      const ref = box(null)
      const attach = (tag) => {
        const props = attachRef(ref)
        return props[Object.getOwnPropertySymbols(props)[0]](document.createElement(tag))
      }
      const detachOld = attach("p")
      attach("div")
      detachOld()
      return ref.current?.localName
    },
    "div",
  ],
])("unlike in the original, %s", (_promise, program, expected) => {
  expect(program(ours)).toEqual(expected)
  expect(outcome(program, original)).not.toEqual(expected)
})
