import { cssToStyleObj, mergeProps, styleToString } from "effect-url-state/toolbelt"
import * as fc from "fast-check"
import { expect, test } from "vitest"

const piece = fc.constantFrom(...`;:"'()[]{}\\ \n!a0-`, "url(", "calc(", "/*", "*/", "top:", "--x:", ";top:0")
const noise = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""))

test("no style text throws, or harms the declarations merged after it", () => {
  fc.assert(
    fc.property(noise, (text) => {
      const { style } = mergeProps({ style: `left:${text}` }, { style: { color: "red" } })
      expect(cssToStyleObj(style).color).toBe("red")
    }),
    { numRuns: 5000 },
  )
})

test("no value in a style object adds or harms another declaration", () => {
  fc.assert(
    fc.property(noise, (text) => {
      const { left, ...others } = cssToStyleObj(styleToString({ left: text, color: "red" }))
      expect(others).toEqual({ color: "red" })
    }),
    { numRuns: 5000 },
  )
})

test.each([
  ["a trailing semicolon is forgiven", { color: "red;" }, "color: red;"],
  ["a key that is no property name is left out", { "top: 0; left": 0, "": 1 }, ""],
  ["an escaped space stays escaped", { fontFamily: "a\\ " }, "font-family: a\\ ;"],
])("%s", (_promise, style, expected) => {
  expect(styleToString(style)).toBe(expected)
})

test("__proto__ and constructor are ordinary names", () => {
  const props = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 2 }')
  expect(Object.entries(mergeProps({}, props))).toEqual(Object.entries(props))
  expect(Object.keys(cssToStyleObj("__proto__: a; constructor: b"))).toEqual(["__proto__", "constructor"])
})
