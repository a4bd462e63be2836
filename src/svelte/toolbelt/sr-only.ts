import { styleToString, type StyleProperties } from "./style.js"

/**
 * Styles that take an element out of sight and leave it to screen readers.
 *
 * @example
 * mergeProps(props, { style: srOnlyStyles })
 */
export const srOnlyStyles: StyleProperties = {
  position: "absolute",
  width: "1px",
  height: "1px",
  padding: "0",
  margin: "-1px",
  overflow: "hidden",
  clip: "rect(0, 0, 0, 0)",
  whiteSpace: "nowrap",
  borderWidth: "0",
  transform: "translateX(-100%)",
}

/**
 * `srOnlyStyles` as the text of a `style` attribute.
 *
 * @example
 * <span style={srOnlyStylesString}>Page {page.current}</span>
 */
export const srOnlyStylesString: string = /* @__PURE__ */ styleToString(srOnlyStyles)
