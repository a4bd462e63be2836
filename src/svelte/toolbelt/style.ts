import type { Properties } from "csstype"
import { mergeStyles, parseStyle } from "./internal/declarations.js"
import { toObjectKey } from "./internal/property-names.js"

/**
 * CSS properties under camel-case keys, and custom properties under their own names.
 *
 * @example
 * const style: StyleProperties = { marginTop: 0, "--barWidth": "40%" }
 */
export type StyleProperties = Properties & { [custom: `--${string}`]: unknown }

/**
 * Reads the text of a `style` attribute into an object, leaving out malformed declarations.
 *
 * @example
 * cssToStyleObj("margin-top: 0; --barWidth: 40%") // { marginTop: "0", "--barWidth": "40%" }
 */
export function cssToStyleObj(css: string | null | undefined): StyleProperties {
  const entries = parseStyle(css ?? "").map(([name, value]): [string, unknown] => [toObjectKey(name), value])
  return Object.fromEntries(entries)
}

/**
 * Writes a style object as the text of a `style` attribute, leaving out values that are empty or not one CSS value.
 *
 * @example
 * styleToString({ marginTop: 0, "--barWidth": "40%" }) // "margin-top: 0; --barWidth: 40%;"
 */
export function styleToString(style?: StyleProperties | null): string {
  return mergeStyles([style]).join(" ")
}

/**
 * Writes a style object as `styleToString` does, with each declaration on a line of its own.
 *
 * @example
 * styleToCSS({ marginTop: 0, color: "red" }) // "margin-top: 0;\ncolor: red;"
 */
export function styleToCSS(style: object): string {
  if (typeof style !== "object" || style === null || Array.isArray(style)) {
    throw new TypeError('styleToCSS takes an object of CSS properties, such as { color: "red" }.')
  }
  return mergeStyles([style]).join("\n")
}
