// Short texts that expand to `size` letters, for the tests and the measurements of the limits.
import { deflateRawSync } from "node:zlib"

export const deflateBomb = (size) => deflateRawSync(Buffer.alloc(size, "a"), { level: 9 }).toString("base64url")

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-"

/** Written code by code, since lz-string itself needs minutes for a text of this size. */
export const lzBomb = (size) => {
  let bits = ""
  const put = (value, width) => (bits += [...value.toString(2).padStart(width, "0")].reverse().join(""))
  put(0, 2)
  put(97, 8)
  // Each code names the entry that it is about to define: a run one letter longer than the last.
  let code = 4
  for (let total = 1; total < size; total += code++ - 2) put(code, code.toString(2).length)
  put(2, code.toString(2).length)
  return `${bits}0`.replace(/.{1,6}/g, (sextet) => alphabet[parseInt(sextet.padEnd(6, "0"), 2)])
}
