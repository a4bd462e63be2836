import { describe, expect, test } from "vitest"
import { libraries, original, ours } from "./libraries.js"

describe.each(libraries)("%s", (_name, { cssToStyleObj, styleToString }) => {
  test.each([
    [null, {}],
    [" ;; ", {}],
    ["margin-top:0;color : red", { marginTop: "0", color: "red" }],
    ["top: 1px; top: 2px", { top: "2px" }],
    ["color: red !important", { color: "red !important" }],
    ["--barWidth: 1px; --bar-gap: 0", { "--barWidth": "1px", "--bar-gap": "0" }],
    ["-webkit-line-clamp: 2; -ms-flex: 1", { WebkitLineClamp: "2", MsFlex: "1" }],
    [
      "background: url(data:image/png;base64,AA==); top: 0",
      { background: "url(data:image/png;base64,AA==)", top: "0" },
    ],
    [`content: "a;b:c"; quotes: ';' '\\';'`, { content: `"a;b:c"`, quotes: `';' '\\';'` }],
    ["/* a; */ color: /* b */ red", { color: "red" }],
    ["backgroundColor: red", { backgroundColor: "red" }],
  ])("cssToStyleObj reads %j", (css, expected) => {
    expect(cssToStyleObj(css)).toStrictEqual(expected)
  })

  test.each([
    [undefined, ""],
    [{ top: null, left: undefined, right: "" }, ""],
    [{ marginTop: 0, "font-size": "1em" }, "margin-top: 0; font-size: 1em;"],
    [{ WebkitLineClamp: 2, MozAppearance: "none" }, "-webkit-line-clamp: 2; -moz-appearance: none;"],
    [{ color: "red !important", "--gap": 0 }, "color: red !important; --gap: 0;"],
    [{ background: `url("a;b:c")` }, `background: url("a;b:c");`],
  ])("styleToString writes %j", (style, expected) => {
    expect(styleToString(style)).toBe(expected)
  })
})

const applied = (css) => {
  const { style } = document.createElement("p")
  style.cssText = css
  return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]))
}

test("the screen-reader styles are the original's", () => {
  expect(ours.srOnlyStyles).toEqual(original.srOnlyStyles)
  expect(ours.srOnlyStylesString).toBe(original.srOnlyStylesString.replaceAll("\n", " "))
})

test.each([
  "color red; top: 0",
  "top: 0; : red; 1: 2; left: 0",
  "top: 0); left: 0",
  "content: 'a\n; top: 0",
  "background: url(a b); top: 0",
  "width: calc(1px; top: 0); left: 0",
  "margin: 1px/**/2px",
  "COLOR: red; Margin-Top: 0",
  "--a: {b: c; d: e}; --f: [;]",
  `background: url("a);b"); content: "/* c */"`,
])("%j means to the browser what it meant before it was parsed and written", (css) => {
  expect(applied(ours.styleToString(ours.cssToStyleObj(css)))).toEqual(applied(css))
})

test("an override wins against every shorthand and alias that the browser knows", () => {
  const names = []
  for (const key in document.body.style) {
    const name = key.replace(/^webkit/, "-$&").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    if (CSS.supports(name, "inherit")) names.push(name)
  }
  const pairs = names.flatMap((name) =>
    Object.keys(applied(`${name}: inherit`)).flatMap((part) => (part === name ? [] : [[name, part]])),
  )
  const lost = pairs.filter(([name, part]) => {
    const { style } = ours.mergeProps({ style: `${part}: unset; ${name}: unset` }, { style: `${part}: inherit` })
    return applied(style)[part] !== "inherit"
  })
  expect(pairs).toContainEqual(["inset", "top"])
  expect(lost).toEqual([])
})
